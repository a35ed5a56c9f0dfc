package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.design.Solution;
import dbrr.solver.radiation.FarField;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Random designs from all of the allowed input, cut to a disc. {@code -Dendurance.discs=5000} runs the long form. */
class DiscEnduranceTest {
    @Test
    void everyDiscSolvesOrSaysWhyNot() {
        int discs = Integer.getInteger("endurance.discs", 25);
        List<String> faults = new ArrayList<>();
        List<Design> refused = new ArrayList<>();
        for (int seed = 0; seed < discs; seed++) {
            Design design = disc(seed);
            double size = design.diameterMetres().orElseThrow() / design.wavelengthMetres();
            try {
                Solution solution = Solution.of(design);
                solution.neededDiameterMetres()
                        .ifPresent(metres -> assertThat(metres).isPositive().isFinite());
                solution.discFarField().ifPresentOrElse(disc -> check(disc, size), () -> refused.add(design));
            } catch (RuntimeException | AssertionError fault) {
                faults.add("seed " + seed + ", " + design + ": " + fault);
            }
        }
        if (System.getProperty("endurance.discs") != null) {
            System.out.println(discs + " discs, " + refused.size() + " refused");
        }
        assertThat(faults).isEmpty();
        // Refusals come from nearly lossless negative materials, whose waves reach the rim at every scale, and
        // from slabs that let nothing through.
        assertThat(refused)
                .hasSizeLessThanOrEqualTo(1 + discs / 30)
                .allMatch(design -> hasNegativeMaterial(design)
                        || FarField.of(design.withoutDiameter()).enhancement() < 1e-80);
    }

    @Test
    void aDiscOfAnOpaqueSlabIsNotToldToAddLoss() {
        for (long seed : new long[] {470, 1037, 1427}) {
            assertThat(String.join(" ", Solution.of(disc(seed)).warnings()))
                    .contains("This antenna is opaque")
                    .doesNotContain("Some loss");
        }
    }

    /** Rounding puts steps of 1e-5 in its spectrum near broadside. A disc so small is a magnetic dipole on the ground. */
    @Test
    void aTinyDiscOfASealedStackHasTheDirectivityOfADipole() {
        assertThat(FarField.ofAntenna(disc(1693)).directivity().orElseThrow()).isBetween(3.0, 3.002);
    }

    private static Design disc(long seed) {
        RandomDesigns random = new RandomDesigns(seed);
        Design infinite = seed % 3 == 0 ? random.onMap() : seed % 9 == 1 ? random.anyStack() : random.any();
        double size = random.logUniform(Design.MIN_DIAMETER_OVER_LAMBDA0, Design.MAX_DIAMETER_OVER_LAMBDA0);
        return infinite.withDiameterMetres(size * infinite.wavelengthMetres());
    }

    private static boolean hasNegativeMaterial(Design design) {
        return design.media().stream()
                .flatMap(medium -> medium.materials().stream())
                .anyMatch(material -> material.valueAt(design.frequencyHz()).getReal() < 0);
    }

    private static void check(FarField disc, double size) {
        assertThat(disc.directivity().orElseThrow()).isBetween(0.0, Double.MAX_VALUE);
        for (Polarisation polarisation : Polarisation.values()) {
            disc.beamwidthDeg(polarisation).ifPresent(width -> assertThat(width).isBetween(0.0, 180.0));
            for (double angle : new double[] {0, 20, 89.999, 90}) {
                assertThat(disc.levelDb(polarisation, angle)).isBetween(-300.0, Double.MAX_VALUE);
            }
            // Broadside is summed on its own, and the angles beside it are interpolated.
            double peak = Math.pow(10, disc.peakLevelDb(polarisation) / 20);
            assertThat(Math.abs(Math.pow(10, disc.levelDb(polarisation, 1e-4 / size) / 20) - 1))
                    .isLessThan(1e-3 * peak);
        }
    }
}
