package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Equal plates of one dielectric, a quarter of a wavelength apart. A variant is their number. They reflect most when
 * they are a quarter of their own wavelength thick (Jackson and Alexopoulos 1985, IEEE Trans. AP 33, 976), and thinner
 * ones give less directivity over a wider band.
 */
record CoverStackStock(Material eps) implements StackStock {
    private static final int MAX_COVERS = 3;

    /** The share of a quarter wavelength below which a plate hardly reflects, and is too thin to stand. */
    private static final double THINNEST = 0.05;

    @Override
    public int[] variants(Target target) {
        return new int[] {1, 2, MAX_COVERS};
    }

    @Override
    public int variantOf(Design design) {
        return design.media().size() / 2;
    }

    @Override
    public Stack stack(int covers, double frequencyHz, double strength) {
        Complex value = eps.valueAt(frequencyHz);
        if (!(value.getReal() > 1)) {
            throw new InvalidInputException("The cover has εr = " + Text.complex(value) + " at "
                    + Text.hertz(frequencyHz) + "; a dielectric cover needs a real part above 1.");
        }
        double quarter = Limits.SPEED_OF_LIGHT / frequencyHz / 4;
        double share = THINNEST + (1 - THINNEST) * strength;
        return stack(covers, 2 * quarter, share * quarter / Math.sqrt(value.getReal()), quarter);
    }

    private Stack stack(int covers, double airGap, double thickness, double spacing) {
        List<StackItem> items = new ArrayList<>();
        for (int i = 0; i < covers; i++) {
            items.add(Layer.air(i == 0 ? airGap : spacing));
            items.add(Layer.of(thickness, eps));
        }
        return Stack.of(items);
    }

    @Override
    public List<Design> rounded(Design design, LengthStep step) {
        double thickness = design.stack().orElseThrow().items().get(1).thicknessMetres();
        double spacing = Math.max(step.metres(), step.nearest(design.wavelengthMetres() / 4));
        return step.around(thickness).stream()
                .map(metres -> Optionals.unlessRefused(
                        () -> design.withAntenna(stack(variantOf(design), tuningMetres(design), metres, spacing))))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public String name(int first, int last) {
        return (first == last ? "" : first + " to ") + last + (last == 1 ? " cover" : " covers");
    }

    @Override
    public String name() {
        return "antenna with covers of this material";
    }

    @Override
    public String tried(Target target) {
        return "1 to " + MAX_COVERS + " equal covers, up to a quarter of their wavelength thick and λ0/4 apart, "
                + (target.bandwidth() > 0 ? "at or a little below" : "at") + " their first resonance";
    }
}
