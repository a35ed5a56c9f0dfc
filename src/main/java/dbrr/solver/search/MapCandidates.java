package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Slabs from anywhere on the map.
 *
 * @param collisionHz that of the Drude model which gives each value below 1; empty for ideal constants
 * @param eps NaN where free
 * @param mu NaN where free
 */
record MapCandidates(OptionalDouble collisionHz, double eps, double mu) implements Candidates {
    /** A line's own grid has steps of about 2.5 dB. */
    private static final int STOPS_PER_STEP = 5;

    /** A design that needs more than this over the target, when lossless and on resonance, is of no practical use. */
    private static final double MAX_EXCESS_DB = 20;

    MapCandidates {
        SearchLines.requireOneFree(eps, mu);
    }

    /** Designs with far more directivity than is asked are offered only where there are no others. */
    @Override
    public List<Design> meeting(Target target, FigureCache cache) {
        List<Design> close = meeting(target, cache, design -> SearchPath.isClose(design, target));
        return close.isEmpty() ? meeting(target, cache, design -> true) : close;
    }

    private List<Design> meeting(Target target, FigureCache cache, Predicate<Design> wanted) {
        return SearchLines.shortlist(
                side -> offered(side, target),
                side -> lastResort(side, target),
                line -> path(line, target, cache)
                        .choose(stops(line, target, cache))
                        .filter(wanted));
    }

    @Override
    public boolean canMeet(Target target, FigureCache cache) {
        return SearchLines.SIDES.stream()
                .flatMap(side -> Stream.concat(offered(side, target), lastResort(side, target)))
                .anyMatch(line -> path(line, target, cache)
                        .any(stops(line, target, cache))
                        .isPresent());
    }

    private Stream<SearchLine> offered(Source side, Target target) {
        Stream<SearchLine> usual = lines(target).offered(side);
        return target.bandwidth() > 0 ? Stream.concat(usual, lines(target).wideband(side)) : usual;
    }

    /** The edges of the map have no bandwidth to speak of. */
    private Stream<SearchLine> lastResort(Source side, Target target) {
        return target.bandwidth() > 0 ? Stream.empty() : lines(target).edges(side);
    }

    private SearchLines lines(Target target) {
        return new SearchLines(
                target.frequencyHz(),
                eps,
                mu,
                target.maxThicknessMetres().orElse(Double.POSITIVE_INFINITY),
                target.bandwidth() > 0 ? Tuner.MAX_THINNING : 0);
    }

    private SearchPath path(SearchLine line, Target target, FigureCache cache) {
        return new SearchPath(target, cache, at -> Optional.of(realised(line.designAt(at, target.frequencyHz()))));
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
                + (Double.isNaN(eps) && Double.isNaN(mu) ? "several lines" : "that line") + " across the map";
    }

    @Override
    public String name() {
        List<String> given = new ArrayList<>();
        if (collisionHz.orElse(0) > 0) {
            given.add("fc = " + Text.hertz(collisionHz.getAsDouble()));
            given.add("under " + Tuner.MAX_LOSS_DB + " dB of loss");
        }
        if (!Double.isNaN(eps) || !Double.isNaN(mu)) {
            given.add(Double.isNaN(mu) ? "εr = " + Text.number(eps) : "μr = " + Text.number(mu));
        }
        return (collisionHz.isPresent() ? "Drude slab" : "slab")
                + (given.isEmpty() ? "" : " with " + String.join(" and ", given));
    }
}
