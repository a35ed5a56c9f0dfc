package dbrr.report.study;

import dbrr.text.Metal;
import dbrr.text.Typeset;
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

    /** Returns them all in as few words as a caption needs. */
    public String brief() {
        double collisionHz = real(Assumption.LOSS);
        return "Slabs: " + (collisionHz == 0 ? "lossless Drude" : "Drude, fc = " + Typeset.frequency(collisionHz))
                + ", with μᵣ = " + Typeset.number(real(Assumption.PLASMA_MU)) + " or εᵣ = "
                + Typeset.number(real(Assumption.MNZ_EPS))
                + ". Wires: " + Metal.describe(real(Assumption.CONDUCTIVITY)) + ", r = "
                + Typeset.length(real(Assumption.WIRE_RADIUS))
                + ", " + (int) real(Assumption.WIRE_LAYERS) + " layers or 1. Covers: εᵣ = "
                + Typeset.complex(complex(Assumption.COVER_EPS), 3)
                + ". Board: " + Typeset.length(real(Assumption.BOARD_THICKNESS)) + ", εᵣ = "
                + Typeset.complex(complex(Assumption.BOARD_EPS), 3)
                + ", features from " + Typeset.length(real(Assumption.MIN_FEATURE)) + ".";
    }

    Complex complex(Assumption which) {
        return which.parse(typed.getOrDefault(which, which.usual(frequencyHz)));
    }

    double real(Assumption which) {
        return complex(which).getReal();
    }
}
