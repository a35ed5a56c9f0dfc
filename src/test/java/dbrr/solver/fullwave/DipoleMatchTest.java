package dbrr.solver.fullwave;

import static dbrr.solver.fullwave.FullWaveTest.FED;
import static dbrr.solver.fullwave.FullWaveTest.GRID;
import static dbrr.solver.fullwave.FullWaveTest.decibels;
import static dbrr.solver.fullwave.FullWaveTest.disc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DipoleMatchTest {
    private static final Design SMALL = disc(GRID, 0.1);

    @Test
    void noDipoleOnAGridOfLengthsAndHeightsBeatsTheMatch() {
        Design layers = disc(Wires.of(11.196e-3, 0.5e-3, 2), 0.08);
        for (Design design : List.of(SMALL, layers)) {
            DipoleMatch match = DipoleMatch.of(design, share -> {});
            Dipole found = FullWave.sourceOf(match.design());
            WireSystem system = new WireSystem(match.design(), 1, share -> {});

            assertThat(match.isMatched()).isTrue();
            assertThat(match.heightFactor()).isOne();
            assertThat(found.radiusMetres())
                    .isEqualTo(design.wires().orElseThrow().radiusMetres());
            for (int millimetres = 9; millimetres <= 16; millimetres++) {
                for (int tenths = 2; tenths <= 10; tenths++) {
                    Dipole other = found.withLengthMetres(millimetres * 1e-3);
                    assertThat(decibels(system.drivenBy(other, tenths / 10.0).realisedGain(50)))
                            .isLessThan(match.band().leastDbi() + 0.01);
                }
            }
        }
    }

    @Test
    void aTargetTrimsTheLayersButNotPastItsThickness() {
        Design low = SMALL.withWires(GRID.withFirstMetres(13.3e-3));
        Target target = Target.of(10e9, 15).withBandwidth(0.02);
        List<Double> shares = new ArrayList<>();
        DipoleMatch free = DipoleMatch.of(low, target, shares::add);
        DipoleMatch held = DipoleMatch.of(low, target.withMaxThicknessMetres(13.45e-3), share -> {});

        assertThat(free.heightFactor()).isGreaterThan(1.02);
        assertThat(held.design().thicknessMetres()).isBetween(13.4e-3, 13.45e-3);
        assertThat(free.band().leastDbi()).isGreaterThan(held.band().leastDbi() + 0.1);
        assertThat(shares).isSorted().endsWith(1.0);
    }

    @Test
    void saysHowNearItCameWhereNoDipoleMatches() {
        Design design =
                SMALL.withWires(GRID.withDipole(Dipole.of(12e-3, 0.25e-3).withLineOhms(10_000)));
        DipoleMatch match = DipoleMatch.of(design, share -> {});

        assertThat(match.isMatched()).isFalse();
        assertThat(match.band().worstS11Db().orElseThrow()).isBetween(-10.0, 0.0);
    }

    @Test
    void theMatchedBandEndsWhereS11IsTenDecibels() {
        Design design = FED.withDiameterMetres(0.1);
        MatchedBand band = MatchedBand.of(FullWave.of(design), share -> {}).orElseThrow();
        List<FullWaveSweep.Sample> samples = FullWaveSweep.of(design, band.lowHz(), band.highHz(), 7, share -> {})
                .samples();

        assertThat(band.isCutShort()).isFalse();
        assertThat(samples.get(0).s11Db().orElseThrow()).isCloseTo(-10, within(0.02));
        assertThat(samples.get(6).s11Db().orElseThrow()).isCloseTo(-10, within(0.02));
        assertThat(samples.subList(1, 6)).allMatch(sample -> sample.s11Db().orElseThrow() < -10);
        assertThat(MatchedBand.of(FullWave.of(design.withSourceHeight(0.05)), share -> {}))
                .isEmpty();
    }

    @Test
    void aSweepPastTheLimitsOfTheWiresIsRefusedBeforeAnyWork() {
        List<Double> shares = new ArrayList<>();

        assertThatThrownBy(() -> FullWaveSweep.of(FED, 10e9, 30e9, 5, shares::add))
                .hasMessageContaining("grating lobes");
        assertThat(shares).isEmpty();
    }
}
