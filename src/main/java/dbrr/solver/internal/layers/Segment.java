package dbrr.solver.internal.layers;

import dbrr.solver.internal.math.Cx;
import java.util.List;

/**
 * A {@link Section} as one polarisation sees it: a transmission line along z with kz² = product − ratio·kρ².
 *
 * @param product εμ
 * @param ratio μ/μz for TE, ε/εz for TM
 * @param weight μ for TE, ε for TM
 */
public record Segment(boolean te, double t, Cx product, Cx ratio, Cx weight, Cx inverseWeight, Cx sheet) {
    public static Segment[] of(List<Section> sections, boolean te) {
        Segment[] segments = new Segment[sections.size()];
        for (int i = 0; i < segments.length; i++) {
            Section section = sections.get(i);
            UniaxialMedium medium = section.medium();
            Cx weight = medium.inPlane(te);
            segments[i] = new Segment(
                    te, section.t(), medium.product(), medium.ratio(te), weight, Cx.ONE.over(weight), section.sheet());
        }
        return segments;
    }

    /**
     * Returns kz², given u = kz0 and w = kρ² = 1 − u². It uses whichever of the two is the more precise: w near
     * broadside, and u near the horizon.
     */
    public Cx squaredWavenumber(Cx u, Cx w) {
        boolean fromBroadside = w.norm() < 0.25;
        double re = fromBroadside ? -w.re() : (u.re() - u.im()) * (u.re() + u.im());
        double im = fromBroadside ? -w.im() : 2 * u.re() * u.im();
        return new Cx(
                (fromBroadside ? product.re() : product.re() - ratio.re()) + (ratio.re() * re - ratio.im() * im),
                (fromBroadside ? product.im() : product.im() - ratio.im()) + (ratio.re() * im + ratio.im() * re));
    }

    /** Tells whether a wave passes from this segment into the air above with no reflection. */
    public boolean isBareAir() {
        return isOne(product) && isOne(ratio) && isOne(weight) && sheet.norm() == 0;
    }

    private static boolean isOne(Cx value) {
        return value.re() == 1 && value.im() == 0;
    }
}
