package dbrr.solver;

import static dbrr.solver.Checks.assertClose;
import static dbrr.solver.Checks.lossy;
import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.PoleSearch;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile;
import dbrr.solver.internal.structure.Profile.VoltageCurrent;
import dbrr.solver.internal.structure.Spectrum;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** V and I obey the line's equations and its conditions at the ground, the source and the top, which fix them. */
class ProfileTest {
    private static final List<Cx> WAVENUMBERS = List.of(new Cx(0.3, 0), new Cx(0.9, 0.2), new Cx(2.5, -0.4));

    static Stream<Spectrum> spectra() {
        Design uniaxial = Design.of(2.2, 1.3).withEpsZ(lossy(4, -0.2)).withMuZ(lossy(0.7, -0.1));
        return Stream.of(
                        Checks.ENZ.withSourceHeight(0.3),
                        Checks.MNZ,
                        Design.of(Wires.of(9e-3, 0.25e-3, 5).withConductivity(1e4), 10e9)
                                .withSourceHeight(0.45),
                        Design.of(Wires.of(6e-3, 0.25e-3, 1).withFirstMetres(14e-3), 10e9),
                        uniaxial,
                        uniaxial.withSource(Source.ELECTRIC).withSourceHeight(0.6))
                .flatMap(design -> Stream.of(Polarisation.values()).map(each -> Structures.spectrum(design, each)));
    }

    private static double top(Spectrum spectrum) {
        return spectrum.line().structure().thickness();
    }

    @ParameterizedTest
    @MethodSource("spectra")
    void obeysTheTelegraphEquations(Spectrum spectrum) {
        double step = 1e-5;
        for (Cx wavenumber : WAVENUMBERS) {
            Profile profile = spectrum.profile(Point.ofWavenumber(wavenumber));
            for (double share : new double[] {0.1, 0.87, 1.4}) {
                double z = share * top(spectrum);
                UniaxialMedium medium = spectrum.line().structure().mediumAt(z);
                boolean te = spectrum.line().polarisation() == Polarisation.TE;
                Cx series =
                        te ? medium.mu() : medium.mu().minus(wavenumber.square().over(medium.epsZ()));
                Cx shunt = te ? medium.eps().minus(wavenumber.square().over(medium.muZ())) : medium.eps();
                VoltageCurrent below = profile.at(z - step);
                VoltageCurrent above = profile.at(z + step);
                VoltageCurrent here = profile.at(z).times(new Cx(0, -2 * step));
                assertSame(above.v().minus(below.v()), series.times(here.i()), 1e-7);
                assertSame(above.i().minus(below.i()), shunt.times(here.v()), 1e-7);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("spectra")
    void meetsTheGroundTheSourceAndTheAir(Spectrum spectrum) {
        double source = spectrum.sourceHeight() * top(spectrum);
        for (Cx wavenumber : WAVENUMBERS) {
            Point point = Point.ofWavenumber(wavenumber);
            Profile profile = spectrum.profile(point);
            assertSame(profile.at(0).v(), source == 0 ? Cx.ONE : Cx.ZERO, 1e-12);
            if (source > 0) {
                VoltageCurrent above = profile.at(Math.nextUp(source));
                assertSame(above.i().minus(profile.at(source).i()), Cx.ONE, 1e-12);
                assertSame(above.v(), profile.at(source).v(), 1e-12);
            }
            Cx factor = spectrum.line().polarisation() == Polarisation.TE ? point.u() : Cx.ONE;
            Cx top = profile.at(Math.nextUp(top(spectrum))).v();
            assertSame(top.times(factor).times(2), spectrum.at(point).value(), 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("spectra")
    void residueIsTheLimitAtThePole(Spectrum spectrum) {
        List<Root> poles = PoleSearch.counting(spectrum.line(), 9).find();
        assertThat(poles).isNotEmpty();
        for (Root pole : poles) {
            Point near = pole.point().moved(new Cx(1e-9, 1e-9));
            double z = 0.87 * top(spectrum);
            VoltageCurrent limit = spectrum.profile(near)
                    .at(z)
                    .times(near.w().minus(pole.point().w()));
            VoltageCurrent residue = spectrum.residueProfile(pole.point()).at(z);
            assertSame(residue.v(), limit.v(), 1e-4);
            assertSame(residue.i(), limit.i(), 1e-4);
        }
    }

    @ParameterizedTest
    @MethodSource("spectra")
    void farOutInTheSpectrumOnlyTheDirectWaveIsLeft(Spectrum spectrum) {
        double source = spectrum.sourceHeight() * top(spectrum);
        Profile profile = spectrum.profile(Point.ofWavenumber(new Cx(1e7, 0)));
        VoltageCurrent atSource = profile.at(source);
        assertSame(source == 0 ? atSource.v() : atSource.i(), new Cx(source == 0 ? 1 : -0.5, 0), 1e-6);
        assertThat(profile.at(top(spectrum)).v().abs()).isZero();
    }

    private static void assertSame(Cx actual, Cx expected, double tolerance) {
        assertClose(actual.toComplex(), expected.toComplex(), tolerance);
    }
}
