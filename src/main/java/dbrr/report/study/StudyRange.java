package dbrr.report.study;

import dbrr.solver.DesignParameter;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.CircuitUnit;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.ParameterText;
import dbrr.text.Typeset;
import dbrr.text.Unit;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The range over which a study varies a parameter, in SI units. */
public record StudyRange(double from, double to, boolean logarithmic) {
    /** Rounding to this many digits turns 0.30000000000000004 into 0.3, and moves no point by a visible amount. */
    private static final int DIGITS = 15;

    /** Ends that are closer than this share of their size leave no room for distinct points. */
    private static final double MIN_SPAN = 1e-10;

    /**
     * The ends of a range as they were typed. Only the parameter knows their unit, which they must carry.
     */
    public record Ends(String from, String to) {
        /** Returns the text that reads back as two values of a parameter. */
        public static Ends of(DesignParameter parameter, double from, double to) {
            return new Ends(text(parameter, from), text(parameter, to));
        }

        private static String text(DesignParameter parameter, double value) {
            return switch (parameter.unit()) {
                case METRES -> Numbers.lengthText(value);
                case HERTZ -> Numbers.frequencyText(value);
                case OHMS -> CircuitUnit.OHMS.text(value);
                case HENRIES -> CircuitUnit.HENRIES.text(value);
                case FARADS -> CircuitUnit.FARADS.text(value);
                case NUMBER, COUNT, SIEMENS_PER_METRE -> Numbers.text(value);
            };
        }
    }

    public StudyRange {
        if (!Double.isFinite(to - from) || !(to - from > MIN_SPAN * Math.abs(to))) {
            throw new InvalidInputException("The range of a study must be finite and must rise.");
        }
        if (logarithmic && from <= 0) {
            throw new InvalidInputException("A logarithmic range must start above 0.");
        }
    }

    /** Returns the parameter's own range, widened to hold its present value where the scale can. */
    public static StudyRange around(DesignParameter parameter) {
        double value = parameter.value();
        boolean fits = Double.isFinite(value) && (value > 0 || !parameter.isLogarithmic());
        double held = fits ? value : parameter.from();
        return new StudyRange(
                Math.min(held, parameter.from()), Math.max(held, parameter.to()), parameter.isLogarithmic());
    }

    /** Reads the ends that were given, on a linear scale, or else returns the range {@link #around} the parameter. */
    public static StudyRange of(DesignParameter parameter, Optional<Ends> ends) {
        return ends.map(typed -> new StudyRange(
                        parse(parameter, "--from", typed.from()), parse(parameter, "--to", typed.to()), false))
                .orElseGet(() -> around(parameter));
    }

    private static double parse(DesignParameter parameter, String option, String text) {
        return Messages.naming(option, () -> switch (parameter.unit()) {
            case METRES -> Numbers.lengthOrZeroMetres(text);
            case HERTZ -> Numbers.frequencyOrZeroHz(text);
            default -> ParameterText.parse(parameter, text, Unit.M);
        });
    }

    public StudyRange withLogarithmic(boolean log) {
        return new StudyRange(from, to, log);
    }

    public boolean contains(double value) {
        return value >= from && value <= to;
    }

    /** Returns evenly spaced values, with both ends exactly as they were given. */
    DoubleStream values(int count) {
        return IntStream.range(0, count).mapToDouble(i -> {
            double share = i / (count - 1.0);
            double value = logarithmic
                    ? Math.pow(10, (1 - share) * Math.log10(from) + share * Math.log10(to))
                    : (from * (count - 1 - i) + to * i) / (count - 1);
            return i == 0
                    ? from
                    : i == count - 1 ? to : Typeset.round(value, DIGITS).doubleValue();
        });
    }
}
