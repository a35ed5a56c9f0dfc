package dbrr.io.table;

import dbrr.io.table.Curve.Point;
import dbrr.solver.input.InvalidInputException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Which sign of an imaginary part means loss. A file has one convention: measured and retrieved data often have gain in
 * ε or in μ over most of the band, though the two together absorb.
 */
final class LossSign {
    /** Gain under this share of a value's magnitude is taken for noise. */
    static final double NOISE = 0.01;

    private LossSign() {}

    /** The imaginary part as a share of the magnitude. */
    static double share(Complex value) {
        return value.getImaginary() == 0 ? 0 : value.getImaginary() / value.abs();
    }

    /** The sign that Im ε/|ε| + Im μ/|μ| has in most rows. A tie goes to the rows that are more than noise. */
    static int ofMostRows(List<Curve> curves) {
        double[] sums = sums(curves);
        long balance = balance(sums, 0);
        balance = balance == 0 ? balance(sums, NOISE) : balance;
        if (balance == 0 && DoubleStream.of(sums).anyMatch(sum -> Math.abs(sum) > NOISE)) {
            Curve curve =
                    curves.stream().filter(each -> has(each, -1, 0)).findFirst().orElseThrow();
            Point negative = curve.points()
                    .filter(point -> point.value().getImaginary() < 0)
                    .findFirst()
                    .orElseThrow();
            throw new InvalidInputException(curve.label() + " is negative (as on line " + negative.line()
                    + ") as often as positive, so loss cannot be told from gain.");
        }
        return (balance == 0 ? DoubleStream.of(sums).sum() : balance) < 0 ? -1 : 1;
    }

    /** Whether most rows are positive, or none has a sign. */
    static boolean isMostlyPositive(List<Curve> curves) {
        double[] sums = sums(curves);
        return balance(sums, 0) > 0 || DoubleStream.of(sums).allMatch(sum -> sum == 0);
    }

    /** Whether any imaginary part has this sign, by more than a share of the magnitude. */
    static boolean has(Curve curve, int sign, double threshold) {
        return curve.points().anyMatch(point -> sign * share(point.value()) > threshold);
    }

    private static double[] sums(List<Curve> curves) {
        return Curve.grid(curves)
                .map(hertz -> curves.stream()
                        .filter(curve -> curve.covers(hertz))
                        .mapToDouble(curve -> share(curve.at(hertz).value()))
                        .sum())
                .toArray();
    }

    private static long balance(double[] sums, double threshold) {
        return DoubleStream.of(sums)
                .filter(sum -> Math.abs(sum) > threshold)
                .mapToLong(sum -> sum > 0 ? 1 : -1)
                .sum();
    }
}
