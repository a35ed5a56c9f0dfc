package dbrr.plot.chart;

import dbrr.plot.draw.StyleRole;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What an export leaves out of a plot, and where it ends the axes. A plot ignores a part that it does not have.
 *
 * @param omittedCurves the ids of {@link PlotData#namedCurves named curves}
 */
public record ChartLook(Set<Part> omitted, Set<String> omittedCurves, AxisLimits limits) {
    /** What can be left out. */
    public enum Part {
        CAPTION,
        /** The remarks between the legend and the axes. */
        NOTES,
        /** The design's cursor and, where pins can stand alone, its curves. */
        DESIGN,
        TARGET,
        /** The mark of the present value: a line across a sweep, or a ring on a map. */
        CURSOR,
        /** Fixed points of reference. */
        LANDMARKS,
        /** The infinite antenna's curves beside those of a disc. */
        INFINITE,
        /** The pinned designs, with their keys and notes. */
        PINS
    }

    public static final ChartLook FULL = without();

    public ChartLook {
        omitted = Set.copyOf(omitted);
        omittedCurves = Set.copyOf(omittedCurves);
    }

    public static ChartLook without(Part... parts) {
        return new ChartLook(Set.of(parts), Set.of(), AxisLimits.NONE);
    }

    public boolean shows(Part part) {
        return !omitted.contains(part) && (part != Part.CURSOR || shows(Part.DESIGN));
    }

    public boolean showsCurve(String id) {
        return !omittedCurves.contains(id);
    }

    /** Refuses an export that leaves out every curve. */
    public static void requireSome(List<?> curves) {
        if (curves.isEmpty()) {
            throw new InvalidInputException("Every curve is left out, so there is nothing to draw.");
        }
    }

    /** Refuses the name of a curve that the data does not have. */
    public void requireCurvesOf(PlotData data) {
        List<String> known = data.namedCurves().stream().map(NamedCurve::id).toList();
        for (String id : new TreeSet<>(omittedCurves)) {
            if (!known.contains(id)) {
                throw new InvalidInputException("This plot has no curve " + Messages.quote(id) + ". "
                        + (known.isEmpty()
                                ? "It has none that can be left out."
                                : "Its curves are " + String.join(", ", known) + "."));
            }
        }
    }

    /** Returns the roles that are not to be drawn for some data. */
    Set<StyleRole> hiddenRoles(PlotData data) {
        Set<StyleRole> roles = new HashSet<>();
        omitted.forEach(part -> roles.addAll(data.roles(part)));
        data.namedCurves().stream()
                .filter(curve -> !showsCurve(curve.id()))
                .forEach(curve -> roles.addAll(curve.roles()));
        return roles;
    }
}
