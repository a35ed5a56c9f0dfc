package dbrr.io.project;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import java.util.List;
import java.util.Optional;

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
                design.isAtFirstResonance(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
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
