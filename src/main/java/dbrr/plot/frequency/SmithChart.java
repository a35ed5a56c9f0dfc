package dbrr.plot.frequency;

import dbrr.plot.axis.Area;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Outline;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.TextBox;
import dbrr.plot.view.FullResponse;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import javafx.geometry.Point2D;
import org.apache.commons.math3.complex.Complex;

/** A dipole's S11 in the complex plane, over the circles of equal resistance and reactance. */
record SmithChart(FrequencyData data, ChartLook look) {
    /** The resistances and reactances of the grid, over the line's impedance. */
    private static final double[] GRID = {0.2, 0.5, 1, 2, 5};

    private static final int ARC_STEPS = 96;

    ChartSpec spec(Optional<Target> target) {
        ChartSpec spec = new ChartSpec(ChartSpec.NO_SCALE, ChartSpec.NO_SCALE);
        spec.grid = false;
        spec.square = true;
        spec.minHeightEm = 10;
        Optional<FullResponse> own = data.own().fed().filter(any -> look.shows(Part.DESIGN));
        Optional<FullResponse.Point> atDesign = own.flatMap(full -> full.points().stream()
                        .filter(point -> point.hertz() == data.design().frequencyHz())
                        .findAny())
                .filter(any -> look.shows(Part.CURSOR));
        own.map(FullResponse::points).ifPresent(points -> {
            spec.legend.add(Legend.Entry.line(
                    "full solution, up to "
                            + Typeset.frequency(points.get(points.size() - 1).hertz()),
                    FrequencyRole.RESPONSE));
            spec.legend.add(
                    Legend.Entry.marker(Typeset.frequency(points.get(0).hertz()), ChartRole.POINT, Marker.CIRCLE));
        });
        atDesign.ifPresent(point -> spec.legend.add(Legend.Entry.marker(
                FeedPanels.ohms(point.ohms()) + " at " + Typeset.frequency(point.hertz()),
                ChartRole.CURSOR,
                Marker.CIRCLE)));
        target.filter(asked -> asked.bandwidth() > 0 && own.isPresent())
                .ifPresent(asked -> spec.legend.add(Legend.Entry.line("target's band", FrequencyRole.TARGET)));
        spec.legend.add(
                Legend.Entry.swatch("under −10 dB on " + Typeset.ohms(lineOhms(data.design())), FrequencyRole.BAND));
        spec.underCurves = this::paintGrid;
        spec.overCurves = (painter, area) -> {
            data.traces()
                    .forEach(trace -> trace.fed()
                            .ifPresent(full -> painter.polyline(trace.role(), path(area, full, 0, Double.MAX_VALUE))));
            own.ifPresent(full -> {
                target.ifPresent(asked ->
                        painter.polyline(FrequencyRole.TARGET, path(area, full, asked.lowHz(), asked.highHz())));
                painter.marker(
                        Marker.CIRCLE,
                        ChartRole.POINT,
                        pixel(area, full.points().get(0).s11()));
            });
            atDesign.map(point -> pixel(area, point.s11()))
                    .ifPresent(at -> painter.marker(Marker.CIRCLE, ChartRole.CURSOR, at));
            if (data.own().fed().isEmpty()) {
                painter.writeWithHalo(painter.styles()
                        .wrapped(FeedPanels.TO_COME, ChartRole.LABEL, 0.7 * area.width())
                        .at(area.width() / 2, area.height() / 4));
            }
        };
        for (int i = 0; i < data.pins().size(); i++) {
            addPin(spec, i);
        }
        return spec;
    }

    /** Gives a pin that has a curve its key, and its shape at the middle of that curve. */
    private void addPin(ChartSpec spec, int index) {
        for (Trace pin : data.pinned()) {
            if (pin.role() == ChartRole.pin(index) && pin.fed().isPresent()) {
                double ohms = lineOhms(pin.design());
                String line = ohms == lineOhms(data.design()) ? "" : " on " + Typeset.ohms(ohms);
                spec.legend.add(Legend.Entry.pin(index, pin.name() + line, true));
                List<FullResponse.Point> points = pin.fed().get().points();
                Complex middle = points.get(points.size() / 2).s11();
                spec.overCurves = spec.overCurves.then(
                        (painter, area) -> painter.marker(Marker.pin(index), pin.role(), pixel(area, middle)));
            }
        }
    }

    private static double lineOhms(Design design) {
        return FullWave.sourceOf(design).lineOhms();
    }

    static Point2D pixel(Area area, Complex s11) {
        double radius = Math.min(area.width(), area.height()) / 2 - 2;
        return new Point2D(area.width() / 2 + radius * s11.getReal(), area.height() / 2 - radius * s11.getImaginary());
    }

    private static List<Point2D> path(Area area, FullResponse full, double lowHz, double highHz) {
        return full.points().stream()
                .filter(point -> point.hertz() >= lowHz && point.hertz() <= highHz)
                .map(point -> pixel(area, point.s11()))
                .toList();
    }

    private void paintGrid(Painter painter, Area area) {
        double matched = Math.pow(10, MatchedBand.LEVEL_DB / 20);
        painter.shape(
                FrequencyRole.BAND,
                arc(area, share -> new Complex(0, 2 * Math.PI * share).exp().multiply(matched)));
        double line = lineOhms(data.design());
        for (double value : GRID) {
            // The tangent spreads a finite number of steps over all reactances or all resistances.
            painter.polyline(
                    FrequencyRole.SMITH_GRID,
                    arc(area, share -> reflection(value, (1 + value) * Math.tan(Math.PI * (share - 0.5)))));
            for (double reactance : new double[] {value, -value}) {
                painter.polyline(
                        FrequencyRole.SMITH_GRID,
                        arc(area, share -> reflection((1 + value) * Math.tan(Math.PI / 2 * share), reactance)));
            }
        }
        painter.polyline(
                FrequencyRole.SMITH_GRID, List.of(pixel(area, Complex.ONE), pixel(area, Complex.ONE.negate())));
        painter.polyline(ChartRole.FRAME, arc(area, share -> new Complex(0, 2 * Math.PI * share).exp()));
        for (double value : GRID) {
            String ohms = Typeset.number(value * line, 3);
            write(painter, area, ohms, pixel(area, reflection(value, 0)).add(0, 0.6 * painter.em()));
            write(painter, area, "j" + ohms, pixel(area, reflection(0, value)));
            write(painter, area, "−j" + ohms, pixel(area, reflection(0, -value)));
        }
    }

    private static void write(Painter painter, Area area, String text, Point2D centre) {
        TextBox box = painter.styles().box(text, FrequencyRole.SMITH_LABEL);
        painter.writeWithHalo(box.at(
                Math.max(box.width() / 2 + 1, Math.min(area.width() - box.width() / 2 - 1, centre.getX())),
                Math.max(box.height() / 2, Math.min(area.height() - box.height() / 2, centre.getY()))));
    }

    /** Returns S11 for an impedance that is given over the line's. */
    private static Complex reflection(double resistance, double reactance) {
        return new Complex(resistance - 1, reactance).divide(new Complex(resistance + 1, reactance));
    }

    private static List<Point2D> arc(Area area, DoubleFunction<Complex> s11At) {
        return Outline.sampled(ARC_STEPS, share -> pixel(area, s11At.apply(share)));
    }
}
