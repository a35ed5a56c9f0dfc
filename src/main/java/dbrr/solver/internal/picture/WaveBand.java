package dbrr.solver.internal.picture;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Structure;

/**
 * The wavenumbers along the ground that a picture holds.
 *
 * @param limit the kρ past which no wave travels far, so that the spectrum is smooth
 * @param isSmoothed whether there are waves past the limit after all, which the pixels cannot show
 */
public record WaveBand(double limit, boolean isSmoothed) {
    /** Radians from one pixel to the next at three pixels a wavelength. Finer waves beat with the pixels. */
    static final double MAX_PHASE_STEP = 2 * Math.PI / 3;

    /** Radians out to the farthest pixel. The work grows with this. */
    private static final double MAX_PHASE = 6000;

    /** Radians out to the farthest pixel past which a band is widened only to take in every wave. */
    private static final double AMPLE_PHASE = 400;

    /** Nepers past which a wave that the source sends up does not show. */
    private static final double OPAQUE = 10;

    /** The share of the limit at which {@link #fade} leaves half of a wave. */
    static final double HALF_FADED = 0.7;

    /** The ratio between the kρ at which plasmons are looked for. A pole within a step of one is noticed. */
    private static final double SCAN_STEP = 1.05;

    /** Takes hs/h, the width of a pixel and the distance of the farthest. */
    static WaveBand of(Structure structure, double sourceHeight, double pixel, double reach) {
        double resolved = Math.min(MAX_PHASE_STEP / pixel, MAX_PHASE / reach);
        double guided = 0;
        double opaque = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            Line line = structure.line(polarisation);
            double nepers = OPAQUE / (1 - sourceHeight);
            double rate = line.phaseRate().abs();
            guided = Math.max(guided, Math.sqrt(line.squaredPhase().abs() / rate));
            opaque = Math.max(opaque, Math.sqrt((line.squaredPhase().abs() + nepers * nepers) / rate));
            if (!structure.hasOnlyForwardWaves()) {
                guided = Math.max(guided, lastPole(line, Math.min(opaque, structure.maxIndex()), 2 * resolved));
            }
        }
        // Waves in the air count only as far as the slab lets them through.
        boolean sealed = opaque < 1;
        double slowest = Math.max(guided, sealed ? 0 : 1);
        if (slowest > resolved) {
            return new WaveBand(Math.max(resolved / 2, Math.min(resolved, AMPLE_PHASE / reach)), true);
        }
        return new WaveBand(
                Math.max(slowest, Math.min(Math.min(1, opaque), Math.min(resolved, AMPLE_PHASE / reach))), false);
    }

    /** A negative medium's plasmons lie past every cut-off. Returns a kρ just past the last in a range, or 0. */
    private static double lastPole(Line line, double from, double to) {
        for (double k = to; k > from; k /= SCAN_STEP) {
            Point point = Point.ofWavenumber(new Cx(k, 0));
            if (line.sample(point).distanceToZero()
                    < (SCAN_STEP - 1) * point.u().abs()) {
                return k * SCAN_STEP;
            }
        }
        return 0;
    }

    /** Returns the share of a wave that is drawn. */
    public double lowPass(double wavenumber) {
        return isSmoothed ? fade(wavenumber / limit) : 1;
    }

    /** Falls from 0.99 at 0.4 to 0.01 at 0.9, gently enough not to ring. */
    static double fade(double share) {
        double x = share / HALF_FADED;
        double fourth = x * x * x * x;
        return share < 0.1 ? 1 : Math.exp(-Math.log(2) * fourth * fourth);
    }
}
