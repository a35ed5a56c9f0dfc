package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.search.FixedMaterial;
import dbrr.solver.internal.search.IdealSlabSearch;
import dbrr.solver.internal.search.SearchLine;
import dbrr.solver.internal.search.SearchLines;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** Slabs from anywhere on the map. */
final class MapSlabs implements Candidates {
    /** A line's own grid has steps of about 2.5 dB. */
    private static final int STOPS_PER_STEP = 5;

    /** A design that needs more than this over the target, when lossless and on resonance, is of no practical use. */
    private static final double MAX_EXCESS_DB = 20;

    /** That of the Drude model which gives each value below 1, or empty for ideal constants. */
    private final OptionalDouble collisionHz;

    private final FixedMaterial fixed;

    MapSlabs(OptionalDouble collisionHz, FixedMaterial fixed) {
        this.collisionHz = collisionHz;
        this.fixed = fixed;
    }

    MapSlabs fixing(UnaryOperator<FixedMaterial> change) {
        return new MapSlabs(collisionHz, change.apply(fixed));
    }

    @Override
    public SearchOutcome find(Target target, boolean explains) {
        boolean needsNoFitting = collisionHz.isEmpty()
                && target.bandwidth() == 0
                && target.maxDiameterMetres().isEmpty();
        return needsNoFitting
                ? SearchOutcome.solving(new IdealSlabSearch(target, fixed).run())
                : Candidates.super.find(target, explains);
    }

    /** Designs with far more directivity than is asked are offered only where there are no others. */
    @Override
    public List<Design> meeting(Target target, FigureCache cache) {
        List<Design> close = meeting(target, cache, design -> SearchPath.isClose(design, target));
        return close.isEmpty() ? meeting(target, cache, design -> true) : close;
    }

    private List<Design> meeting(Target target, FigureCache cache, Predicate<Design> wanted) {
        return new SearchLines(target, fixed)
                .shortlist(line -> path(line, target, cache)
                        .choose(stops(line, target, cache))
                        .filter(wanted));
    }

    @Override
    public boolean canMeet(Target target, FigureCache cache) {
        return new SearchLines(target, fixed)
                .all()
                .anyMatch(line -> path(line, target, cache)
                        .any(stops(line, target, cache))
                        .isPresent());
    }

    private SearchPath path(SearchLine line, Target target, FigureCache cache) {
        return new SearchPath(
                target,
                cache,
                Thinning.WHOLE_HEIGHT,
                at -> Optional.of(realised(line.designAt(at, target.frequencyHz()))));
    }

    /** Returns stops from where the line could first meet the target to where it is far past it. */
    private static double[] stops(SearchLine line, Target target, FigureCache cache) {
        double[] grid = line.grid();
        double least = target.directivityDbi() - (target.bandwidth() > 0 ? Tuner.MAX_GAIN_DB : 0);
        DoubleStream.Builder stops = DoubleStream.builder();
        for (int i = grid.length - 2; i >= 0; i--) {
            double dbi = cache.dbiOn(line, grid[i]);
            if (dbi >= least) {
                Arrays.stream(Scalars.evenlySpaced(grid[i + 1], grid[i], STOPS_PER_STEP + 1))
                        .forEach(stops);
            }
            if (dbi > target.directivityDbi() + MAX_EXCESS_DB) {
                break;
            }
        }
        return stops.build().distinct().toArray();
    }

    private Design realised(Design ideal) {
        return ideal.toBuilder()
                .eps(realised(ideal.eps(), ideal.frequencyHz()))
                .mu(realised(ideal.mu(), ideal.frequencyHz()))
                .build();
    }

    private Material realised(Material constant, double hertz) {
        double value = constant.valueAt(hertz).getReal();
        return collisionHz.isEmpty() || value >= 1
                ? constant
                : DrudeMaterial.of(hertz)
                        .withCollisionHz(collisionHz.getAsDouble())
                        .tunedTo(value, hertz);
    }

    @Override
    public String tried(Target target) {
        return "slabs at" + (target.bandwidth() > 0 ? " or a little below" : "") + " their first resonance, along "
                + (fixed.isNone() ? "several lines" : "that line") + " across the map";
    }

    @Override
    public String name() {
        List<String> given = new ArrayList<>();
        if (collisionHz.orElse(0) > 0) {
            given.add("fc = " + Text.hertz(collisionHz.getAsDouble()));
            given.add("under " + Tuner.MAX_LOSS_DB + " dB of loss");
        }
        if (!fixed.isNone()) {
            given.add(fixed.text());
        }
        return (collisionHz.isPresent() ? "Drude slab" : "slab")
                + (given.isEmpty() ? "" : " with " + String.join(" and ", given));
    }
}
