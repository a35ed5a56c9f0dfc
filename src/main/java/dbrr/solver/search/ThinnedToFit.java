package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import java.util.List;
import java.util.Optional;

/**
 * Falls back on designs below their resonance where no resonant one is small enough. Those are thinner and need a
 * smaller diameter. A search for a band uses them anyway, so without this fallback a target with a band could be met
 * while the same target without one failed.
 */
record ThinnedToFit(Candidates resonant) implements Candidates {
    /** Any band makes the search thin its designs, and this one is too narrow to ask anything else of them. */
    static final double NO_BANDWIDTH = 1e-12;

    @Override
    public List<Design> meeting(Target target, FigureCache cache) {
        List<Design> found = resonant.meeting(target, cache);
        return found.isEmpty()
                ? thinned(target).map(band -> resonant.meeting(band, cache)).orElse(found)
                : found;
    }

    @Override
    public boolean canMeet(Target target, FigureCache cache) {
        return resonant.canMeet(target, cache)
                || thinned(target).filter(band -> resonant.canMeet(band, cache)).isPresent();
    }

    private static Optional<Target> thinned(Target target) {
        boolean limited = target.maxThicknessMetres().isPresent()
                || target.maxDiameterMetres().isPresent();
        return limited && target.bandwidth() == 0 ? Optional.of(target.withBandwidth(NO_BANDWIDTH)) : Optional.empty();
    }

    @Override
    public String name() {
        return resonant.name();
    }

    @Override
    public String tried(Target target) {
        return resonant.tried(thinned(target).orElse(target));
    }
}
