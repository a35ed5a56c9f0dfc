package dbrr.report.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.report.material.DbrrRanges.Range;
import dbrr.solver.Design;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.radiation.FarField;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class DbrrRangesTest {
    /** ε runs straight from one value at 10 GHz to another at 30 GHz, and μ = 1. */
    private static Design ramp(double from, double to, double loss) {
        return Design.builder()
                .eps(TableMaterial.of("ramp", new double[] {10e9, 30e9}, new Complex[] {
                    new Complex(from, -loss), new Complex(to, -loss)
                }))
                .frequencyHz(30e9)
                .build();
    }

    private static List<Range> ranges(Design design) {
        return DbrrRanges.of(design).orElseThrow().ranges();
    }

    @Test
    void aSliverBetweenTwoRowsIsFound() {
        // The high-impedance lobe holds 0 < ε ≤ π²/100, and the low-impedance one would need ε ≥ 400/π² with μ < 1.
        assertThat(ranges(ramp(-7, 13, 0))).singleElement().satisfies(range -> {
            assertThat(range.fromHz()).isCloseTo(17e9, withinPercentage(1e-6));
            assertThat(range.toHz()).isCloseTo(17e9 + 1e7 * Math.PI * Math.PI, withinPercentage(1e-6));
        });
    }

    @Test
    void onlyATableHasRanges() {
        assertThat(DbrrRanges.of(Design.of(0.05, 1))).isEmpty();
        assertThat(DbrrRanges.of(ramp(2, 3, 0)).orElseThrow().words()).startsWith("outside");
    }

    @Test
    void withoutLossTheBestIsTheThickestAllowed() {
        Design design = ramp(-1, 1, 0);

        Design best = BestResonance.of(design, ranges(design)).orElseThrow().design();

        assertThat(best.hOverLambda1()).hasValue(0.5);
        assertThat(best.hOverLambda0()).isBetween(9.9, 10.0);
    }

    @Test
    void withLossNoOtherFrequencyIsBetter() {
        Design design = ramp(-1, 1, 0.002);

        BestResonance best = BestResonance.of(design, ranges(design)).orElseThrow();

        for (double hertz = 20.03e9; hertz < 20.98e9; hertz += 0.03e9) {
            FarField other = FarField.of(design.withFrequencyHz(hertz).atFirstResonance());
            double dbi = 10 * Math.log10(other.directivity().orElseThrow());
            assertThat(dbi - other.broadsideLossDb().orElseThrow()).isLessThan(best.netDbi() + 1e-4);
        }
    }

    @Test
    void theBestSaysOnlyWhatDecidedIt() {
        Design lossless = ramp(-1, 1, 0);
        Design tiny = ramp(1e-4, 2e-4, 0);

        assertThat(BestResonance.of(lossless, ranges(lossless)).orElseThrow().words())
                .endsWith("Slabs over 10 λ₀ thick are left out.");
        assertThat(BestResonance.of(tiny, ranges(tiny)).orElseThrow().words()).endsWith("this is the thinnest.");
    }
}
