package dbrr.solver.fullwave;

import static dbrr.solver.fullwave.FullWaveTest.decibels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random fed discs from all of the allowed wires and dipoles. {@code -Dendurance.fed=1000} runs the long form. */
class FedDiscEnduranceTest {
    /** Larger discs take longer, and try nothing new. */
    private static final int MAX_UNKNOWNS = 150;

    private static final int MATCH_EVERY = 10;

    @Test
    void everyFedDiscSolvesAndNearlyAllAreConverged() {
        int discs = Integer.getInteger("endurance.fed", 12);
        List<String> faults = new ArrayList<>();
        double[] changes = new double[discs];
        for (int seed = 0; seed < discs; seed++) {
            Design design = disc(new Random(7919L * seed));
            try {
                changes[seed] = check(design, seed % MATCH_EVERY == 0);
            } catch (RuntimeException | AssertionError fault) {
                faults.add("seed " + seed + ", " + design + ": " + fault);
            }
        }
        long unconverged =
                Arrays.stream(changes).filter(change -> !(change < 0.1)).count();
        if (System.getProperty("endurance.fed") != null) {
            System.out.println(discs + " fed discs; halving the segments moves " + unconverged
                    + " by 0.1 dB or more, and the worst by "
                    + Arrays.stream(changes).max().orElseThrow() + " dB");
        }
        assertThat(faults).isEmpty();
        // A few random discs sit on a sharp resonance of their own, which any small change moves.
        assertThat(unconverged).isLessThanOrEqualTo(discs / 50);
    }

    /** Returns the decibels by which halving the segments moves the directivity. */
    private static double check(Design design, boolean matches) {
        FullWave solved = FullWave.of(design);
        assertThat(solved.impedanceOhms().orElseThrow().getReal())
                .as("resistance")
                .isPositive();
        assertThat(solved.radiationEfficiency()).as("efficiency").isBetween(Double.MIN_NORMAL, 1.0);
        assertThat(solved.realisedGain().orElseThrow()).as("realised gain").isBetween(0.0, solved.gain());
        assertThat(decibels(FullWaveTest.integratedDirectivity(solved.farField()) / solved.directivity()))
                .as("directivity from the pattern")
                .isCloseTo(0, within(0.02));
        if (matches) {
            assertThat(DipoleMatch.of(design, share -> {}).band().leastDbi()).isFinite();
        }
        return Math.abs(decibels(new WireSystem(design, 2, share -> {}).solve().directivity() / solved.directivity()));
    }

    private static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static Design disc(Random random) {
        while (true) {
            double hertz = logUniform(random, 1e6, 1e12);
            double lambda0 = 299_792_458 / hertz;
            double period =
                    lambda0 * (random.nextInt(4) == 0 ? logUniform(random, 1e-4, 0.5) : logUniform(random, 0.05, 0.5));
            double radius =
                    period / (random.nextInt(4) == 0 ? logUniform(random, 10, 1e6) : logUniform(random, 10, 300));
            double length =
                    lambda0 * (random.nextBoolean() ? logUniform(random, 0.01, 2) : logUniform(random, 0.3, 0.5));
            try {
                Wires wires = Wires.of(period, radius, 1 + random.nextInt(4))
                        .withConductivity(random.nextBoolean() ? Double.POSITIVE_INFINITY : logUniform(random, 1, 1e8))
                        .withDipole(Dipole.of(length, length / logUniform(random, 10, 1e4)));
                wires = random.nextBoolean()
                        ? wires.tunedTo(hertz)
                        : wires.withFirstMetres(lambda0 * logUniform(random, 1e-3, 2));
                Design design = Design.builder()
                        .wires(wires)
                        .frequencyHz(hertz)
                        .sourceHeight(1 - random.nextDouble())
                        .diameterMetres(period * logUniform(random, 1.5, 30))
                        .build();
                if (FullWave.obstacle(design).isEmpty() && FullWave.wireUnknowns(design) <= MAX_UNKNOWNS) {
                    return design;
                }
            } catch (InvalidInputException outsideTheLimits) {
                // Another is drawn.
            }
        }
    }
}
