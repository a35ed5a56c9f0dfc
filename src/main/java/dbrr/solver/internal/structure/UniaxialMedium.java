package dbrr.solver.internal.structure;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;

/** Relative permittivity and permeability, in the plane and along z. */
public record UniaxialMedium(Cx eps, Cx mu, Cx epsZ, Cx muZ) {
    public static final UniaxialMedium AIR = new UniaxialMedium(Cx.ONE, Cx.ONE, Cx.ONE, Cx.ONE);

    /** Returns μz for TE and εz for TM. */
    public Cx alongZ(Polarisation polarisation) {
        return polarisation == Polarisation.TE ? muZ : epsZ;
    }

    /** Returns μ/μz for TE and ε/εz for TM: the rate at which kz² falls with kρ². */
    public Cx ratio(Polarisation polarisation) {
        return polarisation == Polarisation.TE ? mu.over(muZ) : eps.over(epsZ);
    }
}
