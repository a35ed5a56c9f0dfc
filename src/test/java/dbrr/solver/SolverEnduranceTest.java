package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.design.Drift;
import dbrr.solver.design.Solution;
import dbrr.solver.design.Tolerances;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.FrequencyResponse;
import dbrr.solver.radiation.StandingWave;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Random designs from all of the allowed input. {@code -Dendurance.designs=100000} runs the long form. */
class SolverEnduranceTest {
    private final Map<String, Integer> tally = new TreeMap<>();

    /** Brackets of adjacent doubles, a stop band inside a bracket, and poles too dense to count on the unit circle. */
    private static final long[] AWKWARD_SEEDS = {859, 1984, 2146, 2673, 3106, 4297, 4420, 9150, 11969};

    /** Two poles that nearly coincide, with a third close by, and a resonance so sharp that rounding shows. */
    private static final long[] AWKWARD_STACKS = {581, 2469, 3276};

    @Test
    void everyDesignSolves() {
        int designs = Integer.getInteger("endurance.designs", 600);
        List<String> faults = new ArrayList<>();
        for (long seed : seeds(designs, AWKWARD_SEEDS)) {
            Design design = new RandomDesigns(seed).any();
            try {
                Solution solution = Solution.of(design);
                checkFigures(solution);
                checkPowerBalance(solution);
                checkCurves(design, seed % 10 == 0);
            } catch (RuntimeException | AssertionError fault) {
                faults.add("seed " + seed + ", " + design + ": " + fault);
            }
        }
        if (System.getProperty("endurance.designs") != null) {
            System.out.println(designs + " designs: " + tally);
        }
        assertThat(faults).isEmpty();
        assertThat(tally.get("power balanced to 1e-4")).isGreaterThan(designs / 4);
        assertThat(tally.getOrDefault("power not checked", 0)).isLessThan(designs / 10);
        // A failure that the solver reports is allowed only while it stays this rare.
        assertThat(tally.getOrDefault("too many lobes", 0)).isLessThanOrEqualTo(1 + designs / 100);
        assertThat(tally.getOrDefault("dominant pole not isolated", 0)).isLessThanOrEqualTo(designs / 2000);
        assertThat(tally.getOrDefault("pole search reported failure", 0)).isLessThanOrEqualTo(designs / 2000);
        assertThat(tally.getOrDefault("dispersion curve lost", 0)).isLessThanOrEqualTo(designs / 20);
    }

    @Test
    void everyWireDesignSolves() {
        int designs = Integer.getInteger("endurance.designs", 600) / 4;
        checkKind("wire designs", designs, RandomDesigns::anyWires);
        assertThat(tally.getOrDefault("too many lobes", 0)).isLessThanOrEqualTo(1 + designs / 50);
        assertThat(tally.getOrDefault("dispersion curve lost", 0)).isLessThanOrEqualTo(designs / 2000);
    }

    /** Many random layers without loss often seal a wave in, and its lobe is then too narrow to integrate. */
    @Test
    void everyStackSolves() {
        int designs = Integer.getInteger("endurance.designs", 600) / 30;
        checkKind("stacks", designs, RandomDesigns::anyStack, AWKWARD_STACKS);
        assertThat(tally.getOrDefault("too many lobes", 0)).isLessThanOrEqualTo(1 + designs / 50);
        // A very thin stack first resonates far above its frequency, and its pole runs off to infinity on the way down.
        assertThat(tally.getOrDefault("dispersion curve lost", 0)).isLessThanOrEqualTo(2 + designs / 20);
    }

    private static long[] seeds(int designs, long[] awkward) {
        return LongStream.concat(LongStream.range(0, designs), LongStream.of(awkward))
                .distinct()
                .toArray();
    }

    private void checkKind(String name, int designs, Function<RandomDesigns, Design> kind, long... awkward) {
        List<String> faults = new ArrayList<>();
        for (long seed : seeds(designs, awkward)) {
            Design design = kind.apply(new RandomDesigns(seed));
            try {
                Solution solution = Solution.of(design);
                checkFigures(solution);
                checkCurves(design, seed % 25 == 0);
            } catch (RuntimeException | AssertionError fault) {
                faults.add("seed " + seed + ", " + design + ": " + fault);
            }
        }
        if (System.getProperty("endurance.designs") != null) {
            System.out.println(designs + " " + name + ": " + tally);
        }
        assertThat(faults).isEmpty();
        assertThat(tally.getOrDefault("dominant pole not isolated", 0)).isLessThanOrEqualTo(designs / 2000);
        assertThat(tally.getOrDefault("pole search reported failure", 0)).isLessThanOrEqualTo(designs / 2000);
    }

    private void count(String what) {
        tally.merge(what, 1, Integer::sum);
    }

    private void checkFigures(Solution solution) {
        FarField field = solution.farField();
        assertThat(solution.enhancement()).isBetween(0.0, Double.MAX_VALUE);
        assertWithin(solution.directivity(), 0, Double.MAX_VALUE);
        assertWithin(solution.radiationEfficiency(), 0, 1);
        if (solution.directivity().isEmpty()) {
            count("too many lobes");
        }
        if (!solution.isModeResolved(Polarisation.TE) || !solution.isModeResolved(Polarisation.TM)) {
            count("dominant pole not isolated");
        }
        assertWithin(solution.farField().broadsideLossDb(), -Double.MAX_VALUE, Double.MAX_VALUE);
        solution.passiveBand().ifPresent(band -> assertThat(band.fraction()).isPositive());
        solution.band().ifPresent(band -> assertThat(band.peakHz()).isBetween(band.lowHz(), band.highHz()));
        for (Polarisation polarisation : Polarisation.values()) {
            assertWithin(solution.beamwidthDeg(polarisation), 0, 180);
            solution.mode(polarisation).ifPresent(pole -> {
                assertThat(Checks.wavenumber(pole).abs()).isBetween(Double.MIN_NORMAL, 1.0);
                assertThat(pole.kz0().getReal()).isPositive();
            });
            for (double angle : new double[] {0, 1e-7, 20, 89.999, 90}) {
                assertThat(field.levelDb(polarisation, angle)).isBetween(-300.0, Double.MAX_VALUE);
                assertThat(field.amplitude(polarisation, angle).abs()).isFinite();
            }
            assertThat(field.peakLevelDb(polarisation)).isGreaterThanOrEqualTo(field.levelDb(polarisation, 0) - 1e-6);
            if (solution.isModeResolved(polarisation)) {
                field.leakyWaveLevelDb(polarisation)
                        .ifPresent(level -> assertThat(level.applyAsDouble(1)).isFinite());
            }
        }
    }

    private static void assertWithin(OptionalDouble figure, double low, double high) {
        figure.ifPresent(value -> assertThat(value).isBetween(low, high));
    }

    /** What the source delivers, by a contour integral, is what is radiated plus what the surface waves take. */
    private void checkPowerBalance(Solution solution) {
        Design design = solution.design();
        if (solution.radiationEfficiency().isEmpty()
                || design.hOverLambda1().isEmpty()
                || solution.farField().hasBroadsideNull()) {
            return;
        }
        double index = design.index().orElseThrow();
        double pastPoles = 4 * Math.max(1, index * index);
        Complex delivered = new Textbook(design, Polarisation.TE)
                .deliveredPower(pastPoles)
                .add(new Textbook(design, Polarisation.TM).deliveredPower(pastPoles));
        double accounted = solution.enhancement()
                / solution.directivity().orElseThrow()
                / solution.radiationEfficiency().orElseThrow();
        // The contour integral is mostly reactive power, whose rounding stays in the real part.
        double tolerance = 1e-6 + 1e-13 * delivered.getImaginary() / accounted;
        if (tolerance > 1e-2) {
            // So wide a tolerance would pass a wrong answer, so this design is no evidence either way.
            count("power not checked");
            return;
        }
        Checks.assertClose(delivered.getReal(), accounted, tolerance);
        count(tolerance < 1e-4 ? "power balanced to 1e-4" : "power balanced to 1e-2");
    }

    private void checkCurves(Design design, boolean withResponse) {
        Dispersion curves = Dispersion.resolved(design, Sweep.around(design));
        assertThat(curves.size()).isGreaterThan(1);
        if (!curves.branch(Polarisation.TE).isResolved()
                || !curves.branch(Polarisation.TM).isResolved()) {
            count("dispersion curve lost");
        }
        assertThat(StandingWave.of(design).magnetic(0.3)).isFinite();
        // A stack has up to sixty tolerances, which take as long as all the rest.
        Drift drift = design.stack().isPresent()
                ? Drift.toHalfPower(design.parameter("1.h")::scaled)
                : Tolerances.of(design).thickness();
        assertWithin(drift.down(), 0, 1);
        if (withResponse) {
            assertThat(FrequencyResponse.of(design).size()).isGreaterThan(1);
        }
        try {
            for (Pole pole : Poles.within(design, Poles.framingRadius(design))) {
                double size = Checks.wavenumber(pole).abs();
                assertThat(size).isFinite();
                if (size < 1 - 1e-9 && pole.kz0().getReal() > 0) {
                    Pole dominant = Poles.dominant(design, pole.polarisation()).orElseThrow();
                    // Wires and stacks have no exact h/λ1 to count from, so their kρ² carries the rounding of kz0.
                    double rounding = design.antenna().kind() == Antenna.Kind.SLAB ? 0 : 1e-15 / size;
                    assertThat(Checks.wavenumber(dominant).abs()).isLessThanOrEqualTo(size * (1 + 1e-9) + rounding);
                }
            }
        } catch (SolverException reported) {
            count("pole search reported failure");
        }
    }
}
