package dbrr.plot.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.Samples;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamInsetTest {
    private static PatternData pattern(Design design, boolean fitToBeam) {
        return PatternData.of(Solution.of(design), new PatternOptions(false, fitToBeam, false), List.of());
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1", "1e-4, 1", "1e-6, 1e6", "1, 1e-5"})
    void aNarrowBeamFillsAGoodPartOfItsInsetAndTheFullAxisStays(double eps, double mu) {
        PatternData data = pattern(Design.of(eps, mu), false);
        BeamInset inset = data.inset().orElseThrow();
        double half = data.beamwidthDeg(Polarisation.TE).orElseThrow() / 2;

        assertThat(data.maxAngleDeg()).isEqualTo(90);
        assertThat(half / inset.angles().max()).isBetween(0.12, 0.45);
        assertThat(inset.curves().get(1).at(half)).isCloseTo(PatternData.HALF_POWER_DB, within(0.05));
    }

    @Test
    void aSplitBeamHasNoBeamwidthAsInTheHeadline() {
        PatternData cone = pattern(Samples.ENZ.withHOverLambda1(0.6), false);

        assertThat(cone.beamwidthDeg(Polarisation.TM)).isEmpty();
        assertThat(cone.beamwidthDeg(Polarisation.TE)).isEmpty();
    }

    @Test
    void aBeamThatCanBeSeenHasNone() {
        assertThat(pattern(Samples.ENZ, false).inset()).isEmpty();
        assertThat(pattern(Design.of(1e-4, 1), true).inset()).isEmpty();
    }
}
