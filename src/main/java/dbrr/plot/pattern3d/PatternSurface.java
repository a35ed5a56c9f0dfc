package dbrr.plot.pattern3d;

import dbrr.plot.curve.Curve;
import dbrr.plot.pattern.PatternData;
import dbrr.plot.view.PatternCuts;
import dbrr.plot.view.PlaneRole;
import dbrr.solver.radiation.FarField;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point3D;
import javafx.scene.transform.Affine;
import org.apache.commons.math3.util.FastMath;

/**
 * A mesh of the pattern: rings of equal θ by spokes round from the E plane, with radius 1 at the peak and 0 at the
 * floor. At an angle ψ from the E plane the power is exactly cos²ψ·E(θ) + sin²ψ·H(θ), so the two cuts give it all.
 * That does not hold for a full solution, which is asked for every direction.
 */
public final class PatternSurface {
    static final double DEPTH_DB = 40;
    public static final int SPOKES = 72;

    /** Each cut keeps its highest and lowest sample in each drawn degree. */
    private static final int BINS = 90;

    /** A beam whose edge is nearer broadside than this would be drawn as a bare line. */
    private static final double NARROWEST_DEG = 1.5;

    private final double beamEdgeDeg;
    private final double[] anglesDeg;
    private final double[] radii;
    private final double[] points;

    public PatternSurface(FarField field) {
        PatternCuts cuts = PatternCuts.of(field, 90);
        Curve e = cuts.ePlane();
        Curve h = cuts.hPlane();
        double peak = cuts.peakDb();
        beamEdgeDeg = beamEdge(cuts, peak);
        int[] kept = IntStream.concat(Arrays.stream(e.extremes(this::bin)), Arrays.stream(h.extremes(this::bin)))
                .distinct()
                .sorted()
                .toArray();
        anglesDeg = Arrays.stream(kept).mapToDouble(e::x).toArray();
        radii = new double[kept.length * SPOKES];
        points = new double[3 * radii.length];
        double[] cos = IntStream.range(0, SPOKES)
                .mapToDouble(i -> Math.cos(2 * Math.PI * i / SPOKES))
                .toArray();
        for (int ring = 0; ring < kept.length; ring++) {
            double ePower = Math.pow(10, (e.y(kept[ring]) - peak) / 10);
            double hPower = Math.pow(10, (h.y(kept[ring]) - peak) / 10);
            double theta = Math.toRadians(drawnDeg(anglesDeg[ring]));
            double out = Math.sin(theta);
            double up = Math.cos(theta);
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                double x = cos[spoke];
                double y = cos[(spoke + 3 * SPOKES / 4) % SPOKES];
                double level = field.isFullWave()
                        ? field.levelDb(anglesDeg[ring], 90 - 360.0 * spoke / SPOKES) - peak
                        : 10 * Math.log10(x * x * ePower + y * y * hPower);
                double radius = Math.max(0, 1 + level / DEPTH_DB);
                int vertex = ring * SPOKES + spoke;
                radii[vertex] = radius;
                points[3 * vertex] = radius * out * x;
                points[3 * vertex + 1] = radius * out * y;
                points[3 * vertex + 2] = radius * up;
            }
        }
    }

    /** Where the first lobe that comes within 3 dB of the peak falls below that again, in the wider plane. */
    private static double beamEdge(PatternCuts cuts, double peak) {
        double before = Double.NaN;
        for (int i = 0; i < cuts.ePlane().size(); i++) {
            double excess = Math.max(cuts.ePlane().y(i), cuts.hPlane().y(i)) - peak - PatternData.HALF_POWER_DB;
            if (before >= 0 && excess < 0) {
                double last = cuts.ePlane().x(i - 1);
                return last + (cuts.ePlane().x(i) - last) * before / (before - excess);
            }
            before = excess;
        }
        return 90;
    }

    /** The angle at which θ is drawn. Stretching is linear across the beam and logarithmic beyond, so no lobe is lost. */
    private double drawnDeg(double thetaDeg) {
        return isStretched()
                ? 90 * FastMath.asinh(thetaDeg / (2 * beamEdgeDeg)) / FastMath.asinh(45 / beamEdgeDeg)
                : thetaDeg;
    }

    private double bin(double thetaDeg) {
        return BINS * drawnDeg(thetaDeg) / 90;
    }

    /** The principal cuts of an infinite antenna, from horizon to horizon, on this surface's scale of angles. */
    Map<PlaneRole, List<Point3D>> outlines(PatternCuts cuts) {
        Map<PlaneRole, List<Point3D>> outlines = new EnumMap<>(PlaneRole.class);
        outlines.put(PlaneRole.E_PLANE_INFINITE, outline(cuts.ePlane(), cuts.peakDb(), new Point3D(1, 0, 0)));
        outlines.put(PlaneRole.H_PLANE_INFINITE, outline(cuts.hPlane(), cuts.peakDb(), new Point3D(0, 1, 0)));
        return outlines;
    }

    private List<Point3D> outline(Curve cut, double peak, Point3D along) {
        Deque<Point3D> outline = new ArrayDeque<>();
        for (int i : cut.extremes(this::bin)) {
            double radius = Math.max(0, 1 + (cut.y(i) - peak) / DEPTH_DB);
            double theta = Math.toRadians(drawnDeg(cut.x(i)));
            outline.addFirst(along.multiply(-radius * Math.sin(theta)).add(0, 0, radius * Math.cos(theta)));
            outline.addLast(along.multiply(radius * Math.sin(theta)).add(0, 0, radius * Math.cos(theta)));
        }
        return List.copyOf(outline);
    }

    boolean isStretched() {
        return beamEdgeDeg < NARROWEST_DEG;
    }

    /** How many times wider the beam is drawn than it is. */
    double magnification() {
        return drawnDeg(beamEdgeDeg) / beamEdgeDeg;
    }

    public int rings() {
        return anglesDeg.length;
    }

    public double angleDeg(int ring) {
        return anglesDeg[ring];
    }

    /** The radius of a vertex, which is also its place on the colour scale. Vertices go ring by ring. */
    public double radius(int vertex) {
        return radii[vertex];
    }

    /** The x, y and z of every vertex after a projection. */
    double[] project(Affine projection) {
        double[] projected = new double[points.length];
        projection.transform3DPoints(points, 0, projected, 0, radii.length);
        return projected;
    }
}
