package dbrr.solver.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Polarisation;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.moments.Currents;
import dbrr.solver.internal.moments.WireArray;
import dbrr.solver.radiation.FarField;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FullWaveTest {
    static final double COPPER = 5.8e7;
    static final Wires GRID =
            Wires.of(6e-3, 0.25e-3, 1).withFirstMetres(13.79e-3).withConductivity(COPPER);
    static final Design FED =
            disc(GRID.withDipole(Dipole.of(11.2e-3, 0.25e-3)), 0.154).withSourceHeight(0.35);

    static Design disc(Wires wires, double diameter) {
        return Design.of(wires, 10e9).withDiameterMetres(diameter);
    }

    static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }

    /** Thick and thin wires, a dense grid, a poor metal, a disc of two wires, and a dipole in the plane of a layer. */
    static List<Design> discs() {
        return List.of(
                FED,
                FED.withDiameterMetres(0.075).withFrequencyHz(10.3e9),
                disc(Wires.of(11e-3, 1.1e-3, 2).tunedTo(10e9), 0.1),
                disc(Wires.of(6e-3, 0.01e-3, 3).tunedTo(10e9).withConductivity(COPPER), 0.09),
                disc(Wires.of(1.5e-3, 0.005e-3, 1).tunedTo(10e9), 0.06),
                disc(GRID.withConductivity(1e3).withDipole(Dipole.of(14e-3, 1.4e-3)), 0.06),
                disc(GRID, 0.009),
                FED.withDiameterMetres(0.06).withSourceHeight(1));
    }

    @ParameterizedTest
    @MethodSource("discs")
    void halvingTheSegmentsChangesLittle(Design design) {
        FullWave finer = new WireSystem(design, 2, share -> {}).solve();
        FullWave usual = FullWave.of(design);

        assertThat(finer.unknowns()).isGreaterThan(usual.unknowns());
        assertThat(decibels(usual.directivity() / finer.directivity())).isCloseTo(0, within(0.05));
    }

    /** What enters at the gap is radiated or lost, and the pattern that users get holds what is radiated. */
    @ParameterizedTest
    @MethodSource("discs")
    void thePowerBalances(Design design) {
        FullWave solved = FullWave.of(design);
        FarField field = solved.farField();

        assertThat(new WireSystem(design, 1, share -> {})
                        .drivenBy(FullWave.sourceOf(design), design.sourceHeight())
                        .powerBalance())
                .isCloseTo(1, within(5e-4));
        assertThat(integratedDirectivity(field)).isCloseTo(solved.directivity(), withinPercentage(0.05));
        assertThat(field.directivity().orElseThrow()).isCloseTo(solved.directivity(), withinPercentage(1e-9));
        assertThat(field.levelDb(25, 90)).isCloseTo(field.levelDb(Polarisation.TM, 25), within(1e-9));
        assertThat(field.levelDb(25, 0)).isCloseTo(field.levelDb(Polarisation.TE, 25), within(1e-9));
        assertThat(solved.radiationEfficiency() == 1).isEqualTo(design.isLossless());
    }

    static double integratedDirectivity(FarField field) {
        GaussIntegrator degrees = new GaussIntegratorFactory().legendre(2 * field.azimuthOrder(), 0, 90);
        double power = degrees.integrate(theta -> Math.sin(Math.toRadians(theta))
                * degrees.integrate(phi -> Math.pow(field.eTheta(theta, phi).abs(), 2)
                        + Math.pow(field.ePhi(theta, phi).abs(), 2)));
        return Math.PI * field.enhancement() / (Math.pow(Math.toRadians(1), 2) * power);
    }

    private static Currents loneDipole(double length, double radius, double height) {
        return new WireArray(new WireArray.Shape(List.of(), List.of(), 1, 0), 1, share -> {})
                .drivenBy(new WireArray.Feed(
                        length, radius, Dipole.of(length, radius).gapMetres(), height, 0));
    }

    /** Balanis, Antenna Theory, section 4.7.5. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.4, Math.PI / 2, 4})
    void aShortDipoleOverTheGroundHasItsClosedForm(double height) {
        double x = 2 * height;
        double share = 2.0 / 3 - Math.sin(x) / x - Math.cos(x) / (x * x) + Math.sin(x) / (x * x * x);
        Currents dipole = loneDipole(0.1, 1e-4, height);
        double effectiveLength = dipole.dipoleMoment().times(dipole.impedance()).abs();

        assertThat(dipole.directivity()).isCloseTo(4 * Math.pow(Math.sin(height), 2) / share, withinPercentage(0.05));
        assertThat(dipole.impedance().re())
                .isCloseTo(
                        Limits.FREE_SPACE_OHMS / (4 * Math.PI) * effectiveLength * effectiveLength * share,
                        withinPercentage(0.05));
    }

    /** nec2c, with 45 segments of which the middle five are the gap, for a dipole 14 mm long and 0.03 mm in radius, 7.5 mm above the ground at 10 GHz. */
    @Test
    void aHalfWaveDipoleOverTheGroundAgreesWithNec() {
        double k0 = 2 * Math.PI / 29.9792458;
        Currents dipole = loneDipole(14 * k0, 0.03 * k0, 7.5 * k0);

        assertThat(dipole.impedance().minus(new Cx(84.29, 15.65)).abs()).isLessThan(3);
        assertThat(decibels(dipole.directivity())).isCloseTo(7.46, within(0.03));
    }

    @Test
    void theCurrentsAreThoseOfOneVolt() {
        FullWave solved = FullWave.of(FED);
        double halfChord = GRID.chordsMetres(0.154).skip(3).findFirst().orElseThrow() / 2;

        assertThat(solved.dipoleCurrent(0)
                        .multiply(solved.impedanceOhms().orElseThrow())
                        .subtract(1)
                        .abs())
                .isLessThan(0.02);
        assertThat(solved.wireCurrent(0, 3, -0.02)).isEqualTo(solved.wireCurrent(0, 3, 0.02));
        assertThat(solved.wireCurrent(0, 3, 0.99 * halfChord).abs()).isPositive();
        assertThat(solved.wireCurrent(0, 3, 1.01 * halfChord).abs()).isZero();
    }

    @Test
    void aPointSourceHasNoImpedanceAndTheEnhancementOfTheInfiniteAntenna() {
        Design design = disc(GRID, 0.3);
        FullWave solved = FullWave.of(design);

        assertThat(solved.impedanceOhms()).isEmpty();
        assertThat(solved.s11Db()).isEmpty();
        assertThat(solved.realisedGain()).isEmpty();
        assertThat(solved.farField()
                        .amplitude(Polarisation.TE, 0)
                        .divide(FarField.of(design).amplitude(Polarisation.TE, 0))
                        .subtract(1)
                        .abs())
                .isLessThan(0.15);
    }

    @Test
    void saysWhatCannotBeSolved() {
        assertThat(FullWave.obstacle(Design.of(0.05, 1)).orElseThrow()).contains("wires");
        assertThat(FullWave.obstacle(FED.withoutDiameter()).orElseThrow()).contains("no diameter");
        assertThat(FullWave.obstacle(FED.withDiameterMetres(0.005)).orElseThrow())
                .contains("too small");
        assertThat(FullWave.obstacle(disc(Wires.of(3e-6, 1e-7, 40), 29)).orElseThrow())
                .contains("4000 unknowns");
        assertThatThrownBy(() -> FullWave.of(FED.withDiameterMetres(2)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("4000 unknowns");
        assertThatThrownBy(() -> FED.withSourceHeight(0.03)).hasMessageContaining("twice its radius");
        assertThatThrownBy(() -> GRID.withDipole(Dipole.of(0.02, 2e-3))).hasMessageContaining("quarter of the period");
    }

    @Test
    void warnsOfAnObstacleOnlyOnce() {
        Solution asked = Solution.of(FED.withoutDiameter()).inFull(share -> {});

        assertThat(asked.inFull(share -> {}).warnings())
                .filteredOn(text -> text.contains("no diameter"))
                .hasSize(1);
    }

    @Test
    void reportsItsProgressAndStopsWhenInterrupted() {
        List<Double> shares = new ArrayList<>();
        FullWave.of(FED, shares::add);
        assertThat(shares).hasSizeGreaterThan(10).isSorted().endsWith(1.0);

        assertThatThrownBy(
                        () -> FullWave.of(FED, share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
