package dbrr.solver.internal.stack;

import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.layers.Segment;
import java.util.List;

/**
 * Bounds the kρ of the guided waves of a stack of positive media. A layer guides none past its cut-off, but a
 * capacitive sheet carries a TE wave beyond that, and an inductive one a TM wave.
 */
final class SlowestWave {
    /** The bound on TM waves is raised by this factor until it holds. */
    private static final double STEP = 1.1;

    /** A sheet whose wave is slower than this is too faint for any source to reach. */
    private static final double SLOWEST = 1e12;

    private SlowestWave() {}

    static double of(List<Section> sections) {
        Segment[] tm = Segment.of(sections, false);
        double cutOff = Math.max(1, Math.max(cutOff(Segment.of(sections, true)), cutOff(tm)));
        double capacitive = 0;
        double mu = 1;
        double muZ = 1;
        boolean inductive = false;
        for (Section section : sections) {
            capacitive += section.sheet().im() > 0 ? section.sheet().abs() : 0;
            inductive |= section.sheet().im() < 0;
            mu = Math.max(mu, section.medium().mu().abs());
            muZ = Math.max(muZ, section.medium().muZ().abs());
        }
        // All the sheets in one plane, in the most permeable medium, would carry a wave with kρ² = n² + μ·μz·(B/2)².
        double te = Math.sqrt(cutOff * cutOff + mu * muZ * capacitive * capacitive / 4);
        double k = inductive ? STEP * cutOff : cutOff;
        while (inductive && k < SLOWEST && mayGuide(tm, k)) {
            k *= STEP;
        }
        return Math.min(SLOWEST, Math.max(te, k));
    }

    /** Returns the largest cut-off. A hyperbolic layer's waves only begin there, so it counts its first half wave too. */
    static double cutOff(Segment[] segments) {
        double squared = 0;
        for (Segment segment : segments) {
            double halfWave = segment.ratio().re() < 0 ? Math.PI / segment.t() : 0;
            squared = Math.max(
                    squared,
                    (segment.product().abs() + halfWave * halfWave)
                            / segment.ratio().abs());
        }
        return Math.sqrt(squared);
    }

    /**
     * Past every cut-off the layers are capacitive to a TM wave. There is no wave once each inductive sheet outweighs
     * all that the layers beside it can offer, since the network's matrix then has a dominant diagonal (Gershgorin).
     */
    private static boolean mayGuide(Segment[] segments, double k) {
        for (int i = 0; i < segments.length; i++) {
            if (segments[i].sheet().im() < 0) {
                double below = susceptance(segments[i], k, i == 0 ? 1 : 0.5);
                double above =
                        i + 1 < segments.length ? susceptance(segments[i + 1], k, 0.5) : 1 / Math.sqrt(k * k - 1);
                if (segments[i].sheet().abs() < below + above) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the susceptance of a layer that is shorted at a share of its thickness. */
    private static double susceptance(Segment segment, double k, double share) {
        double gamma =
                Math.sqrt(segment.ratio().abs() * k * k - segment.product().abs());
        return segment.weight().abs() / (gamma * Math.tanh(gamma * share * segment.t()));
    }
}
