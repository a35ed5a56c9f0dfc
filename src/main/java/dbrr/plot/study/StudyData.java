package dbrr.plot.study;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.ViewData;
import dbrr.report.DesignText;
import dbrr.report.PlottedFigure;
import dbrr.report.study.SolvedPoint;
import dbrr.report.study.Study;
import dbrr.report.study.StudyRange;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.text.AxisUnit;
import dbrr.text.Typeset;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A study, and the figures of it that are drawn.
 *
 * @param design the present one, which during a drag of the cursor has moved along the study
 * @param own the figures of that design
 * @param hasOwnRange false if the user gave the ends of the range
 */
public record StudyData(
        Design design,
        SolvedPoint own,
        Study study,
        boolean hasOwnRange,
        List<PlottedFigure> figures,
        Optional<Target> target)
        implements ViewData {
    @Override
    public String title() {
        return "Study of " + parameterName();
    }

    @Override
    public boolean isPartial() {
        return !study.samples().isComplete();
    }

    /** Returns the unit of the horizontal axis. */
    public AxisUnit unit() {
        StudyRange range = study.range();
        return AxisUnit.of(study.parameter(), Math.max(range.from(), range.to() / (range.logarithmic() ? 100 : 1)));
    }

    String parameterName() {
        return study.parameter().name();
    }

    String parameterTitle() {
        return Study.title(study.parameter());
    }

    Scale axis() {
        StudyRange range = study.range();
        return new Scale(
                range.logarithmic() ? Scale.Kind.LOG : Scale.Kind.LINEAR,
                unit().number(range.from()),
                unit().number(range.to()),
                unit().symbol(),
                List.of(
                        parameterTitle()
                                + study.condition().map(words -> ", " + words).orElse(""),
                        parameterTitle()));
    }

    /** Returns the present value of the parameter, in SI units. */
    double ownValue() {
        return design.parameter(parameterName()).value();
    }

    /** Returns the points that are solved, by their place on the axis. The present design is not among them. */
    NavigableMap<Double, SolvedPoint> points() {
        NavigableMap<Double, SolvedPoint> points = new TreeMap<>();
        AxisUnit unit = unit();
        for (int i = 0; i < study.values().size(); i++) {
            double x = unit.number(study.values().get(i));
            study.samples().get(i).ifPresent(point -> points.put(x, point));
        }
        return points;
    }

    @Override
    public String description() {
        return FigurePanel.titles(figures) + " against "
                + FigurePanel.inSentence(axis().names().get(0)) + ", from "
                + unit().text(study.range().from(), Typeset.DIGITS) + " to "
                + unit().text(study.range().to(), Typeset.DIGITS) + ".";
    }

    @Override
    public String caption() {
        return description() + " At the cursor: " + DesignText.of(design) + ".";
    }

    @Override
    public DataTable table() {
        return new DataTable(Study.csvHeader(), study.csvRows());
    }

    @Override
    public Plot<?> newPlot() {
        return new StudyPlot().showing(this);
    }
}
