package dbrr.solver.internal.field;

import dbrr.solver.internal.field.Sums.Result;
import dbrr.solver.internal.math.Bessel;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Hankel;
import dbrr.solver.work.Budget;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a kernel times Bessel functions along a path, at a cost that does not grow with ρ.
 *
 * <p>A panel over which the Bessel functions turn a few times gets a Gauss rule. Over a wider one the integral is a
 * term from each end (Filon's method; Iserles and Nørsett 2005, Proc. R. Soc. A 461, 1383). Where two wide panels meet
 * those terms cancel, so only the ends of a run are computed. Leaving out the far end of the last run sums a tail that
 * does not decay, as in the source's plane.
 *
 * <p>A hyperbolic medium's kernel never becomes smooth. Its tail is faded out over one octave after another, until the
 * result stops changing (the windowed Green function method; Bruno, Lyon, Pérez-Arancibia and Turc 2016, SIAM J. Appl.
 * Math. 76, 1871).
 */
final class SommerfeldIntegral<S extends Sums<S>> {
    /** The relative rounding of one term: about two units in the last place. */
    private static final double ROUNDING = 4e-16;

    /** The path ends at this kρ at the latest, far past any pole but before the fourth power of kρ overflows. */
    private static final double FARTHEST = 1e60;

    /** The share of the field by which two fades may differ. */
    private static final double SETTLED = 3e-5;

    /** Doubling the fade raises its relative error to the fourth power. This times the square is a safe bound. */
    private static final double FADE_GAIN = 100;

    /** The fade is erfc over this many widths, which starts within 1e-14 of 1 and ends as near to 0. */
    private static final double FADE_WIDTHS = 11;

    private final double rho;
    private final S sums;

    /** Panels are resolved down to rounding, so their errors are independent and add as squares. */
    private double squaredError;

    /** The last panel, if it was wide. */
    private @Nullable PathPanel run;

    private SommerfeldIntegral(double rho, S sums) {
        this.rho = rho;
        this.sums = sums;
    }

    static <S extends Sums<S>> Result<S> of(IntegrationPath path, Supplier<S> empty, double rho) {
        SommerfeldIntegral<S> sum = new SommerfeldIntegral<>(rho, empty.get());
        Result<S> best = new Result<>(empty.get(), Double.POSITIVE_INFINITY);
        S lastFaded = null;
        for (int index = 0; Double.isFinite(sum.error()) && path.end(index) < FARTHEST; index++) {
            List<PathPanel> octave = path.octave(index);
            if (octave.isEmpty()) {
                break;
            }
            double start = path.end(index - 1);
            if (path.isPastCutOffs(index)
                    && octave.stream().allMatch(panel -> panel.halfStep().re() <= start / 16)) {
                SommerfeldIntegral<S> faded = sum.faded(empty.get(), octave, start);
                S field = faded.sums;
                double change = lastFaded == null
                        ? Double.POSITIVE_INFINITY
                        : field.plus(lastFaded, -1).largest();
                double error = faded.error() + change * Math.min(1, FADE_GAIN * change / field.largest());
                if (error < best.error()) {
                    best = new Result<>(field, error);
                }
                if (change <= Math.max(SETTLED * field.largest(), faded.error())) {
                    break;
                }
                lastFaded = field;
            }
            boolean smooth = sum.run != null && octave.stream().allMatch(sum::isWide);
            if ((smooth && path.isPastPoles(index))
                    || (path.isPastCutOffs(index) && path.isNegligible(octave, index))) {
                return new Result<>(sum.sums, sum.error());
            }
            octave.forEach(panel -> sum.add(panel, re -> 1));
        }
        return best;
    }

    /** Returns three standard deviations. */
    private double error() {
        return 3 * Math.sqrt(squaredError);
    }

    private SommerfeldIntegral<S> faded(S empty, List<PathPanel> octave, double start) {
        SommerfeldIntegral<S> faded = new SommerfeldIntegral<>(rho, empty.plus(sums, 1));
        faded.squaredError = squaredError;
        faded.run = run;
        DoubleUnaryOperator fade = re -> re < start ? 1 : 0.5 * Erf.erfc(FADE_WIDTHS * (re / start - 1.5));
        octave.forEach(panel -> faded.add(panel, fade));
        return faded;
    }

    private boolean isWide(PathPanel panel) {
        return panel.isLevel()
                && panel.from.re() > 0
                && panel.halfStep().re() * rho > Legendre.MAX_FREQUENCY
                && Double.isFinite(panel.tail)
                && sums.isSmoothOver(panel.from.re(), panel.to.re());
    }

    private void add(PathPanel panel, DoubleUnaryOperator fade) {
        if (isWide(panel)) {
            if (run == null) {
                addEnd(panel, false, fade);
            }
            run = panel;
        } else if (panel.halfStep().re() * rho > Legendre.MAX_FREQUENCY && Double.isFinite(panel.tail)) {
            panel.halves().forEach(half -> add(half, fade));
        } else {
            if (run != null) {
                addEnd(run, true, fade);
            }
            run = null;
            addByGauss(panel, fade);
        }
    }

    private void addByGauss(PathPanel panel, DoubleUnaryOperator fade) {
        Budget.spend(Legendre.NODES);
        Cx halfStep = panel.halfStep();
        for (int node = 0; node < Legendre.NODES; node++) {
            Cx k = panel.wavenumber(node);
            Cx weight = k.times(halfStep).times(Legendre.weight(node) * fade.applyAsDouble(k.re()));
            sums.add(k, panel.values[node], Bessel.j(k.times(rho)).times(weight));
        }
        addError(panel, panel.length() * fade.applyAsDouble(panel.from.re()));
    }

    /** J = (H⁽¹⁾ + H⁽²⁾)/2, and each is an envelope times e^{±jkρ·ρ}. Mirroring x swaps the ends and the two waves. */
    private void addEnd(PathPanel panel, boolean upper, DoubleUnaryOperator fade) {
        Budget.spend(2 * Legendre.NODES);
        double half = panel.halfStep().re();
        Cx[] weights = Legendre.lowerEndWeights(half * rho);
        Cx end = (upper ? panel.to : panel.from).times(rho);
        Cx outgoing = Cx.polar(Math.exp(end.im()), -end.re());
        Cx incoming = Cx.polar(Math.exp(-end.im()), end.re());
        for (int node = 0; node < Legendre.NODES; node++) {
            Cx k = panel.wavenumber(node);
            Cx x = k.times(rho);
            Cx common = k.times(0.5 * half * fade.applyAsDouble(k.re()));
            Cx weight = upper ? weights[Legendre.NODES - 1 - node].conjugate() : weights[node];
            Kernel value = panel.values[node];
            sums.add(
                    k,
                    value,
                    Hankel.secondEnvelope(x).times(common.times(weight).times(outgoing)));
            sums.add(
                    k,
                    value,
                    Hankel.secondEnvelope(x.conjugate())
                            .conjugate()
                            .times(common.times(weight.conjugate()).times(incoming)));
        }
        addError(panel, Legendre.NODES / rho * fade.applyAsDouble(panel.from.re()));
    }

    /** Adds what the polynomial misses and what the phase kρ·ρ loses to rounding, over a length of the path. */
    private void addError(PathPanel panel, double length) {
        double k = panel.to.abs();
        double bessel = Math.exp(Math.abs(panel.to.im()) * rho) / Math.sqrt(1 + panel.from.re() * rho);
        double error =
                (panel.tail + ROUNDING * Math.sqrt(1 + k * rho) * panel.size) * k * length * bessel / (2 * Math.PI);
        error *= sums.sensitivity(panel.from.re());
        squaredError += error * error;
    }
}
