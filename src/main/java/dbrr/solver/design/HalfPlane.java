package dbrr.solver.design;

/**
 * The materials with εr<sup>epsPower</sup> · μr<sup>muPower</sup> ≤ limit: one side of a straight line on the log-log
 * map.
 *
 * @param epsPower the power of εr
 * @param muPower the power of μr
 * @param limit the greatest value of the product
 */
public record HalfPlane(double epsPower, double muPower, double limit) {
    /** Tells whether a material lies on this side or on the line. Only positive values have a place on the map. */
    public boolean contains(double eps, double mu) {
        // The allowance keeps a material typed as lying on the line, such as n = 0.1, from rounding off it.
        return eps > 0 && mu > 0 && Math.pow(eps, epsPower) * Math.pow(mu, muPower) <= limit * (1 + 1e-14);
    }
}
