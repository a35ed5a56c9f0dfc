package dbrr.solver;

import static dbrr.solver.Checks.ENZ;
import static dbrr.solver.Checks.assertClose;
import static dbrr.solver.Checks.lossy;
import static dbrr.solver.Checks.wavenumber;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.solver.design.Estimate;
import dbrr.solver.material.Material;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import dbrr.solver.mode.Poles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class PolesTest {
    @Property(tries = 300, seed = "5")
    void dominantModeIsTheNearestOfAllPoles(@ForAll long seed) {
        RandomDesigns random = new RandomDesigns(seed);
        Design design = seed % 2 == 0 ? random.moderate() : random.onMap().withHOverLambda1(random.logUniform(0.05, 3));
        for (Polarisation polarisation : Polarisation.values()) {
            Optional<Pole> dominant = Poles.dominant(design, polarisation);
            double radius = dominant.map(
                            pole -> Math.min(1, 2 * wavenumber(pole).abs()))
                    .orElse(1.0);
            Optional<Pole> nearest = Poles.within(design, radius).stream()
                    .filter(pole ->
                            pole.polarisation() == polarisation && pole.kz0().getReal() > 0)
                    .min(Comparator.comparingDouble(pole -> wavenumber(pole).abs()));
            assertThat(dominant.isPresent()).isEqualTo(nearest.isPresent());
            dominant.ifPresent(pole -> assertClose(wavenumber(pole), wavenumber(nearest.orElseThrow()), 1e-11));
        }
    }

    @Property(tries = 200, seed = "6")
    void everyPoleIsADistinctResonanceOfTheNetwork(@ForAll long seed) {
        Design design = new RandomDesigns(seed).moderate();
        List<Pole> poles = Poles.within(design, 3);
        for (Pole pole : poles) {
            assertThat(new Textbook(design, pole.polarisation()).mismatch(wavenumber(pole), pole.kz0()))
                    .isLessThan(1e-8);
            assertThat(matches(poles, pole, pole.kz0())).isEqualTo(1);
            if (design.isLossless()) {
                assertThat(matches(poles, pole, pole.kz0().conjugate().negate()))
                        .isEqualTo(1);
            }
        }
    }

    /** The circle of the count bulges into a row of poles that runs past the origin at a distance. */
    @Test
    void denseRowOfPolesInAVeryLossySlab() {
        Design design = Design.builder()
                .eps(lossy(-584.78, -299.46))
                .mu(lossy(-1, -0.2553))
                .epsZ(Material.constant(0.0644))
                .hOverLambda1(29.75)
                .build();
        List<Double> radii = Poles.within(design, 0.3).stream()
                .filter(pole -> pole.polarisation() == Polarisation.TM)
                .map(pole -> wavenumber(pole).abs())
                .toList();
        for (double radius = 0.208; radius < 0.216; radius += 0.0005) {
            double rim = radius;
            assertThat(Poles.within(design, rim))
                    .hasSize((int) radii.stream().filter(each -> each < rim).count());
        }
        assertClose(
                wavenumber(Poles.dominant(design, Polarisation.TM).orElseThrow())
                        .abs(),
                radii.get(0),
                1e-3);
    }

    private static long matches(List<Pole> poles, Pole like, Complex kz0) {
        return poles.stream()
                .filter(pole -> pole.polarisation() == like.polarisation())
                .filter(pole -> pole.kz0().subtract(kz0).abs() < 1e-9)
                .count();
    }

    @Test
    void cornersOfTheMapFollowTheClosedForm() {
        for (Design design :
                List.of(Design.of(1e-6, 1e6), Design.of(1e6, 1e-6), Design.of(1e-8, 1e8), Design.of(1e-8, 1e-2))) {
            double alpha = Estimate.of(design).orElseThrow().alpha();
            for (Polarisation polarisation : Polarisation.values()) {
                assertClose(
                        wavenumber(Poles.dominant(design, polarisation).orElseThrow()),
                        new Complex(alpha, -alpha),
                        1e-3);
            }
        }
        assertThat(Poles.dominant(Design.of(1e6, 1e6), Polarisation.TE)).isEmpty();
        // At fixed η the poles of a low-index slab scale with n.
        assertClose(
                wavenumber(Poles.dominant(Design.of(1e-8, 1e-8), Polarisation.TE)
                                .orElseThrow())
                        .multiply(1e4),
                wavenumber(
                        Poles.dominant(Design.of(1e-4, 1e-4), Polarisation.TE).orElseThrow()),
                1e-7);
    }

    @Test
    void dominantModeIsNotTheLeastAttenuated() {
        Pole dominant = Poles.dominant(ENZ, Polarisation.TM).orElseThrow();
        assertThat(Poles.within(ENZ, 0.25)).anySatisfy(pole -> {
            assertClose(wavenumber(pole), new Complex(0.2233, -0.0076), 5e-4);
            assertThat(pole.alpha()).isLessThan(dominant.alpha());
        });
    }

    @Test
    void thickSlabHasItsSurfaceWavesAmongHundredsOfPoles() {
        Design design = Design.of(10, 1).withHOverLambda1(50);
        List<Pole> poles = Poles.within(design, 3.3);
        long guided = 1 + (long) (4 * design.hOverLambda0() * 3);
        assertThat(poles).hasSizeGreaterThan(400);
        assertThat(poles)
                .filteredOn(pole -> pole.kind() == PoleKind.SURFACE_WAVE)
                .hasSize((int) guided)
                .allSatisfy(pole -> {
                    assertThat(pole.alpha()).isZero();
                    assertThat(pole.beta()).isBetween(1.0, Math.sqrt(10));
                });
    }

    @Test
    void slightLossChangesNoKind() {
        Design lossless = Design.of(2.55, 1).withHOverLambda1(1.3);
        List<PoleKind> kinds =
                Poles.within(lossless, 1.9).stream().map(Pole::kind).toList();
        assertThat(kinds)
                .contains(PoleKind.LEAKY, PoleKind.MIRROR_IMAGE, PoleKind.SURFACE_WAVE, PoleKind.IMPROPER_REAL);
        assertThat(Poles.within(lossless.withEps(lossy(2.55, -1e-3)), 1.9).stream()
                        .map(Pole::kind))
                .containsExactlyInAnyOrderElementsOf(kinds);
    }

    @Test
    void poleOnTheRimFallsOnItsOwnSide() {
        double radius =
                wavenumber(Poles.dominant(ENZ, Polarisation.TM).orElseThrow()).abs();
        assertThat(Poles.within(ENZ, radius * (1 + 1e-13))).hasSize(2);
        assertThat(Poles.within(ENZ, radius * (1 - 1e-13))).isEmpty();
    }

    @Test
    void poleNextToTheBranchPoint() {
        Design thin = Design.of(2, 1).withHOverLambda1(1e-4);
        double t = 2 * Math.PI * thin.hOverLambda0();
        assertThat(Poles.within(thin, 1)).isEmpty();
        assertThat(Poles.within(thin, 1.001)).singleElement().satisfies(pole -> {
            assertClose(pole.kz0(), new Complex(0, -t / 2), 1e-6);
            assertThat(pole.kind()).isEqualTo(PoleKind.SURFACE_WAVE);
        });
    }

    @Test
    void airHasOnlyTheBranchPoint() {
        Design air = Design.of(1, 1).withHOverLambda1(3);
        assertThat(Poles.dominant(air, Polarisation.TM)).isEmpty();
        assertThat(Poles.within(air, 100)).singleElement().satisfies(pole -> assertClose(pole.beta(), 1, 1e-15));
    }

    @Test
    void metalSlabCarriesASurfacePlasmon() {
        Design metal =
                Design.builder().eps(Material.constant(-4)).thicknessMetres(1).build();
        assertThat(Poles.within(metal, 1.5))
                .filteredOn(pole -> pole.kind() == PoleKind.SURFACE_WAVE)
                .singleElement()
                .satisfies(pole -> assertClose(pole.beta(), Math.sqrt(4.0 / 3), 1e-12));
    }

    @Test
    void bothPolesAreFoundAtTheVeryEdgeOfASpectralGap() {
        double complex = 0.5;
        double real = 0.5025;
        for (int i = 0; i < 60; i++) {
            double middle = (complex + real) / 2;
            List<Pole> pair = Poles.within(Checks.ENZ_MVL.withHOverLambda1(middle), 3).stream()
                    .filter(pole -> pole.polarisation() == Polarisation.TM)
                    .toList();
            assertThat(pair).hasSize(2);
            if (pair.get(0).alpha() == 0) {
                real = middle;
            } else {
                complex = middle;
            }
        }
        assertThat(real).isBetween(0.5016, 0.5018);
    }

    @Test
    void tooManyPolesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Poles.within(Design.of(1e-6, 1e-6), 1))
                .withMessageContaining("10 000");
        assertThat(Poles.within(Design.of(1e-6, 1e-6), 2.4e-3)).hasSizeBetween(9500, 10_000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Poles.within(Design.of(1e-6, 1e-6), 2.6e-3))
                .withMessageContaining("10 000");
    }
}
