package dbrr.io.project;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.Precision;

/**
 * Everything that a design file holds. Start from {@link #of} and use the {@code with} methods.
 *
 * @param view the view to open on, named as for {@code dbrr plot}
 * @param target what the design is judged against
 */
public record Project(
        Design design,
        List<Pin> pins,
        boolean stayOnResonance,
        Optional<String> title,
        Optional<String> description,
        Optional<String> view,
        Optional<Target> target) {
    public static final int MAX_PINS = 4;

    public Project {
        if (pins.size() > MAX_PINS) {
            throw new InvalidInputException("At most " + MAX_PINS + " designs can be pinned, not " + pins.size() + ".");
        }
        pins = List.copyOf(pins);
    }

    /** This design alone, staying on resonance if it is at its first resonance now. */
    public static Project of(Design design) {
        return new Project(
                design,
                List.of(),
                isAtFirstResonance(design),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private static boolean isAtFirstResonance(Design design) {
        return design.wires()
                .map(wires -> isTuned(wires, design.frequencyHz()))
                .orElseGet(() -> design.hOverLambda1().isPresent()
                        && design.atFirstResonance().equals(design));
    }

    /** The resonance of wires is a computed root, so it is matched only to the root finder's precision. */
    private static boolean isTuned(Wires wires, double hertz) {
        try {
            Wires tuned = wires.tunedTo(hertz);
            return Precision.equalsWithRelativeTolerance(tuned.periodMetres(), wires.periodMetres(), 1e-8)
                    && Precision.equalsWithRelativeTolerance(tuned.firstMetres(), wires.firstMetres(), 1e-8);
        } catch (InvalidInputException noResonance) {
            return false;
        }
    }

    public Project withDesign(Design value) {
        return new Project(value, pins, stayOnResonance, title, description, view, target);
    }

    public Project withPins(List<Pin> value) {
        return new Project(design, value, stayOnResonance, title, description, view, target);
    }

    public Project withStayOnResonance(boolean value) {
        return new Project(design, pins, value, title, description, view, target);
    }

    public Project withView(String value) {
        return new Project(design, pins, stayOnResonance, title, description, Optional.of(value), target);
    }

    public Project withTarget(Optional<Target> value) {
        return new Project(design, pins, stayOnResonance, title, description, view, value);
    }
}
