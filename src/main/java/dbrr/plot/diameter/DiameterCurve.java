package dbrr.plot.diameter;

import dbrr.plot.axis.Scale;
import dbrr.plot.curve.Curve;
import dbrr.solver.Design;
import dbrr.solver.radiation.DiameterResponse;
import dbrr.solver.work.Budget;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Directivity in dBi against the diameter in wavelengths.
 *
 * @param antenna the design without its diameter, on which the curve does not depend
 * @param isPartlyWithheld whether the curve stops early because its budget ran out
 */
record DiameterCurve(Design antenna, Scale axis, Curve dbi, boolean isDraft, boolean isPartlyWithheld) {
    /** A few pixels apart, which follows the ripple from the rim on any but the largest discs. */
    private static final int POINTS = 160;

    private static final int DRAFT_POINTS = 24;

    /** A disc costs as the square of its diameter, so past this many wavelengths the steps widen in proportion. */
    private static final double COSTLY = 100;

    private static final double DRAFT_COSTLY = 25;

    /** A draft ends here, in wavelengths, to keep up with a drag. */
    private static final double DRAFT_END = 200;

    /** The widest ratio of one diameter to the last. */
    private static final double MAX_STEP = 2;

    /** A disc takes longest when it fails, so the curve ends after this many in a row. */
    private static final int MAX_FAILURES = 4;

    private static final double BUDGET_SECONDS = 6;

    static DiameterCurve of(Design design, Scale axis, boolean isDraft) {
        double end = Math.min(axis.max(), isDraft ? DRAFT_END : Design.MAX_DIAMETER_OVER_LAMBDA0);
        double start = Math.min(end, Math.max(axis.min(), Design.MIN_DIAMETER_OVER_LAMBDA0));
        double step = Math.log(axis.max() / axis.min()) / (isDraft ? DRAFT_POINTS : POINTS);
        double costly = isDraft ? DRAFT_COSTLY : COSTLY;
        DoubleStream before = DoubleStream.iterate(
                start,
                size -> size < end / Math.exp(step / 2),
                size -> size * Math.min(MAX_STEP, Math.exp(step * Math.max(1, size / costly))));
        double[] sizes = DoubleStream.concat(before, DoubleStream.of(end)).toArray();
        double[] levels = new double[sizes.length];
        Arrays.fill(levels, Double.NaN);
        boolean withheld = Budget.ofSeconds(BUDGET_SECONDS)
                .attempt(() -> solve(design, sizes, levels))
                .isEmpty();
        return new DiameterCurve(
                design.withoutDiameter(), axis, new Curve(DiameterRole.DISC, sizes, levels), isDraft, withheld);
    }

    private static double[] solve(Design design, double[] sizes, double[] levels) {
        DiameterResponse response = DiameterResponse.of(design);
        int failures = 0;
        for (int i = 0; i < sizes.length && failures < MAX_FAILURES; i++) {
            OptionalDouble directivity = response.directivity(sizes[i] * design.wavelengthMetres());
            levels[i] = 10 * Math.log10(directivity.orElse(Double.NaN));
            failures = directivity.isPresent() ? 0 : failures + 1;
        }
        return levels;
    }

    boolean isOf(Design design, Scale otherAxis) {
        return antenna.equals(design.withoutDiameter()) && axis.equals(otherAxis);
    }
}
