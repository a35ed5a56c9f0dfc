package dbrr.solver;

import static dbrr.solver.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.Solution;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.internal.search.WireSearch;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.TargetSearch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireSearchTest {
    @ParameterizedTest
    @CsvSource({"10e9, 20, 0.25e-3, 5.8e7, 6", "2.45e9, 14, 0.5e-3, Infinity, 3", "60e9, 23, 20e-6, 1.4e6, 9"})
    void everyDesignMeetsTheTargetAtResonance(double hertz, double dbi, double radius, double metal, int atLeast) {
        List<Solution> found = TargetSearch.wires(radius, metal).run(Target.of(hertz, dbi));

        assertThat(found.size()).isGreaterThanOrEqualTo(atLeast);
        for (int i = 0; i < found.size(); i++) {
            Solution solution = found.get(i);
            Wires wires = solution.design().wires().orElseThrow();
            Band band = solution.band().orElseThrow();
            assertThat(wires.layers()).isEqualTo(i + 1);
            assertThat(wires.radiusMetres()).isEqualTo(radius);
            assertThat(Checks.dbi(solution.directivity().orElseThrow())).isCloseTo(dbi, within(0.01));
            assertThat(Math.abs(band.peakHz() - hertz)).isLessThan(0.15 * (band.highHz() - band.lowHz()));
            assertClose(wires.tunedTo(hertz).periodMetres(), wires.periodMetres(), 1e-8);
            assertThat(solution.warnings()).noneMatch(text -> text.contains("closer"));
        }
    }

    @Test
    void saysWhatIsReachable() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WireSearch.of(10e9, 5, 0.25e-3).run())
                .withMessageContaining("The least of those is 11.02 dBi");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TargetSearch.wires(0.25e-3, Double.POSITIVE_INFINITY)
                        .run(Target.of(10e9, 5).withBandwidth(0.01)))
                .withMessageContaining("The least of those is 11.02 dBi");
        assertThat(WireSearch.of(10e9, 11.02, 0.25e-3).search(1, dbi -> {})).isPresent();
        assertThat(WireSearch.of(10e9, 11, 0.25e-3).search(1, dbi -> {})).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WireSearch.of(10e9, 20, 2e-3))
                .withMessageContaining("λ0/20");
    }

    @Test
    void theNearestLatticeHasNoNeighbourNearerOnTheMap() {
        Design built = WireEquivalent.of(Checks.ENZ.withDiameterMetres(0.2));
        Wires wires = built.wires().orElseThrow();

        assertThat(wires.radiusMetres()).isEqualTo(0.125e-3);
        assertThat(built.diameterMetres()).hasValue(0.2);
        assertThat(wires.tunedTo(20e9)).isEqualTo(wires);
        assertThat(miss(wires))
                .isLessThan(miss(wires.withLayers(wires.layers() + 1)))
                .isLessThan(miss(wires.withLayers(wires.layers() - 1)));
    }

    private static double miss(Wires wires) {
        return Math.abs(Math.log(wires.tunedTo(20e9).equivalentEpsR(20e9).orElseThrow() / 0.0506));
    }

    @Test
    void otherSlabsAreToldWhatWouldServe() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WireEquivalent.of(Checks.MNZ))
                .withMessageContainingAll("μr = 0.01", "split rings", "εr = 0.0166 gives the same 33.1 dBi");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WireEquivalent.of(Design.of(4, 1)))
                .withMessageContaining("dielectric");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e15})
    void theStockWireResonatesAtEveryFrequency(double hertz) {
        assertThat(WireEquivalent.of(Checks.ENZ.withFrequencyHz(hertz))
                        .equivalentEpsR()
                        .orElseThrow())
                .isCloseTo(0.0506, within(0.01));
    }
}
