package dbrr.plot.pattern;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.curve.Curve;
import dbrr.plot.curve.CurvePaths;
import dbrr.plot.curve.PinMarkers;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.draw.TextBox;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.PlaneRole;
import dbrr.solver.Polarisation;
import dbrr.solver.design.BeamShape;
import dbrr.solver.radiation.FarField;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * A beam that is too narrow to have a shape on the ±90° axis, drawn again over its own few angles. The full axis stays in
 * view beside it, to show how narrow it is.
 *
 * @param angles the inset's own axis
 * @param curves level against angle, from the lowest layer to the highest
 */
record BeamInset(Scale angles, List<Curve> curves) {
    /** A beam that fits within this angle of broadside, skirts and all, is only a few pixels wide at its half-power points. */
    private static final double MAX_REACH_DEG = 10;

    private static final int POINTS_A_SIDE = 64;

    /** The sizes that are tried on Cartesian axes, as shares of the area. */
    private static final List<Dimension2D> SIZES =
            List.of(new Dimension2D(0.38, 0.5), new Dimension2D(0.33, 0.42), new Dimension2D(0.28, 0.33));

    /** They are tried at the top, and then a tenth of the area lower at a time, at this many heights. */
    private static final int HEIGHTS = 4;

    /** The room under an inset for its label. */
    private static final double LABEL_EM = 1.4;

    /** Stands in for the level of an exact null. */
    private static final double LOWEST_DB = -300;

    /**
     * Returns the inset for a far field, if its beam is narrow in either plane.
     *
     * @param showing the inset before this one, whose angles are kept while they suit, so that the beam is seen to change
     */
    static Optional<BeamInset> of(FarField field, List<PinnedDesign> pins, Optional<BeamInset> showing) {
        OptionalDouble reach = Stream.of(Polarisation.values())
                .mapToDouble(plane -> beamReachDeg(field, List.of(plane)))
                .filter(angle -> angle <= MAX_REACH_DEG)
                .max();
        if (reach.isEmpty()) {
            return Optional.empty();
        }
        double needed = reach.getAsDouble();
        double maxDeg = showing.map(inset -> inset.angles.max())
                .filter(kept -> kept >= 0.6 * needed && kept <= 3 * needed)
                .orElse(Scale.step(0.8 * needed));
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < pins.size(); i++) {
            curves.add(cut(pins.get(i).farField(), Polarisation.TE, ChartRole.pinSecond(i), maxDeg));
            curves.add(cut(pins.get(i).farField(), Polarisation.TM, ChartRole.pin(i), maxDeg));
        }
        curves.add(cut(field, Polarisation.TM, PlaneRole.E_PLANE, maxDeg));
        curves.add(cut(field, Polarisation.TE, PlaneRole.H_PLANE, maxDeg));
        return Optional.of(new BeamInset(Scale.angle(maxDeg), curves));
    }

    /** Returns the angle that holds the beam and its skirts in some planes, and any lobe there that is stronger. */
    static double beamReachDeg(FarField field, List<Polarisation> planes) {
        double widest = planes.stream()
                .mapToDouble(plane -> field.beamwidthDeg(plane).orElse(180))
                .reduce(0, Math::max);
        return BeamShape.of(field) == BeamShape.SPLIT
                ? Math.max(
                        0.8 * widest,
                        1.2 * planes.stream().mapToDouble(field::peakAngleDeg).reduce(0, Math::max))
                : 1.5 * widest;
    }

    private static Curve cut(FarField field, Polarisation plane, StyleRole role, double maxDeg) {
        double step = maxDeg / POINTS_A_SIDE;
        double[] half = IntStream.rangeClosed(0, POINTS_A_SIDE)
                .mapToDouble(i -> field.levelDb(plane, i * step))
                .toArray();
        return Curve.of(
                role, 2 * POINTS_A_SIDE + 1, i -> (i - POINTS_A_SIDE) * step, i -> half[Math.abs(i - POINTS_A_SIDE)]);
    }

    /**
     * Where an inset is drawn, and the levels from its foot to its top.
     *
     * @param isLowered whether it stands beside an axis whose levels are not its own, so that it must name them
     */
    record Frame(Rectangle2D bounds, Scale levels, boolean isLowered) {}

    /** Returns the frames on the right of Cartesian axes, the best first. Those at the top share the levels of the axes. */
    static List<Frame> beside(Area area, double em) {
        double top = Math.rint(Math.min(0.3 * em, 0.02 * area.height()));
        return IntStream.range(0, HEIGHTS)
                .boxed()
                .flatMap(tenths -> SIZES.stream().map(size -> {
                    // An inset is lowered under a broad curve, which falls steeply at the horizon.
                    double right = tenths == 0 ? 0.98 : 0.92;
                    double left = Math.rint((right - size.getWidth()) * area.width());
                    double bottom = Math.rint(size.getHeight() * area.height());
                    Rectangle2D bounds = new Rectangle2D(
                            left,
                            top + Math.rint(tenths * area.height() / 10),
                            Math.max(1, Math.rint(right * area.width()) - left),
                            Math.max(1, bottom - top));
                    return new Frame(bounds, area.up().between(area.valueAtY(bottom), area.valueAtY(top)), tenths > 0);
                }))
                .toList();
    }

    /**
     * Returns the first frame that, with its label, covers none of a pattern's curves, or else the one that covers the
     * fewest. A pattern is symmetric, so what is covered can still be seen on the left.
     */
    static Frame clearOf(List<Curve> curves, PinMarkers.Projection projection, List<Frame> frames, double em) {
        List<List<Rectangle2D>> paths =
                curves.stream().map(curve -> rightHalf(curve, projection)).toList();
        Frame best = frames.get(0);
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < frames.size() && fewest > 0; i++) {
            Rectangle2D box = frames.get(i).bounds;
            Rectangle2D room =
                    new Rectangle2D(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight() + LABEL_EM * em);
            long covered = paths.stream()
                    .filter(steps -> steps.stream().anyMatch(room::intersects))
                    .count();
            if (covered < fewest) {
                best = frames.get(i);
                fewest = covered;
            }
        }
        return best;
    }

    /** Returns the pixels round each step of a curve, from broadside to the right. */
    private static List<Rectangle2D> rightHalf(Curve curve, PinMarkers.Projection projection) {
        List<Rectangle2D> steps = new ArrayList<>();
        IntFunction<Point2D> pixel = i -> projection.pixel(curve.x(i), Math.max(LOWEST_DB, curve.y(i)));
        for (int i = curve.nearest(0) + 1; i < curve.size(); i++) {
            Point2D from = pixel.apply(i - 1);
            Point2D step = pixel.apply(i).subtract(from);
            steps.add(new Rectangle2D(
                    from.getX() + Math.min(0, step.getX()),
                    from.getY() + Math.min(0, step.getY()),
                    Math.abs(step.getX()),
                    Math.abs(step.getY())));
        }
        return steps;
    }

    Area area(Frame frame) {
        return new Area(frame.bounds.getWidth(), frame.bounds.getHeight(), angles, frame.levels);
    }

    /**
     * Draws the inset, with its angles under it.
     *
     * @param marks draws over the curves, in the inset's own area
     */
    void paint(Painter painter, Frame frame, ChartSpec.Drawing marks) {
        Rectangle2D box = frame.bounds;
        Area area = area(frame);
        String reach = "±" + Typeset.degrees(angles.max());
        String floor = Typeset.level(Math.rint(frame.levels.min()), "dB");
        List<String> wordings =
                frame.isLowered ? List.of(reach + ", to " + floor, reach) : List.of("magnified to " + reach, reach);
        TextBox label = wordings.stream()
                .map(text -> painter.styles().box(text, ChartRole.LEGEND))
                .reduce((longer, shorter) -> longer.width() <= box.getWidth() ? longer : shorter)
                .orElseThrow()
                .beside(box.getMinX() + box.getWidth() / 2, box.getMaxY(), 0, 1, 1);
        painter.rectangle(ChartRole.PAPER, label.x() - label.width() / 2, box.getMaxY(), label.width(), label.height());
        painter.within(box, () -> {
            painter.rectangle(ChartRole.READ_OUT, 0, 0, area.width(), area.height());
            painter.verticalRule(ChartRole.GRID, area.x(0), 0, area.height());
            double halfPower = painter.snap(area.y(PatternData.HALF_POWER_DB));
            painter.line(ChartRole.GUIDE, 0, halfPower, area.width(), halfPower);
            CurvePaths.paint(painter, curves, area);
            marks.paint(painter, area);
        });
        for (double y : new double[] {box.getMinY(), box.getMaxY()}) {
            painter.horizontalRule(ChartRole.FRAME, y, box.getMinX(), box.getMaxX());
        }
        for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
            painter.verticalRule(ChartRole.FRAME, x, box.getMinY(), box.getMaxY());
        }
        painter.write(label);
    }
}
