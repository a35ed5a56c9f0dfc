package dbrr.report;

import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.design.Warning;
import dbrr.text.Typeset;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** The diameters and the sentences with which every view describes a finite antenna. */
public final class SizeWords {
    private static final Set<Warning.Kind> DOUBTS = Set.of(Warning.Kind.SMALL_DISC, Warning.Kind.SURFACE_WAVES_AT_RIM);

    private static final int DIGITS = 3;

    private SizeWords() {}

    /** A length in real units and in wavelengths, as in "192 mm = 12.81 λ₀". */
    public static String length(double metres, Design design) {
        return Typeset.length(metres) + " " + inWavelengths(metres, design);
    }

    /**
     * Returns the diameter to build when there is no target: the needed one, or the least whose estimate can be trusted
     * if that is larger, rounded up. There is none without a leaky mode.
     */
    public static OptionalDouble usualDiameter(Solution solution) {
        return solution.neededDiameterMetres().stream()
                .map(needed -> rounded(Math.max(needed, solution.minTrustedDiameterMetres()), RoundingMode.UP))
                .findAny();
    }

    /** Below resonance the wave dies out within a disc that is too small an aperture for the infinite antenna's beam. */
    public static boolean isNeededTooSmall(Solution solution) {
        return solution.neededDiameterMetres().orElse(Double.NaN) < solution.minTrustedDiameterMetres();
    }

    /** Returns a diameter with few enough digits to be typed as it is shown. */
    public static double rounded(double metres, RoundingMode mode) {
        return BigDecimal.valueOf(metres).round(new MathContext(DIGITS, mode)).doubleValue();
    }

    static String inWavelengths(double metres, Design design) {
        return "= " + Typeset.number(metres / design.wavelengthMetres()) + " λ₀";
    }

    /** A sentence on which antenna a plot shows and how far to trust it; empty for a design with no diameter. */
    public static String note(Solution solution) {
        return solution.fullWave().isPresent() ? fullSolution(solution.design()) : estimateNote(solution);
    }

    /** Returns the sentence for a plot of the full solution of a design's disc. */
    public static String fullSolution(Design design) {
        return "The full solution of the "
                + Typeset.length(design.diameterMetres().orElseThrow()) + " disc.";
    }

    /** Returns the {@link #note} of a plot that shows the estimate, even if the full solution is known. */
    public static String estimateNote(Solution solution) {
        if (solution.design().diameterMetres().isEmpty()) {
            return "";
        }
        String disc = Typeset.length(solution.design().diameterMetres().getAsDouble()) + " disc";
        if (solution.discFarField().isEmpty()) {
            return "The " + disc + (solution.isDraft() ? " is not solved yet" : " could not be solved")
                    + ", so this is the infinite antenna.";
        }
        return "An estimate for the " + disc + (isTrusted(solution) ? "." : ", and not to be trusted.");
    }

    /** Solves for the reasons not to trust a design's disc, if it has one. */
    public static List<String> doubts(Design design) {
        return design.diameterMetres().isEmpty() ? List.of() : doubts(Solution.of(design));
    }

    private static List<String> doubts(Solution solution) {
        return solution.warningsWithKinds().stream()
                .filter(warning -> DOUBTS.contains(warning.kind()))
                .map(Warning::text)
                .toList();
    }

    public static boolean isTrusted(Solution solution) {
        return doubts(solution).isEmpty();
    }
}
