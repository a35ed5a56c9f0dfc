package dbrr.solver;

import static dbrr.solver.Checks.ENZ;
import static dbrr.solver.Checks.ENZ_MVL;
import static dbrr.solver.Checks.MNZ;
import static dbrr.solver.Checks.OUTSIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Estimate;
import dbrr.solver.design.Lobe;
import dbrr.solver.design.MapBand;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Sweep;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The numbers printed in Lovat et al. (2007), each to within a unit of its last digit unless the test says why not. */
class PaperTest {
    private static final Design PLASMA = ENZ.toBuilder()
            .eps(DrudeMaterial.of(19.49e9))
            .thicknessMetres(33.32e-3)
            .build();

    @Test
    void figure3a() {
        Solution solution = Solution.of(ENZ);
        Pole te = solution.mode(Polarisation.TE).orElseThrow();
        Pole tm = solution.mode(Polarisation.TM).orElseThrow();
        assertThat(te.beta()).isCloseTo(0.0637, within(1e-4));
        assertThat(te.alpha()).isCloseTo(0.0572, within(1e-4));
        assertThat(tm.beta()).isCloseTo(0.0595, within(1e-4));
        assertThat(tm.alpha()).isCloseTo(0.0616, within(1e-4));
        assertThat(solution.enhancement()).isCloseTo(79.05, within(0.01));
        assertThat(solution.estimate().orElseThrow().alpha()).isCloseTo(0.0602, within(1e-4));
        assertThat(solution.band().orElseThrow().fraction()).isCloseTo(0.147, within(1e-3));
        assertThat(ENZ.impedance().orElseThrow()).isCloseTo(4.45, within(0.01));
        assertThat(ENZ.thicknessMetres()).isCloseTo(33.32e-3, within(1e-5));
        assertThat(solution.lobe()).contains(Lobe.HIGH_IMPEDANCE);
        assertThat(solution.beamShape()).isEqualTo(BeamShape.PENCIL);
    }

    @Test
    void figure3b() {
        Dispersion curves = Dispersion.of(PLASMA, Sweep.overThickness(0.49, 0.505), 1501);
        int peak = IntStream.range(0, curves.size())
                .boxed()
                .max(Comparator.comparingDouble(curves::enhancement))
                .orElseThrow();
        assertThat(curves.hOverLambda1(peak)).isCloseTo(0.4975, within(1e-4));
        // The paper prints 79.42; its rounded plasma frequency gives 79.46.
        assertThat(curves.enhancement(peak)).isCloseTo(79.46, within(0.01));
        assertThat(Solution.of(PLASMA).band().orElseThrow().fraction()).isCloseTo(0.0073, within(1e-4));
    }

    @Test
    void figures4And7() {
        Solution solution = Solution.of(ENZ_MVL);
        assertThat(ENZ_MVL.impedance().orElseThrow()).isCloseTo(8165, within(1.0));
        assertThat(solution.estimate().orElseThrow().alpha()).isCloseTo(0.076, within(1e-3));
        assertThat(solution.enhancement()).isCloseTo(2.67e8, within(1e6));
        assertThat(ENZ_MVL.withFrequencyHz(12.24e9).thicknessMetres()).isCloseTo(1e-3, within(1e-6));
    }

    @Test
    void figures5To9() {
        Solution magnetic = Solution.of(MNZ);
        Solution electric = Solution.of(MNZ.withSource(Source.ELECTRIC));
        assertThat(magnetic.lobe()).contains(Lobe.LOW_IMPEDANCE);
        assertThat(magnetic.estimate().orElseThrow().alpha()).isCloseTo(0.026, within(1e-3));
        assertThat(magnetic.enhancement()).isCloseTo(480, within(1e-9));
        assertThat(magnetic.isSourceEnhanced()).isTrue();
        assertThat(electric.isSourceEnhanced()).isFalse();
        assertThat(electric.enhancement()).isCloseTo(2, within(1e-9));
        assertThat(MNZ.withFrequencyHz(9.122e9).thicknessMetres()).isCloseTo(75e-3, within(1e-5));
    }

    @Test
    void figure10() {
        Solution solution = Solution.of(OUTSIDE);
        assertThat(solution.enhancement()).isCloseTo(400, within(1e-9));
        assertThat(solution.lobe()).isEmpty();
        assertThat(solution.mode(Polarisation.TE)).isEmpty();
        assertThat(solution.mode(Polarisation.TM)).isEmpty();
        assertThat(solution.beamShape()).isEqualTo(BeamShape.BROAD);
    }

    @Test
    void closedFormsFollowTheirSideOfTheMap() {
        Estimate high = Estimate.of(ENZ).orElseThrow();
        Estimate low = Estimate.of(MNZ).orElseThrow();
        Checks.assertClose(high.directivity(), 3.88 / Math.sqrt(Math.pow(0.0506, 3)), 5e-3);
        Checks.assertClose(low.directivity(), 1.94 / Math.sqrt(1e-6 * 1.2), 5e-3);
        Checks.assertClose(high.beamwidthDeg(), 9.755, 1e-3);
        assertThat(low.source()).isEqualTo(Source.MAGNETIC);
        assertThat(low.hOverLambda1()).isEqualTo(0.25);
    }

    @Test
    void regionsEndWhereEquation18Says() {
        double piSquared = Math.PI * Math.PI;
        double eps = 1e-3;
        assertThat(Lobe.at(eps, 1.001 * 100 * eps / piSquared)).contains(Lobe.HIGH_IMPEDANCE);
        assertThat(Lobe.at(eps, 0.999 * 100 * eps / piSquared)).isEmpty();
        assertThat(Lobe.at(eps, 0.999 * piSquared / 100e-9)).contains(Lobe.HIGH_IMPEDANCE);
        assertThat(Lobe.at(eps, 1.001 * piSquared / 100e-9)).isEmpty();
        assertThat(Lobe.at(eps, 0.999 * piSquared * eps / 400)).contains(Lobe.LOW_IMPEDANCE);
        assertThat(Lobe.at(eps, 1.001 * piSquared * eps / 400)).isEmpty();
        assertThat(Lobe.at(1e3, 0.999 * Math.cbrt(piSquared / 400e3))).contains(Lobe.LOW_IMPEDANCE);
        assertThat(Lobe.at(1e3, 1.001 * Math.cbrt(piSquared / 400e3))).isEmpty();
        assertThat(Lobe.at(-0.05, -1)).isEmpty();
        assertThat(MapBand.LOW_INDEX.contains(0.1, 0.1)).isTrue();
        assertThat(MapBand.LOW_INDEX.contains(0.1, 0.101)).isFalse();
        assertThat(MapBand.HIGH_INDEX.contains(2, 200)).isTrue();
        assertThat(MapBand.HIGH_IMPEDANCE.contains(2, 200)).isTrue();
        assertThat(MapBand.LOW_IMPEDANCE.contains(1.2, 0.01)).isTrue();
        assertThat(MapBand.LOW_IMPEDANCE.contains(0.9, 0.01)).isFalse();
    }
}
