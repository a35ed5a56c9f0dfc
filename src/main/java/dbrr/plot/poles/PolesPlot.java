package dbrr.plot.poles;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.LabelPlacer;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.Zoom;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.TextBox;
import dbrr.plot.view.PoleWords;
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
    private static final double MIN_VIEW = 1e-6;
    private static final double HOVER_EM = 1;
    private static final int ARC_STEPS = 180;

    private final Zoom zoom = new Zoom(this, "Whole plane", MIN_VIEW, this::look);
    private Viewport viewport;

    public PolesPlot() {
        this(Viewport.WHOLE);
    }

    public PolesPlot(Viewport viewport) {
        super(
                PolesView.TITLE,
                "Point at a pole to read it. Zoom with the wheel or the + and − keys, pan with the arrow keys, and press 0 to see every pole.");
        this.viewport = viewport;
    }

    private void look(Viewport view) {
        viewport = view;
        data().ifPresent(this::show);
    }

    @Override
    public PolesData adapt(PolesData data) {
        return data.seen(viewport);
    }

    @Override
    protected void draw(PolesData data, @Nullable PolesData before) {
        double radius = data.radius();
        double widest =
                data.poles().stream().mapToDouble(pole -> Math.abs(pole.beta())).reduce(radius > 1 ? 1 : 0, Math::max);
        double deepest = data.poles().stream().mapToDouble(Pole::alpha).reduce(0, Math::max);
        double reach = 1.05 * Scale.roundUp(widest > 1e-9 * radius ? 1.05 * widest : radius);
        double depth = Scale.roundUp(deepest > 1e-9 * radius ? 1.1 * deepest : radius);
        Scale real = chart.look().limits().across(Scale.linear(-reach, reach, "", "Re kρ/k₀ = β/k₀", "β/k₀"));
        Scale imaginary = chart.look().limits().up(Scale.linear(-depth, 0.12 * depth, "", "Im kρ/k₀ = −α/k₀", "−α/k₀"));
        ChartSpec spec = new ChartSpec(
                real.part(viewport.x(), viewport.width()), imaginary.part(viewport.y(), viewport.height()));
        spec.legend.addAll(key(data));
        boolean lightLine = real.contains(1) || real.contains(-1);
        if (lightLine) {
            spec.legend.add(Legend.Entry.line("light line", PolesRole.LIGHT_LINE));
        }
        if (Math.hypot(Math.max(-real.min(), real.max()), imaginary.min()) > radius) {
            spec.legend.add(Legend.Entry.swatch("not searched", PolesRole.UNSEARCHED));
        }
        spec.note = data.poles().isEmpty()
                ? data.description()
                : lightLine ? "" : "The light line, β = k₀, lies off the plot.";
        spec.underCurves = (painter, area) -> paintPlane(painter, area, radius);
        spec.overCurves = (painter, area) -> {
            markDominant(painter, area, data);
            paintPoles(painter, area, data.poles());
        };
        zoom.show(viewport);
        chart.show(spec);
    }

    /** The samples of TM and TE have the leaky poles' shape, so those need no entry of their own. */
    private static List<Legend.Entry> key(PolesData data) {
        List<PoleKind> kinds =
                data.poles().stream().map(Pole::kind).distinct().sorted().toList();
        String leaky = kinds.contains(PoleKind.LEAKY) ? PoleWords.name(PoleKind.LEAKY) + " " : "";
        List<Legend.Entry> key = new ArrayList<>();
        key.add(Legend.Entry.marker(leaky + "TM", PolesRole.POLE_TM, Marker.CIRCLE));
        key.add(Legend.Entry.marker(leaky + "TE", PolesRole.POLE_TE, Marker.CIRCLE));
        if (!data.dominant().isEmpty()) {
            key.add(Legend.Entry.marker("dominant", PolesRole.DOMINANT_KEY, Marker.CIRCLE));
        }
        kinds.stream()
                .filter(kind -> kind != PoleKind.LEAKY)
                .forEach(kind ->
                        key.add(Legend.Entry.marker(PoleWords.name(kind), ChartRole.POINT, PoleWords.marker(kind))));
        return key;
    }

    /** Highlights the dominant poles, and names them where no pole is covered: once, if their highlights touch. */
    private void markDominant(Painter painter, Area area, PolesData data) {
        double size = painter.styles().markerSize(PolesRole.DOMINANT);
        List<Pole> seen = data.dominant().stream()
                .filter(pole -> area.contains(pixel(pole, area)))
                .toList();
        List<Point2D> places = seen.stream().map(pole -> pixel(pole, area)).toList();
        LabelPlacer labels = new LabelPlacer(area, 0);
        chart.cornerControlRoom().ifPresent(labels::keepClear);
        for (Pole pole : data.poles()) {
            double room = seen.contains(pole) ? 1.4 * size : size;
            labels.keepClear(TextBox.blank(pixel(pole, area), room, room));
        }
        places.forEach(at -> painter.marker(Marker.CIRCLE, PolesRole.DOMINANT, at));
        if (places.size() == 2 && places.get(0).distance(places.get(1)) < 2 * size) {
            Point2D middle = places.get(0).midpoint(places.get(1));
            name(painter, labels, "the beam's poles", middle, size + middle.distance(places.get(0)));
        } else {
            for (Pole pole : seen) {
                name(painter, labels, "the beam's " + pole.polarisation() + " pole", pixel(pole, area), size);
            }
        }
        labels.placed().forEach(painter::writeWithHalo);
    }

    private static void name(Painter painter, LabelPlacer labels, String text, Point2D at, double radius) {
        TextBox label = painter.styles().box(text, PolesRole.BEAM_LABEL);
        labels.place(LabelPlacer.around(label, at.getX(), at.getY(), radius + 0.3 * painter.em()));
    }

    /** Shades what was not searched, and draws the axes and the light line. */
    private static void paintPlane(Painter painter, Area area, double radius) {
        List<Point2D> outside = new ArrayList<>();
        for (int i = 0; i <= ARC_STEPS; i++) {
            double x = Math.max(-radius, Math.min(radius, area.across().valueAt((double) i / ARC_STEPS)));
            double y = area.y(area.up().clamp(-Math.sqrt(radius * radius - x * x)));
            outside.add(new Point2D(area.width() * i / ARC_STEPS, y));
        }
        outside.addAll(List.of(new Point2D(area.width(), area.height()), new Point2D(0, area.height())));
        painter.fill(PolesRole.UNSEARCHED, outside);
        if (area.contains(0, area.y(0))) {
            painter.horizontalRule(ChartRole.FRAME, area.y(0), 0, area.width());
        }
        for (double beta : new double[] {-1, 1}) {
            if (area.contains(area.x(beta), 0)) {
                painter.line(
                        PolesRole.LIGHT_LINE, painter.snap(area.x(beta)), 0, painter.snap(area.x(beta)), area.height());
            }
        }
    }

    private static void paintPoles(Painter painter, Area area, List<Pole> poles) {
        for (StyleRole role : List.of(PolesRole.MIRROR_TE, PolesRole.MIRROR_TM, PolesRole.POLE_TE, PolesRole.POLE_TM)) {
            Set<List<Object>> drawn = new HashSet<>();
            for (Pole pole : poles) {
                Point2D at = pixel(pole, area);
                if (role(pole) == role
                        && area.contains(at)
                        && drawn.add(List.of(pole.kind(), (int) at.getX(), (int) at.getY()))) {
                    painter.marker(PoleWords.marker(pole.kind()), role, at);
                }
            }
        }
    }

    private static StyleRole role(Pole pole) {
        boolean te = pole.polarisation() == Polarisation.TE;
        if (pole.kind() == PoleKind.MIRROR_IMAGE) {
            return te ? PolesRole.MIRROR_TE : PolesRole.MIRROR_TM;
        }
        return te ? PolesRole.POLE_TE : PolesRole.POLE_TM;
    }

    private static Point2D pixel(Pole pole, Area area) {
        return area.pixel(pole.beta(), -pole.alpha());
    }

    /** The nearest pole of each polarisation, since a TE and a TM pole often share a pixel. */
    @Override
    protected String describe(PolesData data, Area area, Point2D pixel) {
        List<Pole> near = Stream.of(Polarisation.TM, Polarisation.TE)
                .map(polarisation -> data.poles().stream().filter(pole -> pole.polarisation() == polarisation))
                .flatMap(poles -> nearest(poles, pole -> pixel(pole, area), pixel, HOVER_EM).stream())
                .toList();
        Stream<String> values = near.stream()
                .map(pole -> PoleWords.wavenumber(pole.polarisation(), pole.beta(), pole.alpha()) + " ("
                        + (data.dominant().contains(pole) ? "dominant, " : "") + PoleWords.name(pole.kind()) + ")");
        Stream<String> meanings = near.stream()
                .map(pole -> PoleWords.meaning(pole.kind())
                        + (pole.isProper()
                                ? " Its field decays with height (proper)."
                                : " Its field does not decay with height (improper)."));
        return Stream.concat(values, meanings.distinct()).collect(Collectors.joining("\n"));
    }

    @Override
    protected boolean press(KeyEvent key, PolesData data) {
        Area area = chart.area();
        Point2D origin = area.pixel(0, 0);
        return zoom.pressOrPan(key, area.contains(origin) ? origin : new Point2D(area.width() / 2, area.height() / 2));
    }
}
