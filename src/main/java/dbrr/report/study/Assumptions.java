package dbrr.report.study;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * The frequency of a trade-off, and all that its curves take as given.
 *
 * @param typed the assumptions that the user has changed, as text
 */
public record Assumptions(double frequencyHz, Map<Assumption, String> typed) {
    public Assumptions {
        typed = Map.copyOf(typed);
        typed.forEach(Assumption::parse);
    }

    Complex complex(Assumption which) {
        return which.parse(typed.getOrDefault(which, which.usual(frequencyHz)));
    }

    double real(Assumption which) {
        return complex(which).getReal();
    }
}
