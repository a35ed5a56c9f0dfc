package dbrr.plot.dispersion;

import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the curves relate to the design's dominant modes, where that is not what a reader would assume. */
final class ModeNotes {
    /** Far more than the error of either pole, and less than the four digits that are shown. */
    private static final double SAME_POLE = 1e-5;

    private final Solution solution;
    private final Dispersion dispersion;

    /** The point at which the design lies, or −1 if that is off the plot. */
    private final int cursor;

    ModeNotes(Solution solution, Dispersion dispersion, int cursor) {
        this.solution = solution;
        this.dispersion = dispersion;
        this.cursor = cursor;
    }

    /** Returns the dominant modes that are not the pole which their curve has followed from resonance. */
    List<Pole> offCurve() {
        return Stream.of(Polarisation.values())
                .flatMap(polarisation -> solution.mode(polarisation).stream())
                .filter(mode -> cursor >= 0 && !isOnCurve(mode))
                .toList();
    }

    private boolean isOnCurve(Pole mode) {
        Branch branch = dispersion.branch(mode.polarisation());
        return Math.hypot(branch.beta(cursor) - mode.beta(), branch.alpha(cursor) - mode.alpha())
                <= SAME_POLE * Math.hypot(mode.beta(), mode.alpha());
    }

    String text() {
        StringJoiner text = new StringJoiner(" ");
        Predicate<Polarisation> hasNoMode =
                kind -> solution.isModeResolved(kind) && solution.mode(kind).isEmpty();
        String absent = names(hasNoMode);
        if (Stream.of(Polarisation.values()).allMatch(hasNoMode)) {
            text.add("No leaky mode: every wave here is too slow or too damped to narrow the beam.");
        } else if (!absent.isEmpty()) {
            text.add("No " + absent + " leaky mode: those waves are too slow or too damped here.");
        }
        String failed = names(kind ->
                !solution.isModeResolved(kind) || !dispersion.branch(kind).isResolved());
        if (!failed.isEmpty()) {
            text.add("The solver could not follow the " + failed + " pole over the whole range.");
        }
        List<Polarisation> others = offCurve().stream().map(Pole::polarisation).toList();
        String replaced = names(kind ->
                others.contains(kind) && !Double.isNaN(dispersion.branch(kind).beta(cursor)));
        if (!replaced.isEmpty()) {
            text.add("The curves follow the poles of the resonance. The figures give another " + replaced
                    + " pole, nearer to kρ = 0 here.");
        }
        String untraced = names(kind -> solution.mode(kind).isPresent()
                && dispersion.branch(kind).isEmpty()
                && dispersion.branch(kind).isResolved());
        if (!untraced.isEmpty()) {
            text.add("No " + untraced + " curve: the resonance has no such leaky mode to follow.");
        }
        return text.toString();
    }

    private static String names(Predicate<Polarisation> test) {
        return Stream.of(Polarisation.values())
                .filter(test)
                .map(Polarisation::name)
                .collect(Collectors.joining(" and "));
    }
}
