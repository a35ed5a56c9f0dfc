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
 */
public final class PlottedFigure {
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

    private final String id;
    private final List<String> titles;
    private final FigureUnit unit;
    private final List<Column> columns;
    private final Function<Target, OptionalDouble> level;

    PlottedFigure(
            String id,
            List<String> titles,
            FigureUnit unit,
            List<Column> columns,
            Function<Target, OptionalDouble> level) {
        this.id = id;
        this.titles = titles;
        this.unit = unit;
        this.columns = columns;
        this.level = level;
    }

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

    /** Returns its name on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return titles.get(0);
    }

    /** Returns the title, and then shorter ones for an axis with little room. */
    public List<String> titles() {
        return titles;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Returns the level that a target asks of this figure, if it asks for one. */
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
