package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.search.WireSearch;
import dbrr.solver.radiation.Target;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Antennas of one stock wire, from one layer up. The parameter of a path is the directivity on resonance. */
record WireCandidates(double radiusMetres, double conductivity) implements Candidates {
    /** Fitting a band takes a hundred times the work, and neighbouring large counts differ little. */
    private static final int[] LAYERS_FOR_A_BAND = {1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, Wires.MAX_LAYERS};

    /** {@link WireSearch} may miss by 0.005 dB either way. */
    private static final double MARGIN_DB = 0.006;

    /** Thinning gains about 1 dB. More than 4 dB over the target narrows the band faster than it raises its edges. */
    private static final double[] EXCESS_FOR_A_BAND_DB = Scalars.evenlySpaced(-1.5, 4, 12);

    /** A disc may have a little less than the infinite antenna. */
    private static final double[] EXCESS_FOR_A_DISC_DB = {MARGIN_DB, 0.5, 1};

    /** About what a design for a band has over the target, on resonance. */
    private static final double USUAL_EXCESS_DB = 1;

    @Override
    public List<Design> meeting(Target target, FigureCache cache) {
        return layers(target, cache)
                .boxed()
                .flatMap(layers -> path(layers, target, cache).choose(stops(target)).stream())
                .toList();
    }

    @Override
    public boolean canMeet(Target target, FigureCache cache) {
        return layers(target, cache)
                .anyMatch(
                        layers -> path(layers, target, cache).any(stops(target)).isPresent());
    }

    WireSearch search(double frequencyHz, double directivityDbi) {
        return WireSearch.of(frequencyHz, directivityDbi, radiusMetres).withConductivity(conductivity);
    }

    /** Returns the counts of layers that can reach about the directivity at all. They lie together. */
    private IntStream layers(Target target, FigureCache cache) {
        double dbi = target.directivityDbi() + (target.bandwidth() > 0 ? USUAL_EXCESS_DB : 0);
        IntPredicate reaches = layers ->
                cache.wireDesign(this, target.frequencyHz(), dbi, layers).isPresent();
        IntStream all =
                target.bandwidth() > 0 ? IntStream.of(LAYERS_FOR_A_BAND) : IntStream.rangeClosed(1, Wires.MAX_LAYERS);
        return all.dropWhile(reaches.negate()).takeWhile(reaches);
    }

    private static double[] stops(Target target) {
        if (target.bandwidth() > 0) {
            return EXCESS_FOR_A_BAND_DB;
        }
        return target.maxDiameterMetres().isPresent() ? EXCESS_FOR_A_DISC_DB : new double[] {MARGIN_DB};
    }

    private Path path(int layers, Target target, FigureCache cache) {
        return new Path(
                target,
                cache,
                excessDb -> cache.wireDesign(this, target.frequencyHz(), target.directivityDbi() + excessDb, layers));
    }

    @Override
    public String tried(Target target) {
        return target.bandwidth() > 0
                ? LAYERS_FOR_A_BAND.length + " numbers of layers from 1 to " + Wires.MAX_LAYERS
                        + ", at or a little below their first resonance"
                : "1 to " + Wires.MAX_LAYERS + " layers, at their first resonance";
    }

    @Override
    public String name() {
        return "antenna of wires of radius " + Text.metres(radiusMetres);
    }
}
