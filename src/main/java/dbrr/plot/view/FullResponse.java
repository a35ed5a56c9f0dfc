package dbrr.plot.view;

import dbrr.plot.curve.Curve;
import dbrr.plot.draw.StyleRole;
import dbrr.report.JobProgress;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.work.Budget;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The full solution of a disc of wires across the range of a plot. The frequencies lie closest where the curves turn, and
 * are as many as a budget of work allows.
 */
public record FullResponse(Design design, double fromHz, double toHz, List<Point> points) {
    /**
     * The figures at one frequency. Without a dipole the last three are NaN.
     *
     * @param powerDb at broadside, over that of the same current in free space at 1 Hz
     */
    public record Point(
            double hertz, double powerDb, double directivityDbi, double realisedGainDbi, Complex s11, Complex ohms) {
        private static Point of(FullWave solved) {
            double hertz = solved.design().frequencyHz();
            return new Point(
                    hertz,
                    10 * Math.log10(solved.farField().enhancement() * hertz * hertz),
                    10 * Math.log10(solved.directivity()),
                    10 * Math.log10(solved.realisedGain().orElse(Double.NaN)),
                    solved.s11().orElse(Complex.NaN),
                    solved.impedanceOhms().orElse(Complex.NaN));
        }

        public double s11Db() {
            return 20 * Math.log10(s11.abs());
        }
    }

    private static final double BUDGET_SECONDS = 10;

    /** Fewer frequencies than this would draw a misleading curve. */
    private static final int MIN_POINTS = 9;

    private static final int EVEN_POINTS = 21;
    private static final int MAX_POINTS = 45;

    /** A step is halved while the directivity changes by more than this along it. */
    private static final double MAX_STEP_DB = 0.7;

    /** It is also halved while S11 moves by more than this share of its size, which resolves the dip of a match. */
    private static final double MAX_S11_STEP = 0.15;

    /** Below this |S11|, which is −30 dB, a dip needs no more detail. */
    private static final double LEAST_S11 = 0.03;

    /**
     * Solves over a range, leaving out any frequency at which the disc has no full solution.
     *
     * @param marked frequencies to include, such as the edges of a target's band
     * @return nothing if too few frequencies can be solved within the budget
     */
    public static Optional<FullResponse> of(Design design, double fromHz, double toHz, double... marked) {
        NavigableMap<Double, Point> points = new TreeMap<>();
        Budget first = Budget.ofSeconds(BUDGET_SECONDS / MIN_POINTS);
        if (first.attempt(() -> add(points, design, Math.max(fromHz, Math.min(toHz, design.frequencyHz()))))
                .isEmpty()) {
            return Optional.empty();
        }
        Budget.ofSeconds(BUDGET_SECONDS).attempt(() -> {
            // The ends come first and the rest from coarse to fine, so that a sweep that is cut short still spans the
            // range.
            addEnd(points, design, fromHz);
            addEnd(points, design, toHz);
            DoubleStream.of(marked)
                    .filter(hertz -> hertz > fromHz && hertz < toHz)
                    .forEach(hertz -> add(points, design, hertz));
            return refine(points, design, (toHz - fromHz) / (EVEN_POINTS - 1));
        });
        return points.size() < MIN_POINTS
                ? Optional.empty()
                : Optional.of(new FullResponse(design, fromHz, toHz, List.copyOf(points.values())));
    }

    /** Where the disc has no full solution at an end of the range, this steps toward the design's frequency until it has. */
    private static void addEnd(Map<Double, Point> points, Design design, double endHz) {
        IntStream.range(0, EVEN_POINTS)
                .mapToDouble(i -> endHz + (design.frequencyHz() - endHz) * i / EVEN_POINTS)
                .filter(hertz -> FullWaveSweep.obstacle(design, hertz, hertz).isEmpty())
                .findFirst()
                .ifPresent(hertz -> add(points, design, hertz));
    }

    /** Halves the step that needs it most, until none does. */
    private static int refine(NavigableMap<Double, Point> points, Design design, double maxStepHz) {
        while (points.size() < MAX_POINTS) {
            JobProgress.listener().accept((double) points.size() / MAX_POINTS);
            List<Point> known = List.copyOf(points.values());
            IntToDoubleFunction need = i -> need(known.get(i - 1), known.get(i), maxStepHz);
            Optional<Integer> worst = IntStream.range(1, known.size())
                    .boxed()
                    .max(Comparator.comparingDouble(need::applyAsDouble))
                    .filter(i -> need.applyAsDouble(i) > 1);
            if (worst.isEmpty()
                    || !add(points, design, (known.get(worst.get() - 1).hertz + known.get(worst.get()).hertz) / 2)) {
                break;
            }
        }
        return points.size();
    }

    /** Returns how many times too long a step is. The width counts squared, so that wide steps go first. */
    private static double need(Point from, Point to, double maxStepHz) {
        double width = (to.hertz - from.hertz) / maxStepHz;
        double turn = Math.abs(to.directivityDbi - from.directivityDbi) / MAX_STEP_DB;
        if (!from.s11.isNaN()) {
            double size = Math.max(LEAST_S11, Math.min(from.s11.abs(), to.s11.abs()));
            turn = Math.max(turn, to.s11.subtract(from.s11).abs() / size / MAX_S11_STEP);
        }
        return Math.max(width * width, turn * Math.min(1, 4 * width));
    }

    /** Tells whether the frequency is new and could be solved. */
    private static boolean add(Map<Double, Point> points, Design design, double hertz) {
        boolean solves = !points.containsKey(hertz)
                && FullWaveSweep.obstacle(design, hertz, hertz).isEmpty();
        if (solves) {
            points.put(hertz, Point.of(FullWave.of(design.detunedTo(hertz))));
        }
        return solves;
    }

    /** Tells whether these are also the curves of another design over a range, as they are when only its frequency differs. */
    public boolean serves(Design other, double otherFromHz, double otherToHz) {
        return fromHz == otherFromHz
                && toHz == otherToHz
                && design.antenna().equals(other.antenna())
                && design.diameterMetres().equals(other.diameterMetres())
                && design.sourceHeight() == other.sourceHeight();
    }

    public Curve curve(StyleRole role, ToDoubleFunction<Point> figure) {
        return Curve.of(role, points.size(), i -> points.get(i).hertz, i -> figure.applyAsDouble(points.get(i)));
    }
}
