package dbrr.solver.mode;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.roots.DominantSearch;
import dbrr.solver.internal.roots.PoleSearch;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Structure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds a design's poles at its own frequency. Every answer is checked by the argument principle. */
public final class Poles {
    private static final double MIN_RADIUS = 1e-20;
    private static final double MAX_RADIUS = 1e12;

    /** A picture reaches well past the light line, and a little past the slab's own index. */
    private static final double PAST_LIGHT_LINE = 1.6;

    private static final double PAST_INDEX = 1.1;

    /** Not a whole or half number, so that the rim does not fall on a pole. */
    private static final double FRAMED_HALF_WAVES = 7.2;

    private static final int MAX_FRAMED_POLES = 24;

    private Poles() {}

    /**
     * Returns the dominant mode: the pole with Re kz0 &gt; 0 nearest to kρ = 0, if it has |kρ| &lt; 1. It need not be
     * the pole with the smallest α.
     *
     * @throws SolverException if there is such a pole but it could not be isolated
     */
    public static Optional<Pole> dominant(Design design, Polarisation polarisation) {
        Line line = Structures.of(design).atDesign().line(polarisation);
        return Optional.ofNullable(DominantSearch.find(line)).map(root -> new Pole(line, root.point()));
    }

    /**
     * Returns every pole with |kρ| &lt; radius, on both sheets and with mirror images: TE then TM, each from the origin
     * outward.
     *
     * @throws InvalidInputException if the disc holds more than 10 000 poles
     * @throws SolverException if the number found differs from the argument-principle count
     */
    public static List<Pole> within(Design design, double radius) {
        if (!(radius >= MIN_RADIUS && radius <= MAX_RADIUS)) {
            throw new InvalidInputException(
                    "The radius is " + Text.number(radius) + "; it must be from 1e-20 to 1e12.");
        }
        Structure structure = Structures.of(design).atDesign();
        double squared = radius * radius;
        Line te = structure.line(Polarisation.TE);
        Line tm = structure.line(Polarisation.TM);
        double estimate = 2 * (te.polesWithin(squared) + tm.polesWithin(squared));
        if (estimate > 10 * Limits.MAX_POLES) {
            throw tooMany(radius, "about " + Text.number(estimate, 2));
        }
        PoleSearch teSearch = PoleSearch.counting(te, squared);
        PoleSearch tmSearch = PoleSearch.counting(tm, squared);
        if (teSearch.count() + tmSearch.count() > Limits.MAX_POLES) {
            throw tooMany(radius, Long.toString(teSearch.count() + tmSearch.count()));
        }
        List<Pole> poles = new ArrayList<>(outward(te, teSearch));
        poles.addAll(outward(tm, tmSearch));
        return List.copyOf(poles);
    }

    private static List<Pole> outward(Line line, PoleSearch search) {
        // Rounded, so that a pole comes before its mirror image whichever way the last digit fell.
        return search.find().stream()
                .sorted(Comparator.comparingDouble((Root root) -> (float) root.radius())
                        .thenComparingDouble(root -> -root.point().u().re()))
                .map(root -> new Pole(line, root.point()))
                .toList();
    }

    private static InvalidInputException tooMany(double radius, String count) {
        return new InvalidInputException("The disc of radius " + Text.number(radius) + " holds " + count
                + " poles; one search is limited to 10 000. Use a smaller radius.");
    }

    /**
     * Returns a radius for a picture of the poles. It takes in the light line and the surface waves, unless that would
     * be more than a few dozen poles past the slab's cut-off.
     */
    public static double framingRadius(Design design) {
        return framingRadius(Structures.of(design).atDesign());
    }

    static double framingRadius(Structure structure) {
        double wanted = Math.max(
                PAST_LIGHT_LINE,
                PAST_INDEX
                        * Math.sqrt(
                                structure.line(Polarisation.TE).squaredPhase().abs())
                        / structure.thickness());
        double radius = Math.min(
                wanted, Math.min(uncrowded(structure, Polarisation.TE), uncrowded(structure, Polarisation.TM)));
        return Math.max(MIN_RADIUS, Math.min(MAX_RADIUS, radius));
    }

    private static double uncrowded(Structure structure, Polarisation polarisation) {
        Line line = structure.line(polarisation);
        double squared = line.radiusPastCutOff(FRAMED_HALF_WAVES);
        // In a thick or very lossy slab even that is crowded.
        for (int i = 0; i < 2000 && line.polesWithin(squared) > MAX_FRAMED_POLES; i++) {
            squared *= 0.9;
        }
        return Math.sqrt(squared);
    }
}
