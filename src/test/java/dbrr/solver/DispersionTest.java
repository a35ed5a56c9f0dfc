package dbrr.solver;

import static dbrr.solver.Checks.ENZ;
import static dbrr.solver.Checks.ENZ_MVL;
import static dbrr.solver.Checks.assertClose;
import static dbrr.solver.Checks.wavenumber;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import dbrr.solver.mode.Poles;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.FarField;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersionTest {
    @Property(tries = 150, seed = "7")
    void coarsePointsFollowTheSameMode(@ForAll long seed) {
        RandomDesigns random = new RandomDesigns(seed);
        Design design = seed % 2 == 0 ? random.moderate() : random.onMap();
        Sweep sweep = Sweep.overThickness(random.logUniform(0.01, 0.25), random.logUniform(0.5, 4));
        Dispersion coarse = Dispersion.of(design, sweep, 3);
        Dispersion fine = Dispersion.of(design, sweep, 3001);
        for (Polarisation polarisation : Polarisation.values()) {
            Design atResonance = design.withHOverLambda1(fine.resonance().orElseThrow());
            assertThat(coarse.branch(polarisation).isEmpty())
                    .isEqualTo(Poles.dominant(atResonance, polarisation).isEmpty());
            for (int i = 0; i < 3 && !coarse.branch(polarisation).isEmpty(); i++) {
                assertClose(
                        wavenumber(coarse.branch(polarisation), i),
                        wavenumber(fine.branch(polarisation), 1500 * i),
                        1e-9);
            }
        }
    }

    @Property(tries = 300, seed = "8")
    void plottedCurvesPassThroughTheDesign(@ForAll long seed) {
        Design ideal = new RandomDesigns(seed).onMap();
        double eps = ideal.epsR().getReal();
        Design design =
                seed % 2 == 0 ? ideal : ideal.withEps(DrudeMaterial.of(1e9).tunedTo(eps, 20e9));
        Dispersion curves = Dispersion.resolved(design, Sweep.around(design));
        int at = IntStream.range(0, curves.size())
                .filter(i -> curves.position(i) == design.hOverLambda1().orElseThrow())
                .findFirst()
                .orElseThrow();
        assertClose(curves.enhancement(at), FarField.of(design).enhancement(), 1e-12);
        for (Polarisation polarisation : Polarisation.values()) {
            Branch branch = curves.branch(polarisation);
            Poles.dominant(design, polarisation).ifPresent(pole -> {
                assertClose(wavenumber(branch, at), wavenumber(pole), 1e-11);
                assertThat(IntStream.range(0, branch.size()))
                        .allMatch(i -> branch.kind(i).isPresent());
            });
        }
    }

    @Test
    void modeCrossesTheSpectralGapIntoItsSurfaceWave() {
        Dispersion curves = Dispersion.of(ENZ_MVL, Sweep.overThickness(0.5015, 0.502), 50_001);
        Branch tm = curves.branch(Polarisation.TM);
        assertThat(kindsInOrder(tm)).startsWith(PoleKind.LEAKY).endsWith(PoleKind.IMPROPER_REAL, PoleKind.SURFACE_WAVE);
        for (int i = 1; i < tm.size(); i++) {
            assertThat(wavenumber(tm, i).subtract(wavenumber(tm, i - 1)).abs()).isLessThan(1e-4);
        }
        int light = IntStream.range(0, tm.size())
                .filter(i -> tm.beta(i) >= 1)
                .findFirst()
                .orElseThrow();
        assertThat(curves.hOverLambda1(light)).isCloseTo(0.5017, within(5e-5));
    }

    @Test
    void dielectricModeIsNonPhysicalInsideTheGap() {
        Design design = Design.of(4, 1).withHOverLambda1(0.75);
        Branch te = Dispersion.of(design, Sweep.overThickness(0.75, 0.95), 2001).branch(Polarisation.TE);
        assertThat(kindsInOrder(te))
                .containsExactly(
                        PoleKind.LEAKY, PoleKind.NON_PHYSICAL_COMPLEX, PoleKind.IMPROPER_REAL, PoleKind.SURFACE_WAVE);
        assertThat(Poles.within(design.withHOverLambda1(0.95), 2)).anySatisfy(pole -> {
            assertClose(wavenumber(pole), wavenumber(te, 2000), 1e-11);
            assertThat(pole.kind()).isEqualTo(PoleKind.SURFACE_WAVE);
        });
    }

    /** At this contrast the gap is 1e-10 wide, and later the surface wave narrowly avoids the next pole. */
    @ParameterizedTest
    @CsvSource({"146294.8, 1.034e-5", "437088.7, 0.006", "3e-5, 361964.8", "1e8, 3e-8"})
    void surfaceWaveKeepsItsOrderThroughNarrowCrossings(double eps, double mu) {
        Design design = Design.of(eps, mu);
        double resonance = design.hOverLambda1().orElseThrow();
        Dispersion curves = Dispersion.of(design, Sweep.overThickness(resonance, 3.1), 2);
        for (Polarisation polarisation : Polarisation.values()) {
            // A leaky mode becomes the surface wave with the next cut-off: π/2 is the first TE one, 0 the first TM one.
            int order = polarisation == Polarisation.TE && resonance == 0.25 ? 0 : 1;
            List<Pole> guided = Poles.within(
                            design.withHOverLambda1(3.1), design.index().orElseThrow())
                    .stream()
                    .filter(pole -> pole.polarisation() == polarisation && pole.kind() == PoleKind.SURFACE_WAVE)
                    .sorted(Comparator.comparingDouble(Pole::beta).reversed())
                    .toList();
            assertClose(wavenumber(curves.branch(polarisation), 1), wavenumber(guided.get(order)), 1e-10);
        }
    }

    private static List<PoleKind> kindsInOrder(Branch branch) {
        return IntStream.range(0, branch.size())
                .mapToObj(i -> branch.kind(i).orElseThrow())
                .distinct()
                .toList();
    }

    @Test
    void rangesFrameTheCrossing() {
        assertThat(Sweep.around(ENZ).from()).isCloseTo(0.3, within(1e-12));
        assertThat(Sweep.around(ENZ).to()).isCloseTo(0.7, within(1e-12));
        assertThat(Sweep.around(ENZ.withHOverLambda1(0.7))).isEqualTo(Sweep.around(ENZ));
        assertThat(Sweep.around(ENZ_MVL).from()).isCloseTo(0.4995, within(5e-5));
        assertThat(Sweep.around(ENZ_MVL).to()).isCloseTo(0.5005, within(5e-5));
        assertThat(Sweep.around(ENZ_MVL.withHOverLambda1(0.6)).to()).isGreaterThan(0.6);
    }

    @Test
    void narrowPeakIsDrawnAtFullHeightOnAWideRange() {
        Dispersion curves = Dispersion.resolved(ENZ_MVL.withHOverLambda1(0.61), Sweep.overThickness(0.31, 0.67));
        assertClose(
                IntStream.range(0, curves.size())
                        .mapToDouble(curves::enhancement)
                        .max()
                        .orElseThrow(),
                4e5 / 0.0015,
                1e-6);
    }

    @Test
    void plasmaSweepsAgreeOnEitherAxisAndInEitherOrder() {
        Design plasma = ENZ.withEps(DrudeMaterial.of(19.49e9)).withThicknessMetres(0.03332);
        Dispersion byRatio = Dispersion.of(plasma, Sweep.overThickness(0.3, 0.7), 2);
        Dispersion byHertz =
                Dispersion.of(plasma, Sweep.overFrequency(byRatio.frequencyHz(1), byRatio.frequencyHz(0)), 2);
        for (int i = 0; i < 2; i++) {
            assertClose(byHertz.hOverLambda1(1 - i), byRatio.hOverLambda1(i), 1e-12);
            assertClose(
                    wavenumber(byHertz.branch(Polarisation.TM), 1 - i),
                    wavenumber(byRatio.branch(Polarisation.TM), i),
                    1e-10);
        }
        Dispersion through = Dispersion.of(plasma, Sweep.overFrequency(18e9, 21e9), 4);
        assertThat(through.hOverLambda1(0)).isNaN();
        assertThat(through.branch(Polarisation.TE).alpha(0)).isGreaterThan(0.4);
    }

    @Test
    void slabWithNoWavelengthIsSweptInFrequency() {
        Design negative = ENZ.withEps(Material.constant(-0.1));
        assertThat(Sweep.around(negative).isOverFrequency()).isTrue();
        assertThat(Dispersion.resolved(negative, Sweep.around(negative))
                        .branch(Polarisation.TE)
                        .isEmpty())
                .isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dispersion.of(negative, Sweep.overThickness(0.3, 0.7), 5))
                .withMessageContaining("λ1");
    }

    @Test
    void otherBranchesIncludeTheSecondTmPole() {
        Dispersion curves = Dispersion.of(ENZ, Sweep.overThickness(0.4, 0.6), 3);
        assertThat(curves.otherBranches())
                .anySatisfy(branch -> assertThat(branch.beta(1)).isCloseTo(0.2233, within(1e-4)))
                .noneSatisfy(branch -> assertThat(branch.beta(1)).isCloseTo(0.0595, within(1e-4)));
    }
}
