package dbrr.plot.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.Samples;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.Zone;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Solution;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The zones say what the far field does, and the scales move only when they must. */
class DispersionViewTest {
    private static DispersionData solve(Design design, boolean held, DispersionData previous) {
        return new DispersionView()
                .solve(new ViewRequest(
                        design,
                        () -> Solution.of(design),
                        List.of(),
                        Map.of(DispersionView.HOLD_SCALES, held),
                        true,
                        Optional.empty(),
                        Optional.ofNullable(previous)));
    }

    private static Map<String, Zone> zones(Design design) {
        return BeamZones.of(solve(design, false, null).dispersion()).stream()
                .collect(Collectors.toMap(Zone::name, zone -> zone));
    }

    @ParameterizedTest
    @CsvSource({"0.0506, 1", "0.001, 10", "1.2, 0.01"})
    void eachZoneHasTheBeamThatItNames(double eps, double mu) {
        Design design = Design.of(eps, mu);
        Map<String, Zone> zones = zones(design);
        Zone middle = zones.get("strongest");
        double width = middle.to() - middle.from();
        Solution thin = Solution.of(design.withHOverLambda1(middle.from() - width));
        Solution thick = Solution.of(design.withHOverLambda1(middle.to() + width));
        // The TE crossing lies a little to one side of the peak of power, so the two edges are averaged.
        double edge =
                Math.sqrt(Solution.of(design.withHOverLambda1(middle.from())).enhancement()
                        * Solution.of(design.withHOverLambda1(middle.to())).enhancement());

        assertThat(zones.get("one beam").to()).isEqualTo(middle.from());
        assertThat(zones.get("cone").from()).isEqualTo(middle.to());
        assertThat(thin.farField().peakAngleDeg(Polarisation.TE)).isZero();
        assertThat(thick.beamShape()).isEqualTo(BeamShape.SPLIT);
        assertThat(10 * Math.log10(Solution.of(design).enhancement() / edge)).isCloseTo(1, within(0.3));
    }

    @Test
    void nothingIsCalledStrongestThatIsNot() {
        Design atNull = Samples.ENZ.toBuilder().sourceHeight(1).build();

        assertThat(zones(atNull)).containsOnlyKeys("one beam", "β ≈ α", "cone");
        assertThat(zones(Design.of(4.4, 1))).isEmpty();
    }

    @Test
    void aMatchedSlabPeaksAwayFromItsCrossingAndMakesNoConeAtResonance() {
        Map<String, Zone> zones = zones(Design.of(0.01, 0.01));

        assertThat(zones).doesNotContainKeys("strongest", "β ≈ α").containsKey("β ≈ α for TE");
        assertThat(zones.get("cone").from()).isGreaterThan(0.55);
    }

    private static List<Scale> scales(DispersionData data) {
        return List.of(
                data.positions(), data.scales().wavenumbers(), data.scales().enhancement());
    }

    @Test
    void theScalesChangeSeldomInADragAndAlwaysShowTheCurves() {
        DispersionData shown = solve(Samples.ENZ, false, null);
        int[] changes = new int[3];
        for (int step = 1; step <= 100; step++) {
            DispersionData next = solve(Design.of(0.0506 * Math.pow(10, -step / 33.0), 1), false, shown);
            for (int axis = 0; axis < 3; axis++) {
                changes[axis] += scales(next).get(axis).equals(scales(shown).get(axis)) ? 0 : 1;
            }
            double peak = next.enhancement().values().max().orElseThrow();
            assertThat(next.scales().enhancement().fraction(peak)).isBetween(0.2, 1.0);
            shown = next;
        }

        // Eₚ grows a thousand times, and would take 30 round scales if each fitted it.
        assertThat(changes[0]).isBetween(1, 3);
        assertThat(changes[1]).isBetween(1, 8);
        assertThat(changes[2]).isBetween(1, 16);
    }

    @Test
    void theRoomForABackwardWaveGoesWithIt() {
        DispersionScales forward = solve(Samples.ENZ, false, null).scales();
        DispersionScales backward =
                new DispersionScales(forward.wavenumbers().between(-0.3, 0.4), forward.enhancement());

        assertThat(forward.steadiedBy(backward)).isEqualTo(forward);
    }

    @Test
    void heldScalesStayAndOnlyThoseReachAnExport() {
        DispersionData first = solve(Samples.ENZ, false, null);
        DispersionData held = solve(Design.of(1e-4, 1), true, first);
        Design near = Design.of(0.08, 1);
        DispersionData steadied = solve(near, false, first);

        assertThat(scales((DispersionData) held.covering(AxisLimits.NONE))).isEqualTo(scales(first));
        assertThat(steadied.scales().enhancement()).isEqualTo(first.scales().enhancement());
        assertThat(scales((DispersionData) steadied.covering(AxisLimits.NONE)))
                .isEqualTo(scales(solve(near, false, null)));
        assertThat(solve(Design.of(1.2, 0.01), true, first).positions().contains(0.25))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.62, 2, 5})
    void broadsideIsStrongThroughoutTheZoneThatSaysSo(double impedance) {
        Design design = Design.of(1e-3 / impedance, 1e-3 * impedance);
        Zone zone = zones(design).get("strongest");
        double peak = Solution.of(design).enhancement();
        for (double edge : new double[] {zone.from(), zone.to()}) {
            assertThat(10
                            * Math.log10(peak
                                    / Solution.of(design.withHOverLambda1(edge)).enhancement()))
                    .isLessThan(2.1);
        }
    }
}
