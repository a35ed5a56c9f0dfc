package dbrr.plot;

import dbrr.solver.Polarisation;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The poles in the complex kρ plane. The shape gives the kind; TE poles are large and hollow, TM small and solid. */
public final class PolesPlot extends Plot<PolesData> {
    private static final double LEAST_VIEW = 1e-6;
    private static final double HOVER_EM = 1;
    private static final int ARC_STEPS = 180;

    private final Zoom zoom = new Zoom(this, "Whole plane", LEAST_VIEW, this::look);
    private Viewport viewport;

    public PolesPlot() {
        this(Viewport.WHOLE);
    }

    PolesPlot(Viewport viewport) {
        super(
                PlotView.POLES,
                "Point at a pole to read it. The wheel, plus and minus zoom, the arrow keys pan, and 0 shows all.");
        this.viewport = viewport;
    }

    private void look(Viewport view) {
        viewport = view;
        data().ifPresent(this::show);
    }

    @Override
    PolesData adapt(PolesData data) {
        return data.seen(viewport);
    }

    @Override
    void draw(PolesData data, @Nullable PolesData before) {
        double radius = data.radius();
        double widest =
                data.poles().stream().mapToDouble(pole -> Math.abs(pole.beta())).reduce(radius > 1 ? 1 : 0, Math::max);
        double deepest = data.poles().stream().mapToDouble(Pole::alpha).reduce(0, Math::max);
        double reach = 1.05 * Scale.roundUp(widest > 1e-9 * radius ? 1.05 * widest : radius);
        double depth = Scale.roundUp(deepest > 1e-9 * radius ? 1.1 * deepest : radius);
        Scale real = Scale.linear(-reach, reach, "", "Re kρ/k₀ = β/k₀", "β/k₀");
        Scale imaginary = Scale.linear(-depth, 0.12 * depth, "", "Im kρ/k₀ = −α/k₀", "−α/k₀");
        Figure figure =
                new Figure(real.part(viewport.x(), viewport.width()), imaginary.part(viewport.y(), viewport.height()));
        figure.legend.add(Legend.Entry.marker("TM", Ink.POLE_TM, Marker.CIRCLE));
        figure.legend.add(Legend.Entry.marker("TE", Ink.POLE_TE, Marker.CIRCLE));
        data.poles().stream()
                .map(Pole::kind)
                .distinct()
                .sorted()
                .forEach(kind -> figure.legend.add(
                        Legend.Entry.marker(PoleWords.name(kind), Ink.POINT, PoleWords.marker(kind))));
        if (real.max() > 1) {
            figure.legend.add(Legend.Entry.line("light line", Ink.LIGHT_LINE));
        }
        if (Math.hypot(reach, depth) > radius) {
            figure.legend.add(Legend.Entry.marker("not searched", Ink.UNSEARCHED, Marker.SQUARE));
        }
        figure.note = data.poles().isEmpty()
                ? data.description()
                : real.max() > 1 ? "" : "The light line, β = k₀, lies off the plot.";
        figure.underCurves = (pen, area) -> paintPlane(pen, area, radius);
        figure.overCurves = (pen, area) -> paintPoles(pen, area, data.poles());
        zoom.show(viewport);
        chart.show(figure);
    }

    /** Shades what was not searched, and draws the axes and the light line. */
    private static void paintPlane(Pen pen, Area area, double radius) {
        List<Point2D> outside = new ArrayList<>();
        for (int i = 0; i <= ARC_STEPS; i++) {
            double x = Math.max(-radius, Math.min(radius, area.across().valueAt((double) i / ARC_STEPS)));
            double y = area.y(area.up().clamp(-Math.sqrt(radius * radius - x * x)));
            outside.add(new Point2D(area.width() * i / ARC_STEPS, y));
        }
        outside.addAll(List.of(new Point2D(area.width(), area.height()), new Point2D(0, area.height())));
        pen.fill(Ink.UNSEARCHED, outside);
        if (area.contains(0, area.y(0))) {
            pen.rectangle(Ink.FRAME, 0, Math.rint(area.y(0)), area.width(), 1);
        }
        for (double beta : new double[] {-1, 1}) {
            if (area.contains(area.x(beta), 0)) {
                pen.line(Ink.LIGHT_LINE, Pen.snap(area.x(beta)), 0, Pen.snap(area.x(beta)), area.height());
            }
        }
    }

    private static void paintPoles(Pen pen, Area area, List<Pole> poles) {
        for (Ink ink : List.of(Ink.MIRROR_TE, Ink.MIRROR_TM, Ink.POLE_TE, Ink.POLE_TM)) {
            Set<List<Object>> drawn = new HashSet<>();
            for (Pole pole : poles) {
                Point2D at = pixel(pole, area);
                if (ink(pole) == ink
                        && area.contains(at.getX(), at.getY())
                        && drawn.add(List.of(pole.kind(), (int) at.getX(), (int) at.getY()))) {
                    pen.marker(PoleWords.marker(pole.kind()), ink, at.getX(), at.getY());
                }
            }
        }
    }

    private static Ink ink(Pole pole) {
        boolean te = pole.polarisation() == Polarisation.TE;
        if (pole.kind() == PoleKind.MIRROR_IMAGE) {
            return te ? Ink.MIRROR_TE : Ink.MIRROR_TM;
        }
        return te ? Ink.POLE_TE : Ink.POLE_TM;
    }

    static Point2D pixel(Pole pole, Area area) {
        return new Point2D(area.x(pole.beta()), area.y(-pole.alpha()));
    }

    /** The nearest pole of each polarisation, since a TE and a TM pole often share a pixel. */
    @Override
    String describe(PolesData data, Area area, Point2D pixel) {
        List<Pole> near = Stream.of(Polarisation.TM, Polarisation.TE)
                .map(polarisation -> data.poles().stream().filter(pole -> pole.polarisation() == polarisation))
                .flatMap(poles -> nearest(poles, pole -> pixel(pole, area), pixel, HOVER_EM).stream())
                .toList();
        Stream<String> values = near.stream()
                .map(pole -> PoleWords.wavenumber(pole.polarisation(), pole.beta(), pole.alpha()) + " ("
                        + PoleWords.name(pole.kind()) + (pole.isProper() ? ", proper sheet)" : ", improper sheet)"));
        return Stream.concat(values, near.stream().map(Pole::kind).distinct().map(PoleWords::meaning))
                .collect(Collectors.joining("\n"));
    }

    @Override
    boolean press(KeyEvent key, PolesData data) {
        Area area = chart.area();
        switch (key.getCode()) {
            case LEFT -> look(viewport.panned(-0.1, 0));
            case RIGHT -> look(viewport.panned(0.1, 0));
            case DOWN -> look(viewport.panned(0, -0.1));
            case UP -> look(viewport.panned(0, 0.1));
            default -> {
                Point2D origin = new Point2D(area.x(0), area.y(0));
                boolean inView = area.contains(origin.getX(), origin.getY());
                return zoom.press(key, inView ? origin : new Point2D(area.width() / 2, area.height() / 2));
            }
        }
        return true;
    }
}
