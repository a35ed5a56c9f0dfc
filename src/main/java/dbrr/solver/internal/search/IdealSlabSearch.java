package dbrr.solver.internal.search;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Text;
import dbrr.solver.radiation.Target;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Finds lossless slabs at their first resonance for a target with no band and no greatest diameter. Such a slab needs no
 * fitting, so the directivity along each line is solved for as a root.
 */
public record IdealSlabSearch(Target target, FixedMaterial fixed) {
    private static final double TOLERANCE_DB = 0.005;

    /**
     * Returns at least one design.
     *
     * @throws InvalidInputException if there is none, saying which constraint fails and what is reachable
     */
    public List<Design> run() {
        double maxThickness = target.maxThicknessMetres().orElse(Double.POSITIVE_INFINITY);
        List<Design> designs =
                lines().shortlist(line -> meeting(line).filter(design -> design.thicknessMetres() <= maxThickness));
        if (designs.isEmpty()) {
            throw new InvalidInputException(whyImpossible(maxThickness));
        }
        return designs;
    }

    private SearchLines lines() {
        return new SearchLines(target, fixed);
    }

    private Optional<Design> meeting(SearchLine line) {
        return line.meeting(target.directivityDbi(), TOLERANCE_DB, target.frequencyHz());
    }

    private String whyImpossible(double maxThickness) {
        String wanted = Text.number(target.directivityDbi(), 6) + " dBi";
        String given = fixed.isNone() ? "" : " with " + fixed.text();
        SearchLines anyThickness = new SearchLines(target.withMaxThicknessMetres(Double.POSITIVE_INFINITY), fixed);
        OptionalDouble thinnest = anyThickness
                .all()
                .flatMap(line -> meeting(line).stream())
                .mapToDouble(Design::thicknessMetres)
                .min();
        if (thinnest.isEmpty()) {
            return "The search found no design" + given + " that has a directivity of " + wanted
                    + ". It tried lossless slabs at their first resonance, with materials from 1e-8 to 1e8, where "
                    + reachable(anyThickness) + ".";
        }
        return "The greatest thickness, " + Text.metres(maxThickness) + ", is too small for the slabs that the search"
                + " tried, which are lossless and at their first resonance. Among those, " + wanted + given + " at "
                + Text.hertz(target.frequencyHz()) + " needs a thickness of at least "
                + Text.metres(thinnest.getAsDouble()) + ". Within " + Text.metres(maxThickness) + ", "
                + reachable(lines()) + ".";
    }

    private static String reachable(SearchLines lines) {
        DoubleSummaryStatistics range = lines.all()
                .flatMapToDouble(line -> DoubleStream.of(line.grid()).map(line::dbiAt))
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
