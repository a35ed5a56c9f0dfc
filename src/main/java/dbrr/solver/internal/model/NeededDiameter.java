package dbrr.solver.internal.model;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.roots.DominantSearch;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How wide an antenna must be for its leaky waves to die out before the rim. */
public final class NeededDiameter {
    /**
     * The power falls as e^{−k0·α·diameter}, here to 1 %. The textbook's 10 % gives discs too small for their pattern
     * to be estimated.
     */
    private static final double NEPERS = Math.log(100);

    private NeededDiameter() {}

    /**
     * Returns the diameter in wavelengths, from the modes that the dispersion curves follow from their {@link Anchor}.
     * Like a dominant mode, a pole counts only while it is leaky and has |kρ| &lt; 1.
     *
     * @throws SolverException if a pole could not be isolated or followed
     */
    public static OptionalDouble overLambda0(Design design) {
        return overLambda0(design, PowerPeak.nearestHz(design, Structures.of(design)));
    }

    /** Returns the same without a search for the nearest peak of broadside power, where that is known already. */
    public static OptionalDouble overLambda0(Design design, double peakHz) {
        Family family = Structures.of(design);
        boolean usable = !Structures.model(design).hasClosedFormResonance() && family.clamped(peakHz) == peakHz;
        Anchor anchor = Anchor.of(design, family, usable ? peakHz : Double.NaN);
        return overLambda0(Stream.of(Polarisation.TE, Polarisation.TM)
                .limit(family.atDesign().hasOneLine() ? 1 : 2)
                .flatMapToDouble(polarisation -> leakyAlpha(anchor, polarisation).stream()));
    }

    /** Returns the diameter in wavelengths for leaky waves with these values of α/k0. */
    public static OptionalDouble overLambda0(DoubleStream alphas) {
        return alphas.map(alpha -> NEPERS / (2 * Math.PI * alpha))
                .filter(Double::isFinite)
                .max();
    }

    private static OptionalDouble leakyAlpha(Anchor anchor, Polarisation polarisation) {
        Line line = anchor.structure().line(polarisation);
        Root root = DominantSearch.find(line);
        if (root == null) {
            return OptionalDouble.empty();
        }
        Family family = anchor.family();
        Point pole = anchor.follow(line, root, Anchor.QUICK_STEPS).advanceTo(family.designHz(), family.atDesign());
        if (pole == null) {
            throw new SolverException(
                    "The " + polarisation + " pole could not be followed from the resonance to the design.");
        }
        Cx wavenumber = pole.wavenumber();
        boolean isLeaky = pole.u().re() > 0 && wavenumber.abs() < 1;
        return isLeaky ? OptionalDouble.of(Math.abs(wavenumber.im())) : OptionalDouble.empty();
    }
}
