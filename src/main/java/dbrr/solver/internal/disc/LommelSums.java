package dbrr.solver.internal.disc;

import dbrr.solver.internal.field.Kernel;
import dbrr.solver.internal.field.Sums;
import dbrr.solver.internal.math.Bessel;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Orders;
import dbrr.solver.work.Budget;

/**
 * G(s), the Hankel transform over ρ ≤ R of the field ∫ V·J0(kρ) k dk. Lommel's integral (DLMF 10.22.4) does the one
 * over ρ in closed form, which leaves a single integral over k with Bessel functions at the rim only:
 *
 * <pre>G(s) = R·∫ V·[k·J1(kR)·J0(sR) − s·J0(kR)·J1(sR)] / (k² − s²) k dk</pre>
 *
 * So one pass along the path serves every s from 0 to 1.
 */
final class LommelSums implements Sums<LommelSums> {
    /** How many values of s share a series. With fewer there are more series to build, and with more, more near terms. */
    private static final int BLOCK = 96;

    /** What one step of the budget pays for: terms that join a block's series, or near terms summed at one s. */
    private static final int TERMS_MOVED_PER_STEP = 6;

    private static final int TERMS_SUMMED_PER_STEP = 60;

    private final double radius;
    private final CauchySum terms = new CauchySum(0, 1);

    LommelSums(double radius) {
        this.radius = radius;
    }

    @Override
    public void add(Cx wavenumber, Kernel kernel, Orders cylinder) {
        Cx v = kernel.v().times(radius);
        terms.add(wavenumber.square(), v.times(cylinder.one()).times(wavenumber), v.times(cylinder.zero()));
    }

    /** Returns G at ascending values of s. */
    Cx[] at(double[] sines) {
        Cx[] values = new Cx[sines.length];
        for (int first = 0; first < sines.length; first += BLOCK) {
            int last = Math.min(first + BLOCK, sines.length) - 1;
            CauchySum near = terms.keptTermsOver(sines[first] * sines[first], sines[last] * sines[last]);
            Budget.spend(BLOCK
                    + terms.keptTerms() / TERMS_MOVED_PER_STEP
                    + BLOCK * near.keptTerms() / TERMS_SUMMED_PER_STEP);
            for (int i = first; i <= last; i++) {
                double s = sines[i];
                double j0 = Bessel.j0(s * radius);
                double slope = s * Bessel.j1(s * radius);
                values[i] = terms.farTermsAt(s * s, j0, slope).plus(near.at(s * s, j0, slope));
            }
        }
        return values;
    }

    Cx atBroadside() {
        return terms.at(0, 1, 0);
    }

    @Override
    public LommelSums plus(LommelSums other, double factor) {
        LommelSums sum = new LommelSums(radius);
        sum.terms.add(terms, 1);
        sum.terms.add(other.terms, factor);
        return sum;
    }

    /** Returns the mean field over the disc, since the integrator bounds its error as a field's. */
    @Override
    public double largest() {
        return atBroadside().abs() / area();
    }

    double area() {
        return Math.PI * radius * radius;
    }

    /** A wave that turns many times across the disc nearly averages out. */
    @Override
    public double sensitivity(double wavenumber) {
        return Math.min(1, 2 / (wavenumber * radius));
    }

    /** The terms in J0 and in J1 each have a pole at k = s, which cancel only in their sum. */
    @Override
    public boolean isSmoothOver(double from, double to) {
        return from - 1 >= to - from;
    }
}
