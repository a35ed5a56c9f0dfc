package dbrr.plot.pattern;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** The E- and H-plane patterns, on Cartesian axes or a half plane, with their half-power points. */
public final class PatternPlot extends Plot<PatternData> {

    public PatternPlot() {
        super(PatternView.TITLE, "Point at an angle to read the levels there.");
    }

    @Override
    protected void draw(PatternData data, @Nullable PatternData before) {
        ChartLook.requireSome(chart.shown(data.curves()));
        ChartSpec spec = data.options().polar() ? polar(data) : cartesian(data);
        spec.note = data.note(chart.look().shows(Part.DESIGN));
        inset(data)
                .ifPresent(inset -> spec.overCurves = spec.overCurves.then((painter, area) -> inset.paint(
                        painter,
                        insetFrame(data, area),
                        (within, own) -> markHalfPower(within, data, 0, own.up(), own::pixel))));
        Stream.of(Polarisation.values())
                .filter(plane ->
                        data.beamwidthDeg(plane).isPresent() && chart.styles().shows(role(plane)))
                .findFirst()
                .ifPresent(plane -> spec.legend.add(new Legend.Entry("Beamwidth:", role(plane), false, null)));
        spec.legend.add(key(data, "E plane", Polarisation.TM));
        spec.legend.add(key(data, "H plane", Polarisation.TE));
        spec.legend.add(Legend.Entry.line("−3 dB", ChartRole.GUIDE));
        for (PatternRole role : List.of(PatternRole.LEAKY_E, PatternRole.LEAKY_H)) {
            if (data.curves().stream().anyMatch(curve -> curve.role() == role)) {
                spec.legend.add(Legend.Entry.line((role == PatternRole.LEAKY_E ? "TM" : "TE") + " leaky wave", role));
            }
        }
        if (data.hasDisc()) {
            spec.legend.add(Legend.Entry.line("E, infinite", PlaneRole.E_PLANE_INFINITE));
            spec.legend.add(Legend.Entry.line("H, infinite", PlaneRole.H_PLANE_INFINITE));
        }
        addPinKeys(spec.legend, data.pins());
        chart.show(spec);
    }

    /** A pin's key has the style of its E plane if that is drawn. Its H plane has markers only in black and white. */
    private void addPinKeys(List<Legend.Entry> legend, List<PinnedDesign> pins) {
        boolean showsEPlane = chart.look().showsCurve("e-plane");
        for (int i = 0; i < pins.size(); i++) {
            String name = pins.get(i).name();
            legend.add(showsEPlane ? Legend.Entry.pin(i, name, true) : Legend.Entry.line(name, ChartRole.pinSecond(i)));
        }
        if (chart.styles().isMonochrome() && !pins.isEmpty()) {
            legend.add(new Legend.Entry("hollow: H plane", ChartRole.pinSecond(0), true, Marker.pin(0)));
        }
    }

    /** An export has no inset where the user has chosen the angles, or has left out the design that it is fitted to. */
    private Optional<BeamInset> inset(PatternData data) {
        ChartLook look = chart.look();
        return data.inset()
                .filter(any -> look.showsCurve(PatternParts.INSET)
                        && look.shows(Part.DESIGN)
                        && look.limits().across().isFree());
    }

    private BeamInset.Frame insetFrame(PatternData data, Area area) {
        List<Curve> curves = chart.shown(data.curves());
        double em = chart.styles().em();
        if (data.options().polar()) {
            PolarGrid grid = grid(data, area);
            return BeamInset.clearOf(curves, grid::pixel, grid.insetFrames(), em);
        }
        return BeamInset.clearOf(curves, area::pixel, BeamInset.beside(area, em), em);
    }

    private static Legend.Entry key(PatternData data, String plane, Polarisation polarisation) {
        OptionalDouble width = data.beamwidthDeg(polarisation);
        return width.isPresent()
                ? new Legend.Entry(
                        plane + " " + Typeset.degrees(width.getAsDouble()),
                        role(polarisation),
                        true,
                        marker(polarisation))
                : Legend.Entry.line(plane, role(polarisation));
    }

    private ChartSpec cartesian(PatternData data) {
        ChartSpec spec = new ChartSpec(Scale.angle(data.maxAngleDeg()), data.levels());
        spec.curves = chart.shown(data.curves());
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
            data.curves().forEach(curve -> grid.curve(painter, curve));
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

    /** Marks each pin's curve with the pin's shape, and the half-power points unless the inset has them. */
    private void mark(Painter painter, PatternData data, Scale levels, PinMarkers.Projection projection) {
        PinMarkers.paint(painter, data.curves(), data.pins().size(), levels, projection);
        double inInset = inset(data).map(inset -> inset.angles().max()).orElse(0.0);
        markHalfPower(painter, data, inInset, levels, projection);
    }

    private static void markHalfPower(
            Painter painter, PatternData data, double fromDeg, Scale levels, PinMarkers.Projection projection) {
        for (Polarisation polarisation : List.of(Polarisation.TM, Polarisation.TE)) {
            double half = data.beamwidthDeg(polarisation).orElse(Double.NaN) / 2;
            if (half > fromDeg && half <= data.maxAngleDeg() && levels.contains(PatternData.HALF_POWER_DB)) {
                for (double angle : new double[] {-half, half}) {
                    painter.marker(
                            marker(polarisation),
                            role(polarisation),
                            projection.pixel(angle, PatternData.HALF_POWER_DB));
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
        BeamInset inset = inset(data).orElse(null);
        BeamInset.Frame frame = insetFrame(data, area);
        if (inset != null && frame.bounds().contains(pixel)) {
            List<Curve> curves = inset.curves();
            Curve ePlane = curves.get(curves.size() - 2);
            int i = ePlane.nearest(
                    inset.area(frame).valueAtX(pixel.getX() - frame.bounds().getMinX()));
            return levels(
                    ePlane.x(i), ePlane.y(i), curves.get(curves.size() - 1).y(i));
        }
        double angle = data.options().polar() ? grid(data, area).angleAt(pixel) : area.valueAtX(pixel.getX());
        if (!(Math.abs(angle) <= data.maxAngleDeg())) {
            return "";
        }
        PatternCuts cuts = data.cuts();
        int i = cuts.ePlane().nearest(Math.abs(angle));
        return levels(
                Math.copySign(cuts.ePlane().x(i), angle),
                cuts.ePlane().y(i),
                cuts.hPlane().y(i));
    }

    private static String levels(double angleDeg, double ePlaneDb, double hPlaneDb) {
        return "θ = " + Typeset.degrees(angleDeg)
                + "\nE plane " + Typeset.level(ePlaneDb, "dB")
                + "\nH plane " + Typeset.level(hPlaneDb, "dB");
    }
}
