package dbrr.plot.study;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.Plot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.study.TradeOffData.Choice;
import dbrr.report.PlottedFigure;
import dbrr.report.kind.AntennaDescription;
import dbrr.report.study.SolvedPoint;
import dbrr.report.study.TradeOff;
import dbrr.report.study.TradeOffKind;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A curve for each kind of antenna against the directivity, in a panel for each figure. A click adopts a design. */
public final class TradeOffPlot extends Plot<TradeOffData> {
    /** The pointer is on a curve if it is this near, in em. */
    private static final double ON_CURVE_EM = 0.7;

    /** A plot that is lower than this, in em, has no room for the sentence under its legend. */
    private static final double NOTE_FROM_EM = 28;

    private List<FigurePanel> panels = List.of();
    private boolean isDrawnTall;
    private Consumer<Design> onChosen = design -> {};

    // Its handlers run only on events, which come after it is built.
    @SuppressWarnings("this-escape")
    public TradeOffPlot() {
        super(
                TradeOffView.TITLE,
                "Point between the curves to compare the kinds, and click a curve to use that design."
                        + " The arrow keys go from design to design.");
        heightProperty().addListener((property, before, now) -> {
            if (isTall() != isDrawnTall) {
                data().ifPresent(this::show);
            }
        });
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                choiceAt(event).map(Choice::design).ifPresent(onChosen);
            }
        });
        addEventHandler(
                MouseEvent.MOUSE_MOVED, event -> setCursor(choiceAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    }

    private boolean isTall() {
        return getHeight() >= NOTE_FROM_EM * chart.styles().em();
    }

    void setOnChosen(Consumer<Design> action) {
        onChosen = action;
    }

    @Override
    protected void draw(TradeOffData data, @Nullable TradeOffData before) {
        Optional<Target> target = data.target().filter(any -> chart.look().shows(ChartLook.Part.TARGET));
        List<TradeOffKind> kinds = Stream.of(TradeOffKind.values())
                .filter(kind -> chart.styles().shows(StudyRole.of(kind)))
                .toList();
        ChartLook.requireSome(kinds);
        Scale axis = Scale.linear(
                TradeOff.LEAST_DBI - 0.5,
                TradeOff.MOST_DBI + 0.5,
                "dBi",
                "Directivity at " + data.frequency(),
                "Directivity");
        panels = data.figures().stream()
                .map(figure -> panel(data, kinds, figure, axis, target))
                .toList();
        ChartSpec spec = ChartSpec.stacked(
                axis, panels.stream().map(panel -> panel.subplot).toList());
        kinds.forEach(kind -> spec.legend.add(Legend.Entry.line(kind.title(), StudyRole.of(kind))));
        List<Legend.Entry> marks = new ArrayList<>();
        for (int i = 0; i < data.marks().size(); i++) {
            String name = name(data, data.marks().get(i), axis);
            marks.add(
                    i == 0
                            ? Legend.Entry.marker(name, StudyRole.THIS_DESIGN, Marker.CIRCLE)
                            : Legend.Entry.pin(i - 1, name, false));
        }
        target.ifPresent(wanted -> {
            marks.add(Legend.Entry.line("target", StudyRole.TARGET_LEVEL));
            spec.subplots.forEach(subplot -> subplot.underCurves = (painter, area) -> {
                double x = area.x(wanted.directivityDbi());
                if (area.contains(x, 0)) {
                    painter.line(StudyRole.TARGET_LEVEL, x, 0, x, area.height());
                }
            });
        });
        spec.legend.addAll(marks);
        spec.optionalEntries = List.of(marks);
        isDrawnTall = isTall();
        if (data.isPartial() && isCancelled()) {
            spec.note = unfinished();
        } else if (isDrawnTall) {
            double dbi = target.map(Target::directivityDbi)
                    .orElse(data.marks().get(0).dbi());
            spec.note =
                    data.tradeOff().summaryAt(dbi).map(Typeset::keptTogether).orElse("");
        }
        chart.show(spec);
    }

    /** A mark's name says so if it cannot be seen, is for another frequency than the curves, or stands for a disc. */
    private static String name(TradeOffData data, TradeOffData.Mark mark, Scale axis) {
        Design design = mark.point().design().orElseThrow();
        double hertz = design.frequencyHz();
        if (!axis.contains(mark.dbi())) {
            return mark.name() + " (off chart)";
        }
        return mark.name()
                + (design.diameterMetres().isPresent() ? " if infinite" : "")
                + (hertz == data.design().frequencyHz() ? "" : " (" + Typeset.frequency(hertz) + ")");
    }

    private FigurePanel panel(
            TradeOffData data, List<TradeOffKind> kinds, PlottedFigure figure, Scale axis, Optional<Target> target) {
        PlottedFigure.Column column = figure.columns().get(0);
        Stream<SolvedPoint> shown = Stream.concat(
                kinds.stream().flatMap(kind -> data.tradeOff().points(kind).values().stream()),
                data.marks().stream().filter(mark -> axis.contains(mark.dbi())).map(TradeOffData.Mark::point));
        FigurePanel panel = new FigurePanel(figure, shown.mapToDouble(point -> point.number(column.name())), target);
        List<Curve> curves = kinds.stream()
                .map(kind -> curve(data, kind, point -> panel.y(point, column)))
                .toList();
        panel.subplot.curves = curves;
        panel.subplot.overCurves = panel.subplot.overCurves.then((painter, area) -> {
            curves.forEach(curve -> FigurePanel.markPoints(painter, area, curve, false));
            for (int i = data.marks().size() - 1; i >= 0; i--) {
                TradeOffData.Mark mark = data.marks().get(i);
                area.mark(
                        painter,
                        i == 0 ? Marker.CIRCLE : Marker.pin(i - 1),
                        i == 0 ? StudyRole.THIS_DESIGN : ChartRole.pin(i - 1),
                        mark.dbi(),
                        panel.y(mark.point(), column));
            }
        });
        return panel;
    }

    private static Curve curve(TradeOffData data, TradeOffKind kind, ToDoubleFunction<SolvedPoint> y) {
        List<Map.Entry<Integer, SolvedPoint>> points =
                List.copyOf(data.tradeOff().points(kind).entrySet());
        return Curve.of(
                StudyRole.of(kind),
                points.size(),
                i -> points.get(i).getKey(),
                i -> y.applyAsDouble(points.get(i).getValue()));
    }

    private static int dbiAt(Area area, Point2D pixel) {
        return (int) Math.max(TradeOff.LEAST_DBI, Math.min(TradeOff.MOST_DBI, Math.round(area.valueAtX(pixel.getX()))));
    }

    /** Returns the index of the panel that is nearest to a pixel of the area. */
    private int panelAt(Point2D pixel) {
        return (int) Math.max(
                0,
                Math.min(
                        panels.size() - 1,
                        panels.size() * pixel.getY() / chart.area().height()));
    }

    /** Returns the point of the screen at which a kind's design lies in a panel. */
    public Point2D screenPointOf(int panel, TradeOffKind kind, int dbi) {
        return onScreen(chart.area().x(dbi), pixelY(panel, curveIn(panel, kind).at(dbi)));
    }

    /** Only an export leaves kinds out, so in the window each has its curve. */
    private Curve curveIn(int panel, TradeOffKind kind) {
        return panels.get(panel)
                .subplot
                .curves
                .get(List.of(TradeOffKind.values()).indexOf(kind));
    }

    private double pixelY(int panel, double value) {
        Rectangle2D bounds = chart.subplotBounds(panel);
        return bounds.getMaxY()
                - bounds.getHeight() * chart.spec().subplots.get(panel).up.fraction(value);
    }

    private Optional<Choice> choiceAt(MouseEvent event) {
        return data().flatMap(data -> choiceAt(data, inArea(event.getX(), event.getY())));
    }

    /** Returns the design at the nearest whole dBi, on the curve that a pixel lies on. */
    private Optional<Choice> choiceAt(TradeOffData data, Point2D pixel) {
        Area area = chart.area();
        int panel = panelAt(pixel);
        int dbi = dbiAt(area, pixel);
        if (!area.contains(pixel)) {
            return Optional.empty();
        }
        Function<Choice, Point2D> onCurve = choice -> {
            Curve curve = curveIn(panel, choice.kind());
            double between = curve.at(area.valueAtX(pixel.getX()));
            return new Point2D(pixel.getX(), pixelY(panel, Double.isNaN(between) ? curve.at(dbi) : between));
        };
        return nearest(data.choices().filter(choice -> choice.dbi() == dbi), onCurve, pixel, ON_CURVE_EM);
    }

    /** Left and right go along the present design's curve, and up and down go to the next kind. */
    @Override
    protected boolean press(KeyEvent key, TradeOffData data) {
        if (!key.getCode().isArrowKey()) {
            return false;
        }
        boolean alongCurve = key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT;
        int step = key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.UP ? -1 : 1;
        data.neighbour(alongCurve, step).map(Choice::design).ifPresent(onChosen);
        return true;
    }

    /** On a curve it describes that design. Elsewhere it lists every kind's figure at that directivity. */
    @Override
    protected String describe(TradeOffData data, Area area, Point2D pixel) {
        Optional<Choice> choice = choiceAt(data, pixel);
        if (choice.isPresent()) {
            Choice chosen = choice.get();
            return Typeset.capitalised(chosen.kind().title()) + ", " + chosen.dbi() + " dBi: click to use it\n"
                    + TradeOff.FIGURES.stream().map(chosen.point()::text).collect(Collectors.joining("\n")) + "\n"
                    + AntennaDescription.of(chosen.design()).summary();
        }
        int dbi = dbiAt(area, pixel);
        PlottedFigure figure = data.figures().get(panelAt(pixel));
        StringBuilder text = new StringBuilder(figure.title() + " at " + dbi + " dBi");
        for (TradeOffKind kind : TradeOffKind.values()) {
            SolvedPoint point = data.tradeOff().points(kind).get(dbi);
            String value = point == null
                    ? "not solved" + (isCancelled() ? "" : " yet")
                    : point.design().isEmpty()
                            ? "none found"
                            : figure.text(point.cell(figure.columns().get(0).name()));
            text.append('\n').append(kind.title()).append(": ").append(value);
        }
        return text.append("\nClick a curve to use its design.").toString();
    }
}
