package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Source;
import java.util.Optional;

/**
 * The closed forms of Lovat et al. (2007), Table 1, for a material at its first resonance with the matching source.
 * They use the real parts of εr and μr in the plane and nothing else of the design, and they hold inside the DBRR.
 */
public final class Estimate {
    private final double index;
    private final double impedance;
    private final Source source;

    private Estimate(double index, double impedance, Source source) {
        this.index = index;
        this.impedance = impedance;
        this.source = source;
    }

    /** Returns the estimate, or nothing if the material has no λ1. */
    public static Optional<Estimate> of(Design design) {
        return design.index().isEmpty()
                ? Optional.empty()
                : Optional.of(new Estimate(
                        design.index().orElseThrow(), design.impedance().orElseThrow(), design.matchingSource()));
    }

    /** Returns β = α: n/√(πη) at high impedance (eq. 14) and n·√(2η/π) at low (eq. 17). */
    public double alpha() {
        return source == Source.ELECTRIC
                ? index / Math.sqrt(Math.PI * impedance)
                : index * Math.sqrt(2 * impedance / Math.PI);
    }

    /** Returns 1.23/α², as a ratio (eq. 9). */
    public double directivity() {
        return 1.23 / (alpha() * alpha());
    }

    /** Returns E_P: 4η² at high impedance (eq. 3) and 4/η² at low (eq. 7). */
    public double enhancement() {
        return source == Source.ELECTRIC ? 4 * impedance * impedance : 4 / (impedance * impedance);
    }

    /** Returns 2√2·α, in degrees, for both planes. */
    public double beamwidthDeg() {
        return Math.toDegrees(2 * Math.sqrt(2) * alpha());
    }

    /** Returns the thickness that the estimate is for: 0.5 or 0.25. */
    public double hOverLambda1() {
        return source == Source.ELECTRIC ? 0.5 : 0.25;
    }

    /** Returns the source that the estimate is for. */
    public Source source() {
        return source;
    }
}
