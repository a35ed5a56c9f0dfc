package dbrr.report.study;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Metal;
import dbrr.text.Typeset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of antenna that the trade-off sets side by side, each with the search that gives its designs. */
public enum TradeOffKind {
    PLASMA_SLAB("plasma slab"),
    MNZ_SLAB("MNZ slab"),
    WIRE_MEDIUM("wire medium"),
    SINGLE_GRID("one grid"),
    DIELECTRIC_COVERS("covers"),
    PRINTED_SHEET("printed sheet");

    /** A search that cannot come down or up to a directivity offers its nearest design, which belongs to another point. */
    private static final double CLOSE_DB = 0.05;

    private final String title;

    TradeOffKind(String title) {
        this.title = title;
    }

    /** Returns its name in a legend. */
    public String title() {
        return title;
    }

    /** Returns what its curve takes as given, to follow its title and a colon. */
    public String assumed(Assumptions given) {
        double collisionHz = given.real(Assumption.LOSS);
        String model = collisionHz == 0
                ? "a lossless Drude model"
                : "a Drude model with fc = " + Typeset.frequency(collisionHz);
        String wire = Metal.describe(given.real(Assumption.CONDUCTIVITY)) + " wire of radius "
                + Typeset.length(given.real(Assumption.WIRE_RADIUS));
        return switch (this) {
            case PLASMA_SLAB -> "εᵣ is " + model + ", and μᵣ = " + Typeset.number(given.real(Assumption.PLASMA_MU));
            case MNZ_SLAB -> "μᵣ is " + model + ", and εᵣ = " + Typeset.number(given.real(Assumption.MNZ_EPS));
            case WIRE_MEDIUM -> (int) given.real(Assumption.WIRE_LAYERS) + " layers of " + wire;
            case SINGLE_GRID -> "one layer of " + wire;
            case DIELECTRIC_COVERS ->
                "the fewest plates, up to three, of εᵣ = " + Typeset.complex(given.complex(Assumption.COVER_EPS));
            case PRINTED_SHEET ->
                "patches or a mesh, whichever has more band, on "
                        + Typeset.length(given.real(Assumption.BOARD_THICKNESS))
                        + " of εᵣ = " + Typeset.complex(given.complex(Assumption.BOARD_EPS))
                        + ", with no gap or strip under "
                        + Typeset.length(given.real(Assumption.MIN_FEATURE));
        };
    }

    /**
     * Returns the design of this kind that has a directivity at its first resonance.
     *
     * @throws InvalidInputException if the search finds none
     */
    Solution solve(Assumptions given, double dbi) {
        double hertz = given.frequencyHz();
        TargetSearch slabs = TargetSearch.drude(given.real(Assumption.LOSS));
        Stream<Solution> found = switch (this) {
            case PLASMA_SLAB -> slabs(slabs.withMu(given.real(Assumption.PLASMA_MU)), hertz, dbi, Source.ELECTRIC);
            case MNZ_SLAB -> slabs(slabs.withEps(given.real(Assumption.MNZ_EPS)), hertz, dbi, Source.MAGNETIC);
            case WIRE_MEDIUM ->
                solved(wires(given).resonantDesigns(hertz, dbi, (int) given.real(Assumption.WIRE_LAYERS)));
            case SINGLE_GRID -> solved(wires(given).resonantDesigns(hertz, dbi, 1));
            case DIELECTRIC_COVERS -> {
                TargetSearch covers = TargetSearch.covers(Material.constant(given.complex(Assumption.COVER_EPS)));
                yield Stream.of(1, 2, 3).flatMap(count -> solved(covers.resonantDesigns(hertz, dbi, count)));
            }
            case PRINTED_SHEET ->
                solved(TargetSearch.printed(
                                        Material.constant(given.complex(Assumption.BOARD_EPS)),
                                        given.real(Assumption.BOARD_THICKNESS),
                                        given.real(Assumption.MIN_FEATURE))
                                .resonantDesigns(hertz, dbi, 0))
                        .sorted(Comparator.comparingDouble(
                                each -> -each.band().map(Band::fraction).orElse(0.0)));
        };
        return found.filter(each -> Math.abs(10 * Math.log10(each.directivity().orElse(0)) - dbi) <= CLOSE_DB)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "The search found none with " + Typeset.number(dbi) + " dBi at its first resonance."));
    }

    private static Stream<Solution> slabs(TargetSearch search, double hertz, double dbi, Source side) {
        return search.run(Target.of(hertz, dbi)).stream()
                .filter(each -> each.design().source() == side);
    }

    private static TargetSearch wires(Assumptions given) {
        return TargetSearch.wires(given.real(Assumption.WIRE_RADIUS), given.real(Assumption.CONDUCTIVITY));
    }

    private static Stream<Solution> solved(List<Design> designs) {
        return designs.stream().map(Solution::of);
    }
}
