package dbrr.report;

import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import dbrr.text.AxisUnit;
import dbrr.text.Names;
import dbrr.text.Typeset;
import dbrr.text.Unit;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A figure of merit as a plot needs it. Its numbers are those of its CSV columns: SI units, degrees or decibels.
 *
 * @param id its name on the command line
 * @param titles its title, and then shorter ones for an axis with little room
 * @param level gives the level that a target asks of it, if the target asks for one
 */
public record PlottedFigure(
        String id, List<String> titles, FigureUnit unit, List<Column> columns, Function<Target, OptionalDouble> level) {
    /**
     * One number of one design.
     *
     * @param number NaN if there is none
     * @param remark why there is none, or else what must follow the number for it to be read rightly
     */
    public record Cell(double number, String remark) {}

    /**
     * One of the figure's numbers.
     *
     * @param name its column in CSV
     * @param label tells it from the figure's other number, if there is one
     * @param read may solve, so it is not for the JavaFX thread
     */
    public record Column(String name, String label, Function<Solution, Cell> read) {}

    /** The height is a property of a design and not a figure of merit, but it is one of the things that are traded. */
    public static final PlottedFigure THICKNESS = new FigureSpec(
                    "Thickness", FigureUnit.METRES, Headline.THICKNESS.definition())
            .value("", "thickness_m", solution -> Value.of(solution.design().thicknessMetres()))
            .shortTitles("h")
            .target(Target::maxThicknessMetres)
            .plotted("thickness");

    /** The thickness, and then the figures of merit that a study has. */
    public static final List<PlottedFigure> ALL = Stream.concat(
                    Stream.of(THICKNESS),
                    FigureOfMerit.in(Listing.STUDY).stream().map(FigureOfMerit::plotted))
            .toList();

    /** Returns the figure of merit as it is in {@link #ALL}. */
    public static PlottedFigure of(FigureOfMerit figure) {
        return Names.parse(figure.name(), ALL, PlottedFigure::id);
    }

    /** Returns one of this figure's columns as a figure of its own, under a longer title. */
    public PlottedFigure only(String column, String title) {
        return new PlottedFigure(
                id,
                Stream.concat(Stream.of(title), titles.stream()).toList(),
                unit,
                columns.stream().filter(each -> each.name().equals(column)).toList(),
                level);
    }

    public String title() {
        return titles.get(0);
    }

    public OptionalDouble levelOf(Target target) {
        return level.apply(target);
    }

    /** Tells whether the numbers are in decibels, and so logarithmic already. */
    public boolean isInDecibels() {
        return unit == FigureUnit.DBI || unit == FigureUnit.DB;
    }

    /** Returns the unit for an axis whose numbers are of about this size. */
    public AxisUnit axisUnit(double size) {
        return switch (unit) {
            case DBI -> new AxisUnit("dBi", 1);
            case DB -> new AxisUnit("dB", 1);
            case DEGREES -> new AxisUnit("°", 1);
            case HERTZ -> AxisUnit.of(Unit.forFrequency(size));
            case METRES -> AxisUnit.of(Unit.forLength(size));
            case FRACTION, SHARE -> new AxisUnit("%", 0.01);
            default -> AxisUnit.NONE;
        };
    }

    /** Returns a number as the window's table shows it, or the reason that there is none. */
    public String text(Cell cell) {
        if (Double.isNaN(cell.number())) {
            return "none: " + cell.remark();
        }
        String number = unit == FigureUnit.DBI ? Typeset.level(cell.number(), "dBi") : unit.text(cell.number());
        return (number + " " + cell.remark()).strip();
    }

    @Override
    public String toString() {
        return id;
    }
}
