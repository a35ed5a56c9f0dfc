package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.search.FixedMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Finds designs of one kind that meet every {@link Requirement} of a target.
 *
 * <p>For a target at one frequency, a design is at its first resonance and has the directivity to within 0.05 dB, or
 * more where no slab of its kind has less. For a band, it is a little thinner, which centres the directivity's peak on
 * the band, and it has 0.5 dB to spare where the limits allow. Its half-power band is wide enough and holds the
 * target's frequency, but covers the target's whole band only where that can be had too.
 *
 * <p>A design is also thinned where none on resonance is small enough. None loses more than 10 dB at broadside.
 *
 * <p>Under a greatest diameter a design is a disc within it, and meets the target as that disc. Only one too wide to be
 * judged as a disc is left infinite.
 */
public final class TargetSearch {
    private final Candidates candidates;

    private TargetSearch(Candidates candidates) {
        this.candidates = candidates;
    }

    /** Returns a search among lossless constants. A band is judged as if those below 1 were Drude models. */
    public static TargetSearch ideal() {
        return new TargetSearch(new MapSlabs(OptionalDouble.empty(), FixedMaterial.NONE));
    }

    /**
     * Returns a search in which each value below 1 is a Drude model with ε∞ = 1, and each other a lossless constant.
     *
     * @param collisionHz the models' fc, or 0 for no loss
     */
    public static TargetSearch drude(double collisionHz) {
        double checked = Limits.modelFrequency("collision frequency (fc)", collisionHz);
        return new TargetSearch(new MapSlabs(OptionalDouble.of(checked), FixedMaterial.NONE));
    }

    /**
     * Returns a search for the frequency and the thickness at which a design's materials meet a target. The band moves
     * with the frequency, and the design nearest to the target's own frequency comes first. If no slab at its first
     * resonance serves, slabs at or a little below each of the first three resonances are tried.
     *
     * @throws InvalidInputException unless the design is a slab
     */
    public static TargetSearch inMaterialsOf(Design design) {
        return new TargetSearch(new GivenMaterialSlabs(design));
    }

    /**
     * Returns a search among layers of one stock wire, from one layer up.
     *
     * @param conductivity in S/m; infinite for perfect wires
     */
    public static TargetSearch wires(double radiusMetres, double conductivity) {
        return of(new WireStock(radiusMetres, conductivity));
    }

    /** Returns a search among one to three equal covers over air. Their Re εr must be above 1 at the target's frequency. */
    public static TargetSearch covers(Material eps) {
        return of(new CoverStackStock(eps));
    }

    /**
     * Returns a search among patches and meshes that are printed on one board, over air.
     *
     * @param minFeatureMetres the least gap or strip that can be etched
     */
    public static TargetSearch printed(Material boardEps, double boardMetres, double minFeatureMetres) {
        Layer board = Layer.of(Limits.length("board thickness", boardMetres), boardEps);
        return of(new PrintedStackStock(board, Limits.length("least feature", minFeatureMetres)));
    }

    private static TargetSearch of(Stock stock) {
        return new TargetSearch(new WorkshopSearch(List.of(stock), false, Optional.empty()));
    }

    /**
     * Returns a search that offers this one's designs and another's side by side, with this one's rounding. Both must be
     * among wires, covers or printed boards. Of wires it then offers only the two fewest numbers of layers.
     */
    public TargetSearch or(TargetSearch other) {
        List<Stock> stocks = Stream.concat(workshop().stocks().stream(), other.workshop().stocks().stream())
                .toList();
        return new TargetSearch(workshop().with(stocks));
    }

    /**
     * Returns this search among wires, covers or printed boards with lengths that are round numbers, as coarse as each
     * design allows. Each design is centred in its tolerances, so it has some directivity to spare and is a little below
     * its resonance. It is checked against the target again after rounding.
     */
    public TargetSearch rounded() {
        return new TargetSearch(new WorkshopSearch(workshop().stocks(), true, Optional.empty()));
    }

    /**
     * As {@link #rounded}, with every length that the search chooses a whole multiple of a step. A design that cannot be
     * rounded so is left out.
     */
    public TargetSearch roundedTo(double stepMetres) {
        LengthStep step = new LengthStep(Limits.length("step to round to", stepMetres), true);
        return new TargetSearch(new WorkshopSearch(workshop().stocks(), true, Optional.of(step)));
    }

    /**
     * Returns the wires, covers or printed boards that come nearest to a directivity at their first resonance, with exact
     * lengths. It is quicker than {@link #run} because it explains nothing: the list may be empty, and the caller must
     * check each design's directivity.
     *
     * @param layers the number of layers of wires, of covers or of printed sheets, or 0 for every design of the search
     */
    public List<Design> resonantDesigns(double frequencyHz, double directivityDbi, int layers) {
        if (layers < 0) {
            throw new InvalidInputException("The number of layers is " + layers + "; it must be 0, for any, or more.");
        }
        Target target = Target.of(frequencyHz, directivityDbi);
        List<Design> designs = new ArrayList<>();
        for (Stock stock : workshop().stocks()) {
            for (int variant : stock.variants(target)) {
                if (layers == 0 || stock.layersOf(variant) == layers) {
                    stock.reach(variant, frequencyHz, directivityDbi).design().ifPresent(designs::add);
                }
            }
        }
        return List.copyOf(designs);
    }

    private WorkshopSearch workshop() {
        if (candidates instanceof WorkshopSearch workshop) {
            return workshop;
        }
        throw new InvalidInputException(
                "Only a search among wires, covers or printed boards can be rounded, combined or asked for its resonant designs.");
    }

    /** Returns this ideal or Drude search with Re εr fixed at a positive value. */
    public TargetSearch withEps(double value) {
        return new TargetSearch(map().fixing(fixed -> fixed.withEps(value)));
    }

    /** Returns this ideal or Drude search with Re μr fixed at a positive value. */
    public TargetSearch withMu(double value) {
        return new TargetSearch(map().fixing(fixed -> fixed.withMu(value)));
    }

    private MapSlabs map() {
        if (candidates instanceof MapSlabs map) {
            return map;
        }
        throw new InvalidInputException("Only a search among ideal or Drude slabs can fix εr or μr.");
    }

    /**
     * Returns at least one design.
     *
     * @throws InvalidInputException if there is none, saying which limits bind and what is reachable
     */
    public List<Solution> run(Target target) {
        return candidates.find(target, false).solutions();
    }

    /** As {@link #run}, and also says why a kind or a number of layers is missing, which takes further searches. */
    public SearchOutcome find(Target target) {
        return candidates.find(target, true);
    }
}
