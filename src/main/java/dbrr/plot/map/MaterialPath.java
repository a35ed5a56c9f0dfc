package dbrr.plot.map;

import dbrr.report.kind.AntennaDescription;
import dbrr.report.material.DbrrRanges;
import dbrr.report.material.DbrrRanges.Range;
import dbrr.solver.Design;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The track that a dispersive material, or the equivalent of wires, leaves on the map as the frequency rises. */
final class MaterialPath {
    /** A point of the track. One with no place on the map is a break in it. */
    record Step(double hz, MapPoint point) {
        boolean hasPlace() {
            return point.eps() > 0 && point.mu() > 0 && Double.isFinite(point.eps() * point.mu());
        }
    }

    /** A formula's track runs from this factor below the design frequency to this factor above. */
    private static final double REACH = 4;

    private static final int COARSE_STEPS = 64;
    /** A table may wander between two steps that lie close together on the map, as a formula does not. */
    private static final int TABLE_STEPS = 256;

    private static final int MAX_STEPS = 3000;
    private static final int MAX_DEPTH = 26;
    private static final double LONGEST_STEP_DECADES = 0.1;

    private final DoubleFunction<MapPoint> place;
    private final List<Step> steps = new ArrayList<>();

    private MaterialPath(MapSubject subject) {
        if (subject.isLayer()) {
            Material eps = subject.material("eps");
            Material mu = subject.material("mu");
            place = hz -> new MapPoint(realPart(eps, hz), realPart(mu, hz));
        } else {
            place = hz -> MapPoint.at(subject.design(), hz);
        }
    }

    private static double realPart(Material material, double hz) {
        return material.isDefinedAt(hz) ? material.valueAt(hz).getReal() : Double.NaN;
    }

    /**
     * The steps in order of frequency; none if ε and μ are both constant, or for a single grid.
     *
     * @param ofTable present for a table, which is drawn from end to end
     */
    static List<Step> of(MapSubject subject, Optional<DbrrRanges> ofTable) {
        Design design = subject.design();
        boolean isConstant = subject.isLayer()
                ? !subject.material("eps").isDispersive()
                        && !subject.material("mu").isDispersive()
                : AntennaDescription.of(design).isUniform()
                        && !design.eps().isDispersive()
                        && !design.mu().isDispersive();
        if (isConstant) {
            return List.of();
        }
        double hertz = design.frequencyHz();
        Range whole = ofTable.map(DbrrRanges::extent).orElseGet(() -> new Range(hertz / REACH, hertz * REACH));
        double from = whole.fromHz() > 0 ? whole.fromHz() : hertz / REACH;
        int count = ofTable.isPresent() ? TABLE_STEPS : COARSE_STEPS;
        double[] frequencies = DoubleStream.concat(
                        IntStream.range(0, count)
                                .mapToDouble(i -> from * Math.pow(whole.toHz() / from, (double) i / count)),
                        DoubleStream.of(whole.fromHz(), hertz, whole.toHz()))
                .sorted()
                .distinct()
                .toArray();
        MaterialPath path = new MaterialPath(subject);
        Step last = path.at(frequencies[0]);
        path.steps.add(last);
        for (int i = 1; i < frequencies.length; i++) {
            Step next = path.at(frequencies[i]);
            path.refine(last, next, 0);
            last = next;
        }
        return path.steps.stream().anyMatch(Step::hasPlace) ? List.copyOf(path.steps) : List.of();
    }

    /** A material that passes through zero crosses half the map within a sliver of frequency. */
    private void refine(Step from, Step to, int depth) {
        boolean coarse = (from.hasPlace() && to.hasPlace())
                ? Math.hypot(Math.log10(to.point.eps() / from.point.eps()), Math.log10(to.point.mu() / from.point.mu()))
                        > LONGEST_STEP_DECADES
                : from.hasPlace() != to.hasPlace();
        if (coarse && depth < MAX_DEPTH && steps.size() < MAX_STEPS) {
            Step middle = at((from.hz + to.hz) / 2);
            refine(from, middle, depth + 1);
            refine(middle, to, depth + 1);
        } else {
            steps.add(to);
        }
    }

    private Step at(double hz) {
        return new Step(hz, place.apply(hz));
    }
}
