package dbrr.solver.internal.search;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.internal.Limits;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The lines on which a search among slabs looks for a target. A side of the map is named by the source that it enhances. */
public record SearchLines(Target target, FixedMaterial fixed) {
    /** The share by which a design for a band may be thinner than its resonance. */
    public static final double MAX_THINNING = 0.3;

    /** High impedance, then low. */
    private static final List<Source> SIDES = List.of(Source.ELECTRIC, Source.MAGNETIC);

    private static final int DESIGNS_PER_SIDE = 4;

    /** Returns every line that {@link #shortlist} may try. */
    public Stream<SearchLine> all() {
        return SIDES.stream().flatMap(side -> Stream.concat(offered(side), lastResort(side)));
    }

    /**
     * Returns a few designs from each side of the map: high impedance first, and each side from thick to thin.
     *
     * @param choice the design to offer from a line, if it has one
     */
    public List<Design> shortlist(Function<SearchLine, Optional<Design>> choice) {
        List<Design> designs = new ArrayList<>();
        for (Source side : SIDES) {
            List<Design> found = distinct(offered(side), choice);
            designs.addAll(found.isEmpty() ? distinct(lastResort(side), choice) : found);
        }
        return designs;
    }

    private static List<Design> distinct(Stream<SearchLine> lines, Function<SearchLine, Optional<Design>> choice) {
        List<Design> found = new ArrayList<>();
        for (SearchLine line : lines.toList()) {
            if (found.size() < DESIGNS_PER_SIDE) {
                choice.apply(line)
                        .filter(design -> found.stream().noneMatch(other -> areAlike(design, other)))
                        .ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparingDouble(Design::thicknessMetres).reversed());
        return found;
    }

    /** Tells whether two designs of one side are too near in thickness to be worth listing both. */
    private static boolean areAlike(Design one, Design other) {
        return Math.abs(Math.log(one.thicknessMetres() / other.thicknessMetres())) < 0.1;
    }

    /** Returns the lines on which designs are offered, the most useful first. */
    private Stream<SearchLine> offered(Source side) {
        boolean high = side == Source.ELECTRIC;
        List<SearchLine> lines = new ArrayList<>();
        if (!Double.isNaN(fixed.eps())) {
            lines.add(SearchLine.of(side, fixed.eps(), 1, 0, 1));
        } else if (!Double.isNaN(fixed.mu())) {
            lines.add(SearchLine.of(side, 1, fixed.mu(), 1, 0));
        } else {
            // One material left as air is the easiest to build.
            lines.add(SearchLine.of(side, 1, 1, high ? 1 : 0, high ? 0 : 1));
            if (leastIndex(side) > 0) {
                // The thickest slab allowed has the most bandwidth.
                double index = leastIndex(side) * (1 + 1e-9);
                lines.add(SearchLine.of(side, index, index, high ? 1 : -1, high ? -1 : 1));
            }
        }
        // A contrast of 7 is just inside both lobes. The widest bands lie between the lobes.
        return Stream.concat(
                cut(side, lines.stream()),
                Stream.concat(
                        ofContrast(side, 7, 30, 300, 1e4, 1e6), hasBand() ? ofContrast(side, 3, 1.5) : Stream.empty()));
    }

    /** Returns the edges of the map, which have the extreme directivities and thicknesses but no band to speak of. */
    private Stream<SearchLine> lastResort(Source side) {
        Stream<SearchLine> lines = Stream.of(Limits.MAX_MATERIAL, Limits.MIN_MATERIAL)
                .flatMap(limit -> Stream.of(SearchLine.of(side, limit, 1, 0, 1), SearchLine.of(side, 1, limit, 1, 0)));
        return fixed.isNone() && !hasBand() ? cut(side, lines) : Stream.empty();
    }

    /** The contrast is η on the high side and 1/η on the low. */
    private Stream<SearchLine> ofContrast(Source side, double... contrasts) {
        boolean high = side == Source.ELECTRIC;
        Stream<SearchLine> lines = DoubleStream.of(contrasts)
                .mapToObj(each -> SearchLine.of(side, high ? 1 / each : each, high ? each : 1 / each, 1, 1));
        return fixed.isNone() ? cut(side, lines) : Stream.empty();
    }

    private boolean hasBand() {
        return target.bandwidth() > 0;
    }

    private Stream<SearchLine> cut(Source side, Stream<SearchLine> lines) {
        return lines.map(line -> line.withLeastIndex(leastIndex(side) * (hasBand() ? 1 - MAX_THINNING : 1)));
    }

    /** Returns the index at which the first resonance is as thick as is allowed, with a margin for rounding. */
    private double leastIndex(Source side) {
        Design unitIndex = side == Source.ELECTRIC ? Design.of(0.5, 2) : Design.of(2, 0.5);
        double maxThickness = target.maxThicknessMetres().orElse(Double.POSITIVE_INFINITY);
        return unitIndex.withFrequencyHz(target.frequencyHz()).thicknessMetres() / maxThickness * (1 + 1e-12);
    }
}
