package dbrr.report.workshop;

import dbrr.report.SizeWords;
import dbrr.report.compliance.LeastDiameter;
import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * A design with the diameter that its workshop files are made for.
 *
 * @param verdict on the target, if there is one
 * @param notes what was assumed, and whether the disc misses its target, in sentences
 */
public record SizedDesign(Design design, Optional<Target> target, Optional<TargetVerdict> verdict, List<String> notes) {
    public static final String GROUND =
            "The design assumes an infinite ground, so it sets no size for it. Use flat metal, well wider than the disc.";

    /** How to hold the layers of a stack, whose copper comes too near the edge to leave room for holes. */
    public static final String MOUNTING = "Hold each layer by its edge, with supports that do not conduct.";

    /**
     * Gives a design with no diameter the least one for its target, or else the needed diameter. That solves, so it is
     * not for the JavaFX thread.
     *
     * @param inFull whether to judge the target by the full solution, where there is one
     */
    public static SizedDesign of(Design design, Optional<Target> target, boolean inFull) {
        List<String> notes = new ArrayList<>();
        // A change of frequency may have taken a diameter past its limits, and setting it again checks it.
        Design disc = design.diameterMetres().isPresent()
                ? design.withDiameterMetres(design.diameterMetres().getAsDouble())
                : sized(design, target, "the export", notes::add);
        Optional<TargetVerdict> verdict = target.map(
                asked -> inFull ? TargetVerdict.inFullWithinBudget(disc, asked) : TargetVerdict.of(disc, asked));
        verdict.filter(each -> !each.isMet() || !each.isTrusted()).ifPresent(each -> notes.add(each.text()));
        return new SizedDesign(disc, target, verdict, List.copyOf(notes));
    }

    /**
     * Cuts an infinite design to {@linkplain LeastDiameter#toBuild the diameter to build}, and adds a note that says so.
     *
     * @param taker what the disc is for, as in "the export"
     */
    static Design sized(Design design, Optional<Target> target, String taker, Consumer<String> notes) {
        OptionalDouble least =
                target.map(asked -> LeastDiameter.metres(design, asked)).orElse(OptionalDouble.empty());
        OptionalDouble widened = least.stream()
                .map(metres -> LeastDiameter.widenedInFull(design, target.orElseThrow(), metres))
                .findAny();
        double metres = LeastDiameter.toBuild(design, widened)
                .orElseThrow(() -> new InvalidInputException(
                        "No leaky mode was found to set this antenna's size. Give a diameter."));
        if (metres > Design.MAX_DIAMETER_OVER_LAMBDA0 * design.wavelengthMetres()) {
            throw new InvalidInputException("This antenna needs a diameter of " + SizeWords.length(metres, design)
                    + ", which is more than a disc may have. Give a smaller one.");
        }
        String choice;
        if (!widened.equals(least)) {
            choice = "the least diameter, widened until the full solution has the target's directivity";
        } else if (least.isPresent()) {
            choice = "the least that has the target's directivity by a trusted estimate";
        } else if (SizeWords.isNeededTooSmall(Solution.of(design))) {
            choice = "the least whose estimate can be trusted, which is more than the needed diameter";
        } else {
            choice = "the needed diameter, rounded up";
        }
        notes.accept("The design has no diameter, so " + taker + " takes " + choice + ": "
                + SizeWords.length(metres, design) + ".");
        return design.withDiameterMetres(metres);
    }

    public double diameterMetres() {
        return design.diameterMetres().orElseThrow();
    }
}
