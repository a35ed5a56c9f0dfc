package dbrr.solver.internal.slab;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.structure.Structure;

/**
 * A slab at one frequency, in the numbers that the formulas use.
 *
 * @param t k0·h
 * @param hOverLambda1 NaN where there is no λ1
 */
record Slab(UniaxialMedium medium, double t, double hOverLambda1) implements Structure {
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
        return z > t ? UniaxialMedium.AIR : medium;
    }

    @Override
    public double[] interfaces() {
        return new double[] {t};
    }

    @Override
    public boolean hasOnlyForwardWaves() {
        return medium.isPositive();
    }

    @Override
    public int cost() {
        return 1;
    }

    @Override
    public double maxIndex() {
        return Math.max(1, Math.sqrt(medium.product().abs()) / medium.leastSlope());
    }

    @Override
    public Slab withAddedLoss(double tangent) {
        return new Slab(medium.withAddedLoss(tangent), t, hOverLambda1);
    }

    Slab withoutLoss() {
        return new Slab(medium.withoutLoss(), t, hOverLambda1);
    }

    /** Returns this slab with its thickness multiplied by a positive factor. */
    Slab thickened(double factor) {
        return new Slab(medium, t * factor, hOverLambda1 * factor);
    }

    /** Returns this slab with its materials multiplied by positive factors. */
    Slab withMaterialsScaled(double epsFactor, double muFactor) {
        return new Slab(medium.scaled(epsFactor, muFactor), t, hOverLambda1 * Math.sqrt(epsFactor * muFactor));
    }
}
