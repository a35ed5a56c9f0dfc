package dbrr.solver.internal.picture;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Hankel;
import dbrr.solver.internal.math.Orders;
import dbrr.solver.internal.roots.DominantSearch;
import dbrr.solver.internal.roots.PoleSearch;
import dbrr.solver.internal.roots.Root;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Structure;
import java.util.ArrayList;
import java.util.List;

/** The cylindrical waves that single poles make on the aperture. */
public final class PoleWaves {
    /** A pole kp, and the residue there of V(h) as a function of kρ². */
    public record Wave(Polarisation polarisation, Cx wavenumber, Cx residue) {
        /** The pole turns ∫ V·Jm(kρ·ρ) kρ dkρ into −(jπ/2)·residue·Hm⁽²⁾(kp·ρ). */
        public Cx electricField(Component component, double rho) {
            Orders hankel = Hankel.second(wavenumber.times(rho));
            return hankel.zero()
                    .plus(hankel.two().times(polarisation == component.own ? -1 : 1))
                    .times(residue)
                    .timesJ()
                    .times(0.125);
        }
    }

    /** A slab 50 wavelengths thick has 100 surface waves of each kind, and as many improper poles. */
    private static final int MAX_POLES = 500;

    /** Tells a lossless negative medium's backward waves, whose β it makes negative, from its forward ones. */
    private static final double ADDED_LOSS = 1e-9;

    private PoleWaves() {}

    /** Returns the dominant leaky waves. */
    public static List<Wave> leaky(Design design, Structure structure) {
        List<Wave> waves = new ArrayList<>();
        for (Polarisation polarisation : Polarisation.values()) {
            Line line = structure.line(polarisation);
            Root root = DominantSearch.find(line);
            if (root != null) {
                waves.add(wave(design, line, root.point()));
            }
        }
        return waves;
    }

    /**
     * Returns the waves that are slower than light, decay into the air, and go at least a radian before they fall by e.
     *
     * @param limit the kρ up to which a negative medium's plasmons are sought
     * @throws SolverException if there are too many, or they cannot be isolated
     */
    public static List<Wave> surface(Design design, Structure given, double limit) {
        boolean forward = given.hasOnlyForwardWaves();
        Structure structure = forward ? given : given.withAddedLoss(ADDED_LOSS);
        List<Wave> waves = new ArrayList<>();
        double radius = forward ? structure.maxIndex() : limit;
        for (Polarisation polarisation : radius > 1 ? List.of(Polarisation.values()) : List.<Polarisation>of()) {
            Line line = structure.line(polarisation);
            if (line.polesWithin(radius * radius) > MAX_POLES) {
                throw new SolverException("The antenna has too many poles for its surface waves to be told apart.");
            }
            for (Root root : PoleSearch.counting(line, 1.01 * radius * radius).find()) {
                Cx k = root.point().wavenumber();
                if (root.point().u().im() < 0 && Math.abs(k.re()) > Math.max(1, Math.abs(k.im()))) {
                    waves.add(wave(design, line, root.point()));
                }
            }
        }
        return waves;
    }

    private static Wave wave(Design design, Line line, Point pole) {
        Cx residue = line.spectrum(design)
                .residueProfile(pole)
                .at(line.structure().thickness())
                .v();
        return new Wave(line.polarisation(), pole.wavenumber(), residue);
    }
}
