package dbrr.solver.internal.search;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The lines on which a search looks. A side of the map is named by the source that it enhances.
 *
 * @param eps NaN where free
 * @param mu NaN where free
 * @param maxThickness infinite where there is no limit
 * @param thinning the share by which a design may be thinner than its resonance
 */
public record SearchLines(double frequencyHz, double eps, double mu, double maxThickness, double thinning) {
    /** High impedance, then low. */
    public static final List<Source> SIDES = List.of(Source.ELECTRIC, Source.MAGNETIC);

    private static final int DESIGNS_PER_SIDE = 4;

    public static void requireOneFree(double eps, double mu) {
        if (!Double.isNaN(eps) && !Double.isNaN(mu)) {
            throw new InvalidInputException("Fix εr or μr, not both: the search needs one of them to vary.");
        }
    }

    /**
     * Returns a few designs from each side of the map: high impedance first, and each side from thick to thin.
     *
     * @param offered the lines of a side, the most useful first
     * @param lastResort the lines to try on a side where none of those has a design
     * @param choice the design to offer from a line, if it has one
     */
    public static List<Design> shortlist(
            Function<Source, Stream<SearchLine>> offered,
            Function<Source, Stream<SearchLine>> lastResort,
            Function<SearchLine, Optional<Design>> choice) {
        List<Design> designs = new ArrayList<>();
        for (Source side : SIDES) {
            List<Design> found = distinct(offered.apply(side), choice);
            designs.addAll(found.isEmpty() ? distinct(lastResort.apply(side), choice) : found);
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
    public Stream<SearchLine> offered(Source side) {
        boolean high = side == Source.ELECTRIC;
        List<SearchLine> lines = new ArrayList<>();
        if (!Double.isNaN(eps)) {
            lines.add(SearchLine.of(side, eps, 1, 0, 1));
        } else if (!Double.isNaN(mu)) {
            lines.add(SearchLine.of(side, 1, mu, 1, 0));
        } else {
            // One material left as air is the easiest to build.
            lines.add(SearchLine.of(side, 1, 1, high ? 1 : 0, high ? 0 : 1));
            if (leastIndex(side) > 0) {
                // The thickest slab allowed has the most bandwidth.
                double index = leastIndex(side) * (1 + 1e-9);
                lines.add(SearchLine.of(side, index, index, high ? 1 : -1, high ? -1 : 1));
            }
        }
        // A contrast of 7 is just inside both lobes.
        return Stream.concat(cut(side, lines.stream()), ofContrast(side, 7, 30, 300, 1e4, 1e6));
    }

    /** Returns lines of a free search that lie between the lobes, where the bands are widest. */
    public Stream<SearchLine> wideband(Source side) {
        return ofContrast(side, 3, 1.5);
    }

    /** Returns the limits of a free search, where the extreme directivities and thicknesses lie. */
    public Stream<SearchLine> edges(Source side) {
        Stream<SearchLine> lines = Stream.of(Limits.MAX_MATERIAL, Limits.MIN_MATERIAL)
                .flatMap(limit -> Stream.of(SearchLine.of(side, limit, 1, 0, 1), SearchLine.of(side, 1, limit, 1, 0)));
        return isFree() ? cut(side, lines) : Stream.empty();
    }

    /** The contrast is η on the high side and 1/η on the low. */
    private Stream<SearchLine> ofContrast(Source side, double... contrasts) {
        boolean high = side == Source.ELECTRIC;
        Stream<SearchLine> lines = DoubleStream.of(contrasts)
                .mapToObj(each -> SearchLine.of(side, high ? 1 / each : each, high ? each : 1 / each, 1, 1));
        return isFree() ? cut(side, lines) : Stream.empty();
    }

    private boolean isFree() {
        return Double.isNaN(eps) && Double.isNaN(mu);
    }

    private Stream<SearchLine> cut(Source side, Stream<SearchLine> lines) {
        return lines.map(line -> line.withLeastIndex(leastIndex(side) * (1 - thinning)));
    }

    /** Returns the index at which the first resonance is as thick as is allowed, with a margin for rounding. */
    private double leastIndex(Source side) {
        Design unitIndex = side == Source.ELECTRIC ? Design.of(0.5, 2) : Design.of(2, 0.5);
        return unitIndex.withFrequencyHz(frequencyHz).thicknessMetres() / maxThickness * (1 + 1e-12);
    }
}
