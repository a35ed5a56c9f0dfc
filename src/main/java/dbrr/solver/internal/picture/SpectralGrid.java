package dbrr.solver.internal.picture;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Profile;
import dbrr.solver.internal.structure.Spectrum;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.work.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;

/**
 * One quadrature rule in kρ for a whole picture, with the structure solved at each node.
 *
 * <p>The path is kρ = a·ln(1 + e^{h·s + jθ}) plus a term that grows exponentially past the last wave. It leaves the
 * origin along a ray, then runs level above the poles. The trapezoidal rule at whole s has the error e^{−2πθ/h}
 * whatever poles lie on the axis (Trefethen and Weideman 2014, SIAM Review 56, 385). Where a negative medium may have
 * poles above the axis too, θ is 0 and Gauss rules in s are halved until they agree.
 *
 * <p>Past the last wave the spectrum is smooth, and adds to the field only near the axis. Each distance ρ therefore
 * fades the spectrum out where the Bessel functions turn about half a cycle from one s to the next.
 */
final class SpectralGrid {
    /** A node at s, whose weight includes the factor kρ. */
    record Node(double s, Cx wavenumber, Cx weight, Point point, Profile te, Profile tm) {
        Profile profile(Polarisation polarisation) {
            return polarisation == Polarisation.TE ? te : tm;
        }
    }

    /** Radians that the Bessel functions turn for each step at the farthest distance. */
    private static final double PHASE_STEP = 2.2;

    /** h/θ, for an error of 2e-5. */
    private static final double STEP_OVER_ANGLE = 0.57;

    /** Steps in which the spacing past the last wave grows by e. */
    private static final double GROWTH_STEPS = 18;

    /** The spacing at the middle of a fade over that of the level part, times ρ over the farthest ρ. */
    private static final double FADE_SPACING = 1.3;

    /** The fade is ½·erfc(steps / 3), tabulated from −12 to 12 steps, where it is within 1e-8 of its ends. */
    private static final double FADE_WIDTH = 3;

    private static final int FADE_STEPS = 12;

    /** Entries for each step, between which a straight line is right to 2e-6. */
    private static final int FADE_DIVISIONS = 64;

    private static final double[] FADE = fadeTable();

    /** The share of the largest term near the origin at which the rule starts. */
    private static final double FIRST_TERM = 2e-6;

    /** The first node's kρ² times the picture's height is under this, so that kz0 = 1 serves below it at every height. */
    private static final double FIRST_PHASE = 1e-4;

    /** Each step down divides kρ by up to e^0.45, so this ends a search that finds no term at all near 1e-39. */
    private static final int MAX_STEPS_DOWN = 200;

    /** Ten points follow the 9 radians that the Bessel functions turn in a panel of four steps. */
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10);

    private static final double GAUSS_STEPS = 4;

    /** The share of its terms by which a panel may differ from its halves: a hundredth of the picture's own error. */
    private static final double GAUSS_TOLERANCE = 1e-5;

    /** How many times that a narrow panel may differ, which is still within the picture's error. */
    private static final double MAX_SLACK = 30;

    /** The added loss keeps a pole about 15 halvings from the axis, so only a branch point takes more. */
    private static final int MAX_HALVINGS = 30;

    /** No panel is halved past this many nodes: a node takes 32 bytes in each column of each table of a picture. */
    private static final int MAX_NODES = 12_000;

    /** The nepers that the loss added to a negative medium may take from a wave on its way into the picture. */
    private static final double ADDED_NEPERS = 3e-4;

    /** A shorter way gets no more loss than one of this many radians, or the material itself would change. */
    private static final double MIN_LOSS_RADIANS = 10;

    final Structure structure;
    final WaveBand band;
    final List<Node> nodes = new ArrayList<>();

    private final Spectrum te;
    private final Spectrum tm;
    private final double reach;
    private final double nearest;
    private final double angle;
    private final double step;
    private final double scale;

    /** The s at which the spacing has doubled. */
    private final double knee;

    private boolean converged = true;

    /** Takes the nearest and farthest distances that matter, and the greatest height. */
    SpectralGrid(Design design, Structure given, WaveBand band, double nearest, double reach, double top) {
        boolean lifted = given.hasOnlyForwardWaves();
        structure = lifted ? given : given.withAddedLoss(addedLoss(given, band.limit() * reach));
        te = structure.line(Polarisation.TE).spectrum(design);
        tm = structure.line(Polarisation.TM).spectrum(design);
        this.band = band;
        this.reach = reach;
        this.nearest = nearest;
        double clearance = lifted ? structure.poleFreeAngle() : Math.PI / 4;
        angle = lifted ? clearance : 0;
        step = STEP_OVER_ANGLE * clearance;
        scale = PHASE_STEP / (reach * step);
        knee = band.limit() * reach / PHASE_STEP + FADE_STEPS - GROWTH_STEPS * Math.log(FADE_SPACING - 1);
        double last = fadeCentre(0) + FADE_STEPS;
        addNodesNearOrigin(top);
        if (lifted) {
            for (int s = 1; s < last; s++) {
                nodes.add(node(s, 1));
            }
        } else {
            double first = nodes.get(0).s();
            nodes.clear();
            for (double s = first; s < last; s += GAUSS_STEPS) {
                halve(s, GAUSS_STEPS, gauss(s, GAUSS_STEPS), 0);
            }
        }
    }

    /** Returns a loss tangent, given the radians across the picture. In a close view, those through the slab count. */
    private static double addedLoss(Structure structure, double across) {
        double roundTrip =
                2 * Math.sqrt(structure.line(Polarisation.TE).squaredPhase().abs());
        return ADDED_NEPERS / Math.max(MIN_LOSS_RADIANS, Math.max(across, roundTrip));
    }

    /** Goes down until the terms are small, and below every scale of the slab and of the picture's height. */
    private void addNodesNearOrigin(double top) {
        double depth = Math.sqrt(Math.max(
                te.line().phaseRate().abs(), Math.max(tm.line().phaseRate().abs(), top / FIRST_PHASE)));
        double largest = 0;
        for (int s = 0; s > -MAX_STEPS_DOWN; s--) {
            Node node = node(s, 1);
            nodes.add(node);
            double term = probe(node, structure.thickness()).abs();
            largest = Math.max(largest, term);
            if (term <= FIRST_TERM * largest && node.wavenumber().abs() * depth < 1) {
                break;
            }
        }
        Collections.reverse(nodes);
    }

    /** Returns a sum in which every pole that the source excites shows. */
    private Cx probe(Node node, double z) {
        Profile.VoltageCurrent first = node.te().at(z);
        Profile.VoltageCurrent second = node.tm().at(z);
        return first.v().plus(second.v()).plus(second.i().times(0.5)).times(node.weight());
    }

    private void halve(double from, double width, List<Node> whole, int halvings) {
        List<Node> left = gauss(from, width / 2);
        List<Node> right = gauss(from + width / 2, width / 2);
        if (halvings == MAX_HALVINGS || agree(whole, left, right, width / GAUSS_STEPS)) {
            nodes.addAll(whole);
        } else if (nodes.size() > MAX_NODES) {
            converged = false;
            nodes.addAll(whole);
        } else {
            halve(from, width / 2, left, halvings + 1);
            halve(from + width / 2, width / 2, right, halvings + 1);
        }
    }

    private boolean agree(List<Node> whole, List<Node> left, List<Node> right, double share) {
        double t = structure.thickness();
        for (double z : new double[] {t, te.sourceHeight() * t}) {
            Cx change = Cx.ZERO;
            double size = 0;
            for (int i = 0; i < whole.size(); i++) {
                Cx term = probe(whole.get(i), z);
                change = change.plus(term).minus(probe(left.get(i), z)).minus(probe(right.get(i), z));
                size += term.abs();
            }
            // A narrow panel may be rougher, or a branch point would be halved for ever.
            if (change.abs() > GAUSS_TOLERANCE * size * Math.min(MAX_SLACK, 1 / Math.sqrt(share))) {
                return false;
            }
        }
        return true;
    }

    private List<Node> gauss(double from, double width) {
        List<Node> panel = new ArrayList<>();
        for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
            panel.add(node(from + width * (1 + GAUSS.getPoint(i)) / 2, GAUSS.getWeight(i) * width / 2));
        }
        return panel;
    }

    private Node node(double s, double weight) {
        Budget.spend(2L * structure.cost());
        double exponent = step * s;
        Cx small = Cx.polar(Math.exp(-Math.abs(exponent)), exponent < 0 ? angle : -angle);
        Cx onePlus = Cx.ONE.plus(small);
        Cx log = new Cx(0.5 * Math.log1p(2 * small.re() + small.norm()), Math.atan2(small.im(), onePlus.re()));
        Cx level = exponent < 0 ? log : log.plus(new Cx(exponent, angle));
        Cx slope = (exponent < 0 ? small : Cx.ONE).over(onePlus).times(step);
        // The growth is in the real part alone, or the Bessel functions would grow with it.
        double steps = (Math.max(exponent, 0) + Math.log1p(Math.exp(-Math.abs(exponent)))) / step;
        double growth = step * Math.exp((steps - knee) / GROWTH_STEPS);
        Cx k = level.plus(new Cx(-GROWTH_STEPS * growth * Math.expm1(-steps / GROWTH_STEPS), 0))
                .times(scale);
        Cx dk = slope.plus(new Cx(growth / (1 + Math.exp(-exponent)), 0)).times(scale * weight * band.lowPass(k.re()));
        Point point = Point.ofWavenumber(k);
        return new Node(s, k, k.times(dk), point, te.profile(point), tm.profile(point));
    }

    /** Tells whether every pole was resolved within the limit on nodes. */
    boolean isConverged() {
        return converged;
    }

    /** Returns the s at which the spectrum is half faded out for a distance. */
    double fadeCentre(double rho) {
        double share = band.isSmoothed() ? 1 : Math.max(rho, nearest) / reach;
        return knee + GROWTH_STEPS * Math.log(FADE_SPACING / share - 1);
    }

    /** Returns the share of a node that is left a number of steps past the middle of a fade. */
    static double fade(double steps) {
        if (Math.abs(steps) >= FADE_STEPS) {
            return steps < 0 ? 1 : 0;
        }
        double position = (steps + FADE_STEPS) * FADE_DIVISIONS;
        int below = (int) position;
        return FADE[below] + (position - below) * (FADE[below + 1] - FADE[below]);
    }

    private static double[] fadeTable() {
        double[] table = new double[2 * FADE_STEPS * FADE_DIVISIONS + 2];
        for (int i = 0; i < table.length; i++) {
            table[i] = 0.5 * Erf.erfc(((double) i / FADE_DIVISIONS - FADE_STEPS) / FADE_WIDTH);
        }
        return table;
    }
}
