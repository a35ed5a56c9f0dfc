package dbrr.solver.internal.stack;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.work.Budget;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The power that a dipole gives a stack: Re ∫ (Z_TE + Z_TM) kρ dkρ from 0 to infinity, where Z is the impedance that it
 * sees, or the admittance for the magnetic dipole. It is what is radiated, absorbed and guided away together (Michalski
 * and Mosig 1997, IEEE Trans. AP 45, 508, give the network).
 *
 * <p>Where every medium is positive no pole lies above the real axis. The path then leaves the origin along a ray, and
 * comes back down an arc past the last guided wave. A negative medium can have poles on either side, so there the path
 * keeps to the axis and the result is the limit of small loss.
 */
final class DeliveredPower {
    /**
     * In ln kρ, a panel is twice as long as the ray is far from the poles. The quick rule then has an error of 1e-8,
     * and the fine one of 1e-19.
     */
    private static final GaussIntegrator QUICK = new GaussIntegratorFactory().legendre(10);

    private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(24);

    /** How much larger than the result the terms may be, with each rule, if it is to have five digits. */
    private static final double QUICK_CANCELLATION = 1e3;

    private static final double FINE_CANCELLATION = 1e10;

    /** Past this many nepers from the dipole to what can absorb or guide a wave, the power that gets there is under 1e-12. */
    private static final double NEGLIGIBLE = 14;

    /** The share of the thickness within which the dipole touches an interface, to within rounding. */
    private static final double TOUCHING = 1e-12;

    /** The loss tangent that moves poles off the axis. Its own effect is extrapolated away. */
    private static final double ADDED_LOSS = 1e-7;

    /** This many panels take about a fifth of a second. Only a thick hyperbolic layer right beside the dipole needs more. */
    private static final int MAX_PANELS = 20_000;

    private final StackSpectrum spectrum;
    private final GaussIntegrator rule;
    private double sum;
    private double sumOfSizes;
    private int panels;

    private DeliveredPower(StackSpectrum spectrum, GaussIntegrator rule) {
        this.spectrum = spectrum;
        this.rule = rule;
    }

    /** Returns NaN where the power is unbounded, as in or on a lossy medium, or is lost in rounding. */
    static double of(StackStructure structure, Design feed) {
        StackSpectrum spectrum = structure.line(Polarisation.TE).spectrum(feed);
        double clearance = clearance(spectrum);
        if (!(clearance > TOUCHING * structure.thickness())) {
            return Double.NaN;
        }
        double farthest = farthestFelt(spectrum);
        double pastPoles = Math.min(farthest, 2 * structure.maxIndex());
        double reach =
                Math.min(farthest, Math.max(pastPoles, Math.hypot(structure.maxIndex(), NEGLIGIBLE / clearance)));
        if (structure.hasOnlyForwardWaves()) {
            double quick = lifted(structure, feed, pastPoles, reach, QUICK, QUICK_CANCELLATION);
            return Double.isNaN(quick) ? lifted(structure, feed, pastPoles, reach, FINE, FINE_CANCELLATION) : quick;
        }
        double once = alongAxis(structure.withAddedLoss(ADDED_LOSS), feed, reach);
        double step =
                Double.isNaN(once) ? once : alongAxis(structure.withAddedLoss(2 * ADDED_LOSS), feed, reach) - once;
        return Math.abs(step) < QUICK_CANCELLATION * (once - step) ? once - step : Double.NaN;
    }

    /**
     * Returns the nepers for each unit of kρ by which a steeply evanescent wave falls on its way from the dipole to the
     * nearest lossy or negative medium, lossy sheet, or face of a negative medium that holds the dipole.
     */
    private static double clearance(StackSpectrum spectrum) {
        StackStructure structure = spectrum.line.structure;
        int host = structure.layerAt(spectrum.source);
        UniaxialMedium own = structure.sections.get(host).medium();
        if (!own.isLossless()
                || own.eps().re() * own.epsZ().re() < 0
                || own.mu().re() * own.muZ().re() < 0) {
            return 0;
        }
        double nearest = Double.POSITIVE_INFINITY;
        for (int step = -1; step <= 1; step += 2) {
            double nepers = own.leastSlope()
                    * (step > 0 ? structure.top(host) - spectrum.source : spectrum.source - structure.bottom(host));
            for (int next = host + step; next >= 0 && next <= structure.sections.size(); next += step) {
                Section beyond = next < structure.sections.size() ? structure.sections.get(next) : null;
                Cx sheet = structure.sections.get(Math.min(next, next - step)).sheet();
                if (!own.isPositive()
                        || sheet.re() != 0
                        || (beyond != null
                                && !(beyond.medium().isLossless()
                                        && beyond.medium().isPositive()))) {
                    nearest = Math.min(nearest, nepers);
                    break;
                }
                nepers += beyond == null ? 0 : beyond.medium().leastSlope() * beyond.t();
            }
        }
        return nearest;
    }

    /**
     * Returns a kρ past which no wave gets from the dipole to a face of its own layer. Poles beyond it take no power,
     * however dense the other layers are.
     */
    private static double farthestFelt(StackSpectrum spectrum) {
        StackStructure structure = spectrum.line.structure;
        int host = structure.layerAt(spectrum.source);
        UniaxialMedium own = structure.sections.get(host).medium();
        double below = host == 0 ? Double.POSITIVE_INFINITY : spectrum.source - structure.bottom(host);
        double distance = Math.min(below, structure.top(host) - spectrum.source);
        return 2
                * Math.max(1, Math.hypot(Math.sqrt(own.product().abs()), NEGLIGIBLE / 2 / distance) / own.leastSlope());
    }

    private static double lifted(
            StackStructure structure,
            Design feed,
            double pastPoles,
            double reach,
            GaussIntegrator rule,
            double cancellation) {
        double sum = 0;
        double sumOfSizes = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            DeliveredPower part =
                    new DeliveredPower(structure.line(polarisation).spectrum(feed), rule);
            part.addLiftedPath(pastPoles, reach);
            sum += part.sum;
            sumOfSizes += part.sumOfSizes;
        }
        return sumOfSizes < cancellation * sum ? sum : Double.NaN;
    }

    private void addLiftedPath(double pastPoles, double reach) {
        double angle = spectrum.line.structure.poleFreeAngle();
        // The first panel ends before the nearest pole, which is about half its kρ² away in kz0.
        Sample broadside = spectrum.line.sample(Point.BROADSIDE);
        double nearestPole = Math.min(
                Math.min(broadside.distanceToZero(), 1 / Math.sqrt(broadside.logCurvature())),
                Math.min(0.25, spectrum.line.phaseReach(broadside)));
        double first = 0.5 * Math.log(2 * Math.max(nearestPole, Double.MIN_NORMAL));
        double last = Math.log(pastPoles);
        Cx end = Cx.polar(Math.exp(2 * first), 2 * angle);
        for (int node = 0; node < rule.getNumberOfPoints(); node++) {
            Cx w = end.times((1 + rule.getPoint(node)) / 2);
            add(Point.ofWavenumber(w.sqrt()), end.times(rule.getWeight(node) / 4));
        }
        addInLogarithm(new Cx(first, angle), new Cx(last, angle), 2 * angle);
        addInLogarithm(new Cx(last, angle), new Cx(last, 0), 2 * angle);
        // On the axis the real and the imaginary part are rounded apart, so these terms cancel nothing.
        double sizes = sumOfSizes;
        addInLogarithm(new Cx(last, 0), new Cx(Math.log(reach), 0), 1);
        sumOfSizes = sizes;
    }

    /** Adds a straight piece of the path in ln kρ, in panels of at most a given length. */
    private void addInLogarithm(Cx from, Cx to, double longest) {
        int count = (int) Math.ceil(to.minus(from).abs() / longest);
        Cx half = to.minus(from).times(0.5 / count);
        for (int panel = 0; panel < count; panel++) {
            Budget.spend((long) rule.getNumberOfPoints() * spectrum.line.segments.length);
            for (int node = 0; node < rule.getNumberOfPoints(); node++) {
                Cx log = from.plus(half.times(2 * panel + 1 + rule.getPoint(node)));
                Point point = Point.ofWavenumber(Cx.polar(Math.exp(log.re()), log.im()));
                add(point, point.w().times(half).times(rule.getWeight(node)));
            }
        }
    }

    /** Takes a node's share of kρ dkρ. */
    private void add(Point point, Cx weight) {
        Cx term = StackProfile.atSource(spectrum.line, spectrum.source, point).times(weight);
        sum += term.re();
        sumOfSizes += term.size();
    }

    /** The real kρ axis is kz0 from 1 to 0 and then down the imaginary axis. In kz0 there is no branch point. */
    private static double alongAxis(StackStructure structure, Design feed, double reach) {
        double sum = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            StackLine line = structure.line(polarisation);
            DeliveredPower part = new DeliveredPower(line.spectrum(feed), QUICK);
            Sample horizon = line.sample(Point.HORIZON);
            part.addHalving(line.sample(Point.BROADSIDE), horizon);
            part.addHalving(horizon, line.sample(Point.ofKz0(new Cx(0, -reach))));
            sum += part.panels > MAX_PANELS ? Double.NaN : part.sum;
        }
        return sum;
    }

    /** Halves a stretch until no pole is as near to it as it is long, as the far field's panels are halved. */
    private void addHalving(Sample from, Sample to) {
        if (panels > MAX_PANELS) {
            return;
        }
        Cx step = from.point().stepTo(to.point());
        boolean smooth = from.isClearOfZerosTo(to, step) && spectrum.line.isInPhase(from, to, step);
        if (!smooth && step.abs() > TOUCHING * Math.max(ADDED_LOSS, from.point().scale())) {
            Sample middle = spectrum.line.sample(from.point().moved(step.times(0.5)));
            addHalving(from, middle);
            addHalving(middle, to);
            return;
        }
        panels++;
        Budget.spend((long) rule.getNumberOfPoints() * spectrum.line.segments.length);
        for (int node = 0; node < rule.getNumberOfPoints(); node++) {
            Point point = from.point().moved(step.times((1 + rule.getPoint(node)) / 2));
            add(point, point.u().times(step).times(-rule.getWeight(node) / 2));
        }
    }
}
