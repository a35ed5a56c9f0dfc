package dbrr.plot.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.Samples;
import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.curve.Curve;
import dbrr.plot.view.PinnedDesign;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.Source;
import dbrr.solver.design.Solution;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamInsetTest {
    private static PatternData pattern(Design design, boolean fitToBeam) {
        return Samples.pattern(Solution.of(design), new PatternOptions(false, fitToBeam, false), List.of());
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

    @Test
    void theInsetAndItsLabelMakeWayForSideLobesAndForABroadPin() {
        List<PinnedDesign> broad = List.of(PinnedDesign.of("Broad", Samples.OUTSIDE));
        for (PatternData data : List.of(
                pattern(Samples.MNZ.withSource(Source.ELECTRIC), false),
                Samples.pattern(Solution.of(Samples.MNZ), Samples.PLAIN_PATTERN, broad))) {
            Area area = new Area(700, 480, Scale.angle(90), data.levels());
            Rectangle2D box = BeamInset.clearOf(data.curves(), area::pixel, BeamInset.beside(area, 12), 12)
                    .bounds();
            for (Curve curve : data.curves()) {
                assertThat(IntStream.range((int) box.getMinX(), (int) box.getMaxX())
                                .mapToObj(x -> area.y(curve.at(area.valueAtX(x)))))
                        .noneMatch(y -> y > box.getMinY() && y < box.getMaxY() + 15);
            }
        }
    }
}
