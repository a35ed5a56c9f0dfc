package dbrr.report.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.solver.Design;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TradeOffTest {
    private static SolvedPoint at(TradeOffKind kind, double dbi, Map<Assumption, String> typed) {
        return TradeOff.solve(kind, new Assumptions(20e9, typed), dbi);
    }

    @Test
    void oneGridHasNearlyThePlasmasBandAtAFifthOfItsHeight() {
        SolvedPoint plasma = at(TradeOffKind.PLASMA_SLAB, 26, Map.of());
        SolvedPoint grid = at(TradeOffKind.SINGLE_GRID, 26, Map.of());
        assertThat(plasma.number("thickness_m")).isCloseTo(0.033, within(0.0005));
        assertThat(plasma.number("passive_bandwidth")).isCloseTo(0.0073, within(0.00005));
        assertThat(grid.number("thickness_m")).isCloseTo(0.007, within(0.0005));
        assertThat(grid.number("passive_bandwidth")).isCloseTo(0.0066, within(0.0001));
    }

    @ParameterizedTest
    @EnumSource(TradeOffKind.class)
    void aNarrowerBeamCostsBandwidthAndWidth(TradeOffKind kind) {
        SolvedPoint broad = at(kind, 21, Map.of());
        SolvedPoint narrow = at(kind, 24, Map.of());
        assertThat(narrow.number("directivity_dbi")).isCloseTo(24, within(0.05));
        assertThat(narrow.design().orElseThrow().isAtFirstResonance()).isTrue();
        assertThat(narrow.number("passive_bandwidth")).isLessThan(0.7 * broad.number("passive_bandwidth"));
        assertThat(narrow.number("needed_diameter_m"))
                .isCloseTo(Math.sqrt(2) * broad.number("needed_diameter_m"), withinPercentage(10));
    }

    @Test
    void eachCurveFollowsItsAssumptions() {
        assertThat(at(TradeOffKind.PLASMA_SLAB, 24, Map.of(Assumption.PLASMA_MU, "4"))
                        .design()
                        .orElseThrow()
                        .muR()
                        .getReal())
                .isEqualTo(4);
        Design wires = at(
                        TradeOffKind.WIRE_MEDIUM,
                        24,
                        Map.of(Assumption.WIRE_LAYERS, "3", Assumption.WIRE_RADIUS, "0.2mm"))
                .design()
                .orElseThrow();
        assertThat(wires.parameter("layers").value()).isEqualTo(3);
        assertThat(wires.parameter("radius").value()).isEqualTo(0.0002);
        assertThat(at(TradeOffKind.SINGLE_GRID, 24, Map.of(Assumption.WIRE_RADIUS, "5mm"))
                        .whyMissing())
                .contains("wire radius is 5 mm");
    }
}
