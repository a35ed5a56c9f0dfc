package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.design.Drift;
import dbrr.solver.internal.search.SearchLine;
import dbrr.solver.radiation.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Caches the figures that one search has solved. To say what is reachable, a search runs dozens of times with one
 * requirement changed, and meets the same designs each time.
 */
final class FigureCache {
    /** All that {@link Requirement#achieved} depends on. */
    private record Key(Requirement requirement, Design design, double frequencyHz, double bandwidth) {}

    private record Aim(Stock stock, int variant, double frequencyHz, double directivityDbi) {}

    private final Map<Aim, Reach> reaches = new HashMap<>();
    private final Map<SearchLine, Map<Double, Double>> lines = new HashMap<>();
    private final Map<Key, OptionalDouble> figures = new HashMap<>();
    private final Map<Design, OptionalDouble> thinnings = new HashMap<>();

    OptionalDouble achieved(Requirement requirement, Design design, Target target) {
        double bandwidth = requirement == Requirement.DIRECTIVITY ? target.bandwidth() : 0;
        return figures.computeIfAbsent(
                new Key(requirement, design, target.frequencyHz(), bandwidth),
                key -> requirement.achieved(design, target));
    }

    /** Returns the share of its thickness that a design can lose before its broadside power halves. */
    OptionalDouble thinningToHalfPower(Design design, Thinning thinning) {
        return thinnings.computeIfAbsent(
                design,
                key -> Drift.toHalfPower(factor -> thinning.apply(design, factor))
                        .down());
    }

    Reach reach(Stock stock, int variant, double frequencyHz, double directivityDbi) {
        return reaches.computeIfAbsent(
                new Aim(stock, variant, frequencyHz, directivityDbi),
                key -> stock.reach(variant, frequencyHz, directivityDbi));
    }

    double dbiOn(SearchLine line, double position) {
        return lines.computeIfAbsent(line, key -> new HashMap<>()).computeIfAbsent(position, line::dbiAt);
    }
}
