package dbrr.plot.study;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.SweepPlot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.TextBox;
import dbrr.plot.view.PlaneRole;
import dbrr.report.PlottedFigure;
import dbrr.report.study.SolvedPoint;
import dbrr.solver.DesignParameter;
import dbrr.text.Typeset;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** Figures one above another against a parameter, with a cursor that sets it. */
public final class StudyPlot extends SweepPlot<StudyData> {
    /** A figure's two curves are named at these shares of the way along them, so that the names keep apart. */
    private static final double[] LABEL_PLACES = {0.25, 0.75};

    private ObjDoubleConsumer<StudyData> onPicked = (data, value) -> {};

    public StudyPlot() {
        super(StudyView.TITLE);
    }

    /** Sets what takes the cursor's value, in SI units. */
    void setOnPicked(ObjDoubleConsumer<StudyData> action) {
        onPicked = action;
    }

    @Override
    protected void report(double position, Scale axis) {
        data().ifPresent(data -> {
            double value = data.unit().value(position);
            if (data.study().parameter().unit() == DesignParameter.Unit.COUNT) {
                // An arrow key's step may be less than a half, and must still reach the next whole number.
                value = isDragging()
                        ? Math.rint(value)
                        : value > data.ownValue() ? Math.ceil(value) : Math.floor(value);
            }
            onPicked.accept(data, value);
        });
    }

    @Override
    protected void draw(StudyData data, @Nullable StudyData before) {
        NavigableMap<Double, SolvedPoint> points = data.points();
        List<FigurePanel> panels = data.figures().stream()
                .map(figure -> panel(data, points, figure))
                .toList();
        ChartSpec spec = ChartSpec.stacked(
                data.axis(), panels.stream().map(panel -> panel.subplot).toList());
        if (before != null && before.parameterName().equals(data.parameterName())) {
            spec.steadySubplotsBy(chart.spec());
        }
        FigurePanel.targetKey(panels).ifPresent(spec.legend::add);
        if (points.values().stream().anyMatch(point -> point.design().isEmpty())) {
            spec.legend.add(Legend.Entry.swatch("no such design", StudyRole.GAP));
        }
        if (data.design().diameterMetres().isPresent() || data.parameterName().equals("aperture")) {
            spec.note = "Disc figures are estimates; others are as if infinite.";
        }
        if (data.isPartial() && isCancelled()) {
            spec.note = (unfinished() + " " + spec.note).strip();
        }
        showWithCursor(spec, data.unit().number(data.ownValue()), "this design");
    }

    private FigurePanel panel(StudyData data, NavigableMap<Double, SolvedPoint> points, PlottedFigure figure) {
        List<SolvedPoint> solved = List.copyOf(points.values());
        List<Double> xs = List.copyOf(points.keySet());
        boolean showsOwn = chart.look().shows(ChartLook.Part.CURSOR)
                && data.study().range().contains(data.ownValue());
        FigurePanel panel = new FigurePanel(
                figure,
                Stream.concat(solved.stream(), Stream.of(data.own()).filter(own -> showsOwn && !isDragging()))
                        .flatMapToDouble(
                                point -> figure.columns().stream().mapToDouble(column -> point.number(column.name()))),
                data.target().filter(any -> chart.look().shows(ChartLook.Part.TARGET)));
        List<PlottedFigure.Column> columns = distinctColumns(figure, solved);
        List<Curve> curves = columns.stream()
                .map(column -> Curve.of(role(columns, column), xs.size(), xs::get, i -> panel.y(solved.get(i), column)))
                .toList();
        // A line between the few points of a cancelled study must not pass for the curve.
        boolean marksEveryPoint =
                data.study().parameter().unit() == DesignParameter.Unit.COUNT || (data.isPartial() && isCancelled());
        boolean isEmpty =
                curves.stream().flatMapToDouble(Curve::values).findAny().isEmpty();
        panel.subplot.curves = curves;
        panel.subplot.underCurves = (painter, area) -> shadeGaps(painter, area, xs, solved);
        panel.subplot.overCurves = panel.subplot.overCurves.then((painter, area) -> {
            for (int i = 0; i < curves.size(); i++) {
                FigurePanel.markPoints(painter, area, curves.get(i), marksEveryPoint);
                if (curves.size() > 1) {
                    name(painter, area, curves, i, columns.get(i).label());
                }
                if (showsOwn) {
                    double x = data.unit().number(data.ownValue());
                    area.mark(painter, Marker.CIRCLE, ChartRole.POINT, x, panel.y(data.own(), columns.get(i)));
                }
            }
            if (isEmpty) {
                String why = data.isPartial() ? unfinished() : whyEmpty(figure, solved.get(solved.size() / 2));
                painter.writeWithHalo(painter.styles()
                        .balanced(why, StudyRole.REMARK, area.width() - painter.em())
                        .at(area.width() / 2, area.height() / 2));
            }
        });
        return panel;
    }

    private static String whyEmpty(PlottedFigure figure, SolvedPoint point) {
        return point.design().isEmpty()
                ? "No design exists in this range. Point at it to read why."
                : figure.title() + ": "
                        + point.cell(figure.columns().get(0).name()).remark() + ".";
    }

    /** Leaves out a column that only repeats the one before, as the passive bandwidth does for a real material. */
    private static List<PlottedFigure.Column> distinctColumns(PlottedFigure figure, List<SolvedPoint> points) {
        Set<List<Double>> seen = new HashSet<>();
        return figure.columns().stream()
                .filter(column -> seen.add(points.stream()
                        .map(point -> point.number(column.name()))
                        .toList()))
                .toList();
    }

    private static StyleRole role(List<PlottedFigure.Column> columns, PlottedFigure.Column column) {
        return switch (column.label()) {
            case "E", "TM" -> PlaneRole.E_PLANE;
            case "H", "TE" -> PlaneRole.H_PLANE;
            default -> columns.indexOf(column) == 0 ? StudyRole.FIGURE : StudyRole.SECOND_FIGURE;
        };
    }

    /** Writes a curve's name beside it, by preference on the side away from the figure's other curve. */
    private static void name(Painter painter, Area area, List<Curve> curves, int index, String name) {
        Curve curve = curves.get(index);
        int[] seen = IntStream.range(0, curve.size())
                .filter(i -> area.contains(area.x(curve.x(i)), area.y(curve.y(i))))
                .toArray();
        if (seen.length > 0) {
            int i = seen[(int) (LABEL_PLACES[index % LABEL_PLACES.length] * seen.length)];
            double away = curves.get((index + 1) % curves.size()).y(i) > curve.y(i) ? 1 : -1;
            TextBox label = painter.styles().box(name, StudyRole.REMARK);
            double x =
                    Math.max(label.width() / 2 + 1, Math.min(area.width() - label.width() / 2 - 1, area.x(curve.x(i))));
            DoubleStream.of(away, -away)
                    .mapToObj(side -> label.beside(x, area.y(curve.y(i)), 0, side, 0.25 * painter.em()))
                    .filter(box -> box.isInside(area.width(), area.height()))
                    .findFirst()
                    .ifPresent(painter::writeWithHalo);
        }
    }

    /** Shades each run of missing designs, out to halfway to the nearest design on each side. */
    private static void shadeGaps(Painter painter, Area area, List<Double> xs, List<SolvedPoint> points) {
        IntToDoubleFunction edgeBefore = i -> Math.max(
                0,
                Math.min(
                        area.width(),
                        (area.x(xs.get(Math.max(0, i - 1))) + area.x(xs.get(Math.min(xs.size() - 1, i)))) / 2));
        int start = 0;
        for (int i = 0; i <= points.size(); i++) {
            if (i == points.size() || points.get(i).design().isPresent()) {
                if (start < i) {
                    double left = edgeBefore.applyAsDouble(start);
                    painter.rectangle(StudyRole.GAP, left, 0, edgeBefore.applyAsDouble(i) - left, area.height());
                }
                start = i + 1;
            }
        }
    }

    @Override
    protected String describe(StudyData data, Area area, Point2D pixel) {
        return data.points().entrySet().stream()
                .min(Comparator.comparingDouble(entry -> Math.abs(area.x(entry.getKey()) - pixel.getX())))
                .map(entry -> {
                    SolvedPoint point = entry.getValue();
                    int digits = Math.max(Typeset.DIGITS, area.across().digitsAt(entry.getKey()) - 1);
                    return data.parameterTitle() + " = "
                            + data.unit().text(data.unit().value(entry.getKey()), digits) + "\n"
                            + (point.design().isEmpty()
                                    ? Typeset.symbols(point.whyMissing())
                                    : data.figures().stream().map(point::text).collect(Collectors.joining("\n")));
                })
                .orElse("");
    }
}
