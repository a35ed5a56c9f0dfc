package dbrr.solver.fullwave;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/** The figures of one disc of wires at several frequencies. No dimension changes with the frequency. */
public final class FullWaveSweep {
    /** The most frequencies of a sweep. */
    public static final int MAX_POINTS = 2001;

    /** A target's band is sampled this finely, as a share of its centre, within the two counts below. */
    private static final double BAND_STEP = 0.005;

    private static final int MIN_BAND_STEPS = 4;
    private static final int MAX_BAND_STEPS = 40;

    /** The figures of a {@link FullWave} at one frequency, without its currents. */
    public static final class Sample {
        private final double frequencyHz;
        private final double directivity;
        private final double gain;
        private final Optional<Complex> impedanceOhms;
        private final Optional<Complex> s11;
        private final OptionalDouble s11Db;
        private final OptionalDouble realisedGain;

        private Sample(FullWave solved) {
            frequencyHz = solved.design().frequencyHz();
            directivity = solved.directivity();
            gain = solved.gain();
            impedanceOhms = solved.impedanceOhms();
            s11 = solved.s11();
            s11Db = solved.s11Db();
            realisedGain = solved.realisedGain();
        }

        /** Returns the frequency. */
        public double frequencyHz() {
            return frequencyHz;
        }

        /** Returns {@link FullWave#directivity}. */
        public double directivity() {
            return directivity;
        }

        /** Returns {@link FullWave#gain}. */
        public double gain() {
            return gain;
        }

        /** Returns {@link FullWave#impedanceOhms}. */
        public Optional<Complex> impedanceOhms() {
            return impedanceOhms;
        }

        /** Returns {@link FullWave#s11}. */
        public Optional<Complex> s11() {
            return s11;
        }

        /** Returns {@link FullWave#s11Db}. */
        public OptionalDouble s11Db() {
            return s11Db;
        }

        /** Returns {@link FullWave#realisedGain}. */
        public OptionalDouble realisedGain() {
            return realisedGain;
        }

        private double judgedDbi() {
            return Decibels.ofLog(Math.log(realisedGain.orElse(directivity)));
        }
    }

    private final List<Sample> samples;

    private FullWaveSweep(List<Sample> samples) {
        this.samples = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::frequencyHz))
                .toList();
    }

    /**
     * Solves a design at evenly spaced frequencies, with both ends included.
     *
     * @param points from 1 to {@link #MAX_POINTS}; a single one is at {@code fromHz}
     * @throws InvalidInputException before any work, if the design cannot be solved at either end
     */
    public static FullWaveSweep of(Design design, double fromHz, double toHz, int points, DoubleConsumer progress) {
        if (points < 1 || points > MAX_POINTS) {
            throw new InvalidInputException(
                    "The number of frequencies is " + points + "; it must be from 1 to " + MAX_POINTS + ".");
        }
        obstacle(design, fromHz, toHz).ifPresent(why -> {
            throw new InvalidInputException(why);
        });
        List<Sample> samples = new ArrayList<>();
        for (double hertz : Scalars.evenlySpaced(fromHz, toHz, points)) {
            int done = samples.size();
            samples.add(new Sample(
                    FullWave.of(design.detunedTo(hertz), share -> progress.accept((done + share) / points))));
        }
        return new FullWaveSweep(samples);
    }

    /**
     * Solves a design across a target's band, and once more at the bottom of each dip that lies between samples.
     *
     * @throws InvalidInputException before any work, if the design cannot be solved at either edge of the band
     */
    public static FullWaveSweep over(Design design, Target target, DoubleConsumer progress) {
        int steps = 2 * (int) Math.ceil(target.bandwidth() / (2 * BAND_STEP));
        int points = steps == 0 ? 1 : 1 + Math.max(MIN_BAND_STEPS, Math.min(MAX_BAND_STEPS, steps));
        List<Sample> even = of(design, target.lowHz(), target.highHz(), points, progress).samples;
        List<Sample> all = new ArrayList<>(even);
        for (int i = 1; i < points - 1; i++) {
            double before = even.get(i - 1).judgedDbi() - even.get(i).judgedDbi();
            double after = even.get(i + 1).judgedDbi() - even.get(i).judgedDbi();
            if (before > 0 && after > 0) {
                double step = even.get(1).frequencyHz - even.get(0).frequencyHz;
                double bottom = even.get(i).frequencyHz + step * (before - after) / (2 * (before + after));
                all.add(new Sample(FullWave.of(design.detunedTo(bottom))));
            }
        }
        return new FullWaveSweep(all);
    }

    /** Returns a sentence on why a design cannot be solved in full over a range, or nothing if it can. It solves nothing. */
    public static Optional<String> obstacle(Design design, double fromHz, double toHz) {
        try {
            return DoubleStream.of(fromHz, toHz)
                    .mapToObj(hertz -> FullWave.obstacle(FullWave.appliesTo(design) ? design.detunedTo(hertz) : design))
                    .flatMap(Optional::stream)
                    .findFirst();
        } catch (InvalidInputException pastLimits) {
            return Optional.of(String.valueOf(pastLimits.getMessage()));
        }
    }

    /** Returns the samples in ascending order of frequency. */
    public List<Sample> samples() {
        return samples;
    }

    /** Returns the least realised gain if there is a dipole, and else the least directivity. A target judges this. */
    public double leastDbi() {
        return samples.stream().mapToDouble(Sample::judgedDbi).min().orElseThrow();
    }

    /** Returns the highest S11 of the samples in dB, if there is a dipole. */
    public OptionalDouble worstS11Db() {
        return samples.stream().flatMapToDouble(sample -> sample.s11Db.stream()).max();
    }
}
