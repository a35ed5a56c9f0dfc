package dbrr.solver.internal.field;

import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Structure;
import dbrr.solver.work.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The path of one polarisation's integrals at one height, in octaves of Re kρ, each cut into panels on which the kernel
 * is a polynomial to rounding. A pole's 1/(kρ − kp) is felt far away, so halving finds every pole without a search.
 *
 * <p>Multiplying the line's equation by the conjugate field and integrating shows where proper poles can be. If each
 * medium along z (μz for TE, εz for TM) has a positive real part, none has 0 &lt; arg kρ &lt; 45°, and the path is
 * lifted. Otherwise it keeps to the real axis, except that it passes under a hyperbolic medium's endless backward
 * waves.
 */
final class IntegrationPath {
    /** A path of this many panels takes some 70 MB of memory, and a second or two to make. */
    private static final int MAX_PANELS = 16_000;

    /** A panel is resolved once the end of its Legendre series is this share of the kernel, which is near rounding. */
    private static final double RESOLVED = 1e-13;

    /** A panel adds nothing below this share of the largest so far. */
    private static final double NEGLIGIBLE = 1e-22;

    /** Rounding a node moves the kernel by 1e-16·kρ/length of its size next to a pole, which no halving mends. */
    private static final double NODE_ROUNDING = 4e-15;

    /** Below this share of its size, a tail that twice fails to fall with halving is the kernel's own rounding. */
    private static final double MAX_NOISE = 1e-6;

    /** The plasmon of a slab with ε = −1 − 1e-16 has kρ = 1e8. */
    private static final double FARTHEST_PLASMON = 1e8;

    private final Function<Cx, Kernel> kernel;
    private final double offset;
    private final double roundingOfSquare;
    private final boolean lifted;
    private final double firstEdge;
    private final double lastCutOff;
    private final double lastPole;
    private final double descent;
    private final List<List<PathPanel>> octaves = new ArrayList<>();
    private double largestMass;
    private int panels;
    private double finishedLargestMass;
    private int finishedPanels;

    IntegrationPath(Line line, Function<Cx, Kernel> kernel, double z, double offset) {
        Structure structure = line.structure();
        int cost = structure.cost();
        this.kernel = wavenumber -> {
            Budget.spend(cost);
            return kernel.apply(wavenumber);
        };
        this.offset = offset;
        roundingOfSquare = line.roundingNearBroadside();
        double depth = Math.sqrt(line.phaseRate().abs());
        lifted = canBeLifted(line);
        firstEdge = powerOfTwo(Math.min(offset, 1 / Math.max(2, Math.max(depth, z))));
        lastCutOff = 2 * structure.maxIndex();
        lastPole = lifted ? lastCutOff : FARTHEST_PLASMON * Math.max(lastCutOff, 1 / depth);
        descent = lifted ? Double.POSITIVE_INFINITY : descent(line, lastCutOff);
    }

    /**
     * Returns a kρ past which every pole is a backward wave, or infinity if there is none. A hyperbolic layer's wave is
     * backward once the layer holds more of its power than its surroundings do, which in air is so by kρ = |εz|/t.
     */
    private static double descent(Line line, double lastCutOff) {
        double[] tops = line.structure().interfaces();
        double backward = 0;
        double leastBeside = 1;
        for (int i = 0; i < tops.length; i++) {
            UniaxialMedium medium = line.structure().mediumAt(tops[i]);
            Cx alongZ = medium.alongZ(line.isTe());
            boolean hyperbolic = medium.ratio(line.isTe()).re() < 0;
            if (hyperbolic == alongZ.re() > 0) {
                // A plasmon, or the other kind of hyperbolic medium, can be a forward wave at any kρ.
                return Double.POSITIVE_INFINITY;
            }
            if (hyperbolic) {
                backward = Math.max(backward, alongZ.abs() / (tops[i] - (i == 0 ? 0 : tops[i - 1])));
            } else {
                leastBeside = Math.min(leastBeside, alongZ.abs());
            }
        }
        return powerOfTwo(16 * Math.max(lastCutOff, backward / leastBeside));
    }

    /**
     * Returns how far from the real axis the path may lie. Off it the Bessel functions grow as e^{offset·ρ}, and the
     * kernel turns through offset·t radians, whose rounding it keeps.
     */
    static double offset(Line line, double rho) {
        return powerOfTwo(Math.min(1 / rho, 64 / Math.sqrt(line.phaseRate().abs())));
    }

    /** Tells whether every medium along z has a positive real part. */
    static boolean canBeLifted(Line line) {
        return line.structure().media().stream()
                .allMatch(medium -> medium.alongZ(line.isTe()).re() > 0);
    }

    /** Returns the largest power of 2 that is no greater. Edges made of these are halved without rounding. */
    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }

    /** Returns the Re kρ at which an octave ends. The first starts at 0. */
    double end(int octave) {
        return Math.scalb(firstEdge, octave);
    }

    int size() {
        return finishedPanels;
    }

    boolean isPastCutOffs(int octave) {
        return end(octave - 1) >= lastCutOff;
    }

    /** Tells whether a kernel that is smooth in an octave will stay so. */
    boolean isPastPoles(int octave) {
        return end(octave - 1) >= lastPole;
    }

    boolean isNegligible(List<PathPanel> octave, int index) {
        double before = 0;
        for (List<PathPanel> earlier : octaves.subList(0, index)) {
            before = Math.max(before, largestMass(earlier));
        }
        return largestMass(octave) <= NEGLIGIBLE * before;
    }

    private static double largestMass(List<PathPanel> octave) {
        double largest = 0;
        for (PathPanel panel : octave) {
            largest = Math.max(largest, panel.mass());
        }
        return largest;
    }

    /** Returns the panels of an octave, or none if the path has grown too long. Octaves are made in turn. */
    List<PathPanel> octave(int index) {
        if (index == octaves.size()) {
            // A cancellation can end an octave half way, and the path may be used again after it.
            panels = finishedPanels;
            largestMass = finishedLargestMass;
            List<PathPanel> leaves = new ArrayList<>();
            double start = index == 0 ? 0 : end(index - 1);
            Cx from = at(start);
            if (start == descent) {
                refine(new PathPanel(kernel, new Cx(start, 0), from), 0, leaves);
            }
            refine(new PathPanel(kernel, from, end(index) == descent ? new Cx(descent, 0) : at(end(index))), 0, leaves);
            octaves.add(panels > MAX_PANELS ? List.of() : leaves);
            finishedPanels = panels;
            finishedLargestMass = largestMass;
        }
        return octaves.get(index);
    }

    private Cx at(double re) {
        if (lifted) {
            return new Cx(re, Math.min(re / 2, offset));
        }
        return new Cx(re, re < descent ? 0 : -Math.min(descent / 2, offset));
    }

    private void refine(PathPanel panel, int stalls, List<PathPanel> leaves) {
        // Near broadside the rounding of kρ² moves a node much further than that of kρ does.
        double nodeError = NODE_ROUNDING * panel.to.abs() + roundingOfSquare / panel.to.abs();
        double tolerance = RESOLVED + nodeError / panel.length();
        boolean unresolved = panel.tail > tolerance * panel.size && panel.mass() > NEGLIGIBLE * largestMass;
        if (!unresolved || stalls == 2 || panels > MAX_PANELS) {
            leaves.add(panel);
            largestMass = Math.max(largestMass, panel.mass());
            panels++;
            return;
        }
        List<PathPanel> halves = panel.split();
        boolean stalled = panel.tail < MAX_NOISE * panel.size
                && Math.min(halves.get(0).tail, halves.get(1).tail) > panel.tail / 16;
        for (PathPanel half : halves) {
            refine(half, stalled ? stalls + 1 : 0, leaves);
        }
    }
}
