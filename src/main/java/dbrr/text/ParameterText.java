package dbrr.text;

import dbrr.solver.DesignParameter;
import java.util.Optional;

/** Reads the value of any parameter of a design. */
public final class ParameterText {
    private ParameterText() {}

    /**
     * Returns the value in SI units.
     *
     * @param lengths the unit of a length that is typed without one
     */
    public static double parse(DesignParameter parameter, String text, Unit lengths) {
        return switch (parameter.unit()) {
            case METRES -> Numbers.lengthMetres(text, lengths);
            case HERTZ -> Numbers.frequencyHz(text, Unit.forFrequency(parameter.value()));
            case COUNT -> (double) Numbers.whole(text);
            case SIEMENS_PER_METRE -> Metal.parseConductivity(text);
            case NUMBER -> Numbers.real(text);
            case OHMS -> CircuitUnit.OHMS.parse(text);
            case HENRIES -> CircuitUnit.HENRIES.parse(text);
            case FARADS -> CircuitUnit.FARADS.parse(text);
        };
    }

    /** Returns the unit in which a length or a frequency is shown, which is the one that {@link #parse} assumes. */
    public static Optional<Unit> unitOf(DesignParameter parameter, Unit lengths) {
        return switch (parameter.unit()) {
            case METRES -> Optional.of(lengths);
            case HERTZ -> Optional.of(Unit.forFrequency(parameter.value()));
            default -> Optional.empty();
        };
    }
}
