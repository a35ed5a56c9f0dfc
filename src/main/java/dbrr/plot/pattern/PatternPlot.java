package dbrr.plot.pattern;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.Plot;
import dbrr.plot.curve.Curve;
import dbrr.plot.curve.PinMarkers;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PatternCuts;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.PlaneRole;
import dbrr.solver.Polarisation;
import dbrr.text.Typeset;
import java.util.List;
import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** The E- and H-plane patterns, on Cartesian axes or a half plane, with their half-power points. */
public final class PatternPlot extends Plot<PatternData> {

    public PatternPlot() {
        super(PatternView.TITLE, "Point at an angle to read the levels there.");
    }

    @Override
    protected void draw(PatternData data, @Nullable PatternData before) {
        ChartSpec spec = data.options().polar() ? polar(data) : cartesian(data);
        spec.note = data.note();
        spec.legend.add(key(data, "E plane", Polarisation.TM));
        spec.legend.add(key(data, "H plane", Polarisation.TE));
        spec.legend.add(Legend.Entry.line("−3 dB", ChartRole.GUIDE));
        for (PatternRole role : List.of(PatternRole.LEAKY_E, PatternRole.LEAKY_H)) {
            if (data.curves().stream().anyMatch(curve -> curve.role() == role)) {
                spec.legend.add(Legend.Entry.line((role == PatternRole.LEAKY_E ? "TM" : "TE") + " leaky wave", role));
            }
        }
        if (data.hasDisc() && chart.look().shows(Part.INFINITE)) {
            spec.legend.add(Legend.Entry.line("E, infinite", PlaneRole.E_PLANE_INFINITE));
            spec.legend.add(Legend.Entry.line("H, infinite", PlaneRole.H_PLANE_INFINITE));
        }
        spec.legend.addAll(
                Legend.Entry.pins(data.pins().stream().map(PinnedDesign::name).toList(), "H plane", chart.styles()));
        chart.show(spec);
    }

    private static Legend.Entry key(PatternData data, String plane, Polarisation polarisation) {
        OptionalDouble width = data.beamwidthDeg(polarisation);
        return width.isPresent()
                ? new Legend.Entry(
                        plane + ", beamwidth " + Typeset.degrees(width.getAsDouble()),
                        role(polarisation),
                        true,
                        marker(polarisation))
                : Legend.Entry.line(plane, role(polarisation));
    }

    private List<Curve> curves(PatternData data) {
        return data.curves().stream()
                .filter(curve -> chart.look().shows(Part.INFINITE)
                        || (curve.role() != PlaneRole.E_PLANE_INFINITE && curve.role() != PlaneRole.H_PLANE_INFINITE))
                .toList();
    }

    private ChartSpec cartesian(PatternData data) {
        ChartSpec spec = new ChartSpec(Scale.angle(data.maxAngleDeg()), data.levels());
        spec.curves = curves(data);
        spec.underCurves = (painter, area) -> {
            double y = painter.snap(area.y(PatternData.HALF_POWER_DB));
            painter.line(ChartRole.GUIDE, 0, y, area.width(), y);
        };
        spec.overCurves = (painter, area) -> mark(painter, data, area.up(), area::pixel);
        return spec;
    }

    private ChartSpec polar(PatternData data) {
        ChartSpec spec = new ChartSpec(
                ChartSpec.NO_SCALE,
                Scale.linear(data.levels().min(), data.levels().max(), "dB"));
        spec.minHeightEm = 9;
        spec.overCurves = (painter, area) -> {
            PolarGrid grid = grid(data, area);
            grid.paint(painter);
            if (area.up().contains(PatternData.HALF_POWER_DB)) {
                grid.ring(painter, ChartRole.GUIDE, PatternData.HALF_POWER_DB);
            }
            curves(data).forEach(curve -> grid.curve(painter, curve));
            mark(painter, data, area.up(), grid::pixel);
        };
        return spec;
    }

    private PolarGrid grid(PatternData data, Area area) {
        return new PolarGrid(
                chart.styles(),
                area,
                data.maxAngleDeg(),
                data.levels().between(area.up().min(), area.up().max()));
    }

    /** Marks the half-power points, and each pin's curve with the pin's shape. */
    private static void mark(Painter painter, PatternData data, Scale levels, PinMarkers.Projection projection) {
        PinMarkers.paint(painter, data.curves(), data.pins().size(), levels, projection);
        for (Polarisation polarisation : List.of(Polarisation.TM, Polarisation.TE)) {
            double half = data.beamwidthDeg(polarisation).orElse(Double.NaN) / 2;
            if (half <= data.maxAngleDeg() && levels.contains(PatternData.HALF_POWER_DB)) {
                for (double angle : new double[] {-half, half}) {
                    Point2D at = projection.pixel(angle, PatternData.HALF_POWER_DB);
                    painter.marker(marker(polarisation), role(polarisation), at.getX(), at.getY());
                }
            }
        }
    }

    private static StyleRole role(Polarisation polarisation) {
        return polarisation == Polarisation.TM ? PlaneRole.E_PLANE : PlaneRole.H_PLANE;
    }

    private static Marker marker(Polarisation polarisation) {
        return polarisation == Polarisation.TM ? Marker.CIRCLE : Marker.CROSS;
    }

    @Override
    protected String describe(PatternData data, Area area, Point2D pixel) {
        double angle = data.options().polar() ? grid(data, area).angleAt(pixel) : area.valueAtX(pixel.getX());
        if (!(Math.abs(angle) <= data.maxAngleDeg())) {
            return "";
        }
        PatternCuts cuts = data.cuts();
        int i = cuts.ePlane().nearest(Math.abs(angle));
        return "θ = " + Typeset.degrees(Math.copySign(cuts.ePlane().x(i), angle))
                + "\nE plane " + Typeset.level(cuts.ePlane().y(i), "dB")
                + "\nH plane " + Typeset.level(cuts.hPlane().y(i), "dB");
    }
}
