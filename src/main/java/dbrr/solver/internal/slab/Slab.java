package dbrr.solver.internal.slab;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.internal.structure.UniaxialMedium;

/**
 * A slab at one frequency, in the numbers that the formulas use.
 *
 * @param epsRatio ε/εz
 * @param muRatio μ/μz
 * @param t k0·h
 * @param hOverLambda1 NaN where there is no λ1
 */
public record Slab(Cx eps, Cx mu, Cx epsRatio, Cx muRatio, double t, double hOverLambda1) implements Structure {
    @Override
    public SlabLine line(Polarisation polarisation) {
        return new SlabLine(this, polarisation);
    }

    @Override
    public double thickness() {
        return t;
    }

    @Override
    public UniaxialMedium mediumAt(double z) {
        return z > t ? UniaxialMedium.AIR : new UniaxialMedium(eps, mu, eps.over(epsRatio), mu.over(muRatio));
    }

    @Override
    public double[] interfaces() {
        return new double[] {t};
    }

    @Override
    public boolean hasOnlyForwardWaves() {
        UniaxialMedium medium = mediumAt(0);
        return eps.re() > 0
                && mu.re() > 0
                && medium.epsZ().re() > 0
                && medium.muZ().re() > 0;
    }

    @Override
    public int cost() {
        return 1;
    }

    @Override
    public double maxIndex() {
        return Math.sqrt(Math.max(1, eps.times(mu).abs() / Math.min(epsRatio.abs(), muRatio.abs())));
    }

    @Override
    public Slab withAddedLoss(double tangent) {
        UniaxialMedium medium = mediumAt(0);
        Cx lossyEps = Section.lossy(eps, tangent);
        Cx lossyMu = Section.lossy(mu, tangent);
        return new Slab(
                lossyEps,
                lossyMu,
                lossyEps.over(Section.lossy(medium.epsZ(), tangent)),
                lossyMu.over(Section.lossy(medium.muZ(), tangent)),
                t,
                hOverLambda1);
    }

    public boolean isLossless() {
        return eps.im() == 0 && mu.im() == 0 && epsRatio.im() == 0 && muRatio.im() == 0;
    }

    public Slab withoutLoss() {
        return new Slab(
                Section.real(eps), Section.real(mu), Section.real(epsRatio), Section.real(muRatio), t, hOverLambda1);
    }

    /** Returns this slab with its thickness and its materials multiplied by positive factors. */
    public Slab scaled(double thickness, double epsFactor, double muFactor) {
        return new Slab(
                eps.times(epsFactor),
                mu.times(muFactor),
                epsRatio,
                muRatio,
                t * thickness,
                hOverLambda1 * thickness * Math.sqrt(epsFactor * muFactor));
    }
}
