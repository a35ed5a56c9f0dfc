package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.search.SearchLine;
import dbrr.solver.internal.search.SearchLines;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds lossless designs, each at its first resonance with the matching source, that have a given directivity at
 * broadside by the exact solver.
 *
 * <p>Such designs form a curve on each side of the map, along which a thinner slab has a higher contrast of impedance
 * and less bandwidth. The search offers a few points of each curve, so that the trade shows.
 */
public final class DesignSearch {
    private static final double TOLERANCE_DB = 0.005;

    private final double frequencyHz;
    private final double directivityDbi;

    // NaN where free, and infinite where there is no limit.
    private final double eps;
    private final double mu;
    private final double maxThickness;

    private DesignSearch(double frequencyHz, double directivityDbi, double eps, double mu, double maxThickness) {
        SearchLines.requireOneFree(eps, mu);
        this.frequencyHz = frequencyHz;
        this.directivityDbi = directivityDbi;
        this.eps = eps;
        this.mu = mu;
        this.maxThickness = maxThickness;
    }

    /** Returns a search with both materials free and no limit on the thickness. */
    public static DesignSearch of(double frequencyHz, double directivityDbi) {
        return new DesignSearch(
                Limits.frequency(frequencyHz),
                Limits.directivityDbi(directivityDbi),
                Double.NaN,
                Double.NaN,
                Double.POSITIVE_INFINITY);
    }

    /** Returns this search with εr fixed at a positive value. */
    public DesignSearch withEps(double value) {
        return new DesignSearch(frequencyHz, directivityDbi, Limits.onMap("εr", value), mu, maxThickness);
    }

    /** Returns this search with μr fixed at a positive value. */
    public DesignSearch withMu(double value) {
        return new DesignSearch(frequencyHz, directivityDbi, eps, Limits.onMap("μr", value), maxThickness);
    }

    /** Returns this search with a greatest thickness. */
    public DesignSearch withMaxThicknessMetres(double metres) {
        return new DesignSearch(frequencyHz, directivityDbi, eps, mu, Limits.length("greatest thickness", metres));
    }

    /**
     * Returns at least one design within 0.01 dB of the directivity: high impedance first, and each side from thick to
     * thin.
     *
     * @throws InvalidInputException if there is none, saying which constraint fails and what is reachable
     */
    public List<Solution> run() {
        List<Design> designs = SearchLines.shortlist(
                lines()::offered,
                lines()::edges,
                line -> line.meeting(directivityDbi, TOLERANCE_DB, frequencyHz)
                        .filter(design -> design.thicknessMetres() <= maxThickness));
        if (designs.isEmpty()) {
            throw new InvalidInputException(whyImpossible());
        }
        return designs.stream().map(Solution::of).toList();
    }

    private SearchLines lines() {
        return new SearchLines(frequencyHz, eps, mu, maxThickness, 0);
    }

    private Stream<SearchLine> allLines() {
        return SearchLines.SIDES.stream().flatMap(side -> Stream.concat(lines().offered(side), lines().edges(side)));
    }

    private String whyImpossible() {
        String wanted = Text.number(directivityDbi, 6) + " dBi";
        String given = !Double.isNaN(eps)
                ? " with εr = " + Text.number(eps)
                : !Double.isNaN(mu) ? " with μr = " + Text.number(mu) : "";
        DesignSearch anyThickness = new DesignSearch(frequencyHz, directivityDbi, eps, mu, Double.POSITIVE_INFINITY);
        Optional<Double> thinnest = anyThickness
                .allLines()
                .flatMap(line -> line.meeting(directivityDbi, TOLERANCE_DB, frequencyHz).stream())
                .map(Design::thicknessMetres)
                .min(Comparator.naturalOrder());
        if (thinnest.isEmpty()) {
            return "The search found no design" + given + " that has a directivity of " + wanted
                    + ". It tried lossless slabs at their first resonance, with materials from 1e-8 to 1e8, where "
                    + anyThickness.reachable() + ".";
        }
        return "The greatest thickness, " + Text.metres(maxThickness) + ", is too small for the slabs that the search"
                + " tried, which are lossless and at their first resonance. Among those, " + wanted + given + " at "
                + Text.hertz(frequencyHz) + " needs a thickness of at least " + Text.metres(thinnest.get())
                + ". Within " + Text.metres(maxThickness) + ", " + reachable() + ".";
    }

    private String reachable() {
        DoubleSummaryStatistics range = allLines()
                .flatMap(line -> line.directivities().stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return "none of them reaches its first resonance";
        }
        // Rounded inward, so that the figures quoted can be asked for.
        double least = Math.ceil(range.getMin() * 100) / 100;
        double most = Math.floor(range.getMax() * 100) / 100;
        return (least < most
                        ? "from " + Text.number(least) + " to " + Text.number(most)
                        : "only " + Text.number(Math.rint(range.getMax() * 1000) / 1000))
                + " dBi is reachable";
    }
}
