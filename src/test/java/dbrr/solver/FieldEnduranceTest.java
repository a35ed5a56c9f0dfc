package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.field.FieldPicture;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.math.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** The near field of random designs from all of the allowed input. {@code -Dendurance.fields=5000} runs the long form. */
class FieldEnduranceTest {
    private final Map<String, Integer> tally = new TreeMap<>();

    @Test
    void everyFieldIsRightOrRefusedAndEveryPictureIsFinite() {
        int designs = Integer.getInteger("endurance.fields", 25);
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < designs; seed++) {
            RandomDesigns random = new RandomDesigns(seed);
            Design design = seed % 10 == 9 ? random.anyWires() : seed % 10 == 4 ? random.anyStack() : random.any();
            try {
                checkAcrossTheTop(design, random.logUniform(0.01, 400 * Math.PI));
                checkPicture(design, random.logUniform(0.1, 30));
            } catch (RuntimeException | AssertionError fault) {
                faults.add("seed " + seed + ", " + design + ": " + fault);
            }
        }
        if (System.getProperty("endurance.fields") != null) {
            System.out.println(designs + " designs: " + tally);
        }
        assertThat(faults).isEmpty();
        assertThat(tally.get("solved")).isGreaterThan(designs * 3 / 4);
    }

    /**
     * On the top the field is that of the slab's own equations, and two steps above it, carried back down, that of the
     * air's. They take different panels, and tangential E must agree to the stated tolerance.
     */
    private void checkAcrossTheTop(Design design, double rho) {
        Fields fields = new Fields(design);
        double step = 3e-12 * fields.t;
        Complex[] below;
        Complex[] above;
        Complex[] higher;
        try {
            below = fields.at(0.6 * rho, 0.8 * rho, fields.t);
            above = fields.at(0.6 * rho, 0.8 * rho, fields.t + step);
            higher = fields.at(0.6 * rho, 0.8 * rho, fields.t + 2 * step);
        } catch (InvalidInputException refusal) {
            assertThat(refusal).hasMessageContaining("cannot be found");
            tally.merge(
                    refusal.getMessage().contains("hyperbolic") ? "refused, hyperbolic" : "refused", 1, Integer::sum);
            return;
        }
        double size = Math.max(Fields.largest(below), Fields.largest(above));
        for (int i = 0; i < 2; i++) {
            double bend = Math.pow(Fields.error(higher, above), 2);
            assertThat(above[i].multiply(2)
                            .subtract(higher[i])
                            .subtract(below[i])
                            .abs())
                    .isLessThanOrEqualTo((4e-5 + bend) * size);
        }
        tally.merge("solved", 1, Integer::sum);
    }

    private static void checkPicture(Design design, double widthOverH) {
        double h = design.thicknessMetres();
        double[] distances = Scalars.evenlySpaced(widthOverH * h / 80, widthOverH * h, 40);
        FieldPicture picture =
                FieldPicture.sideView(design, Polarisation.TM, distances, Scalars.evenlySpaced(0, 2 * h, 20));
        double sum = 0;
        for (int i = 0; i < 800; i++) {
            sum += Math.abs(picture.real(i % 40, i / 40)) + Math.abs(picture.imaginary(i % 40, i / 40));
        }
        assertThat(sum).isFinite();
    }
}
