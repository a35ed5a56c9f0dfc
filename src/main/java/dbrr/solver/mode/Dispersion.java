package dbrr.solver.mode;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Anchor;
import dbrr.solver.internal.model.PowerPeak;
import dbrr.solver.internal.model.Resonance;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * β and α of the TE and TM modes, and the broadside enhancement, as the frequency varies at fixed thickness.
 *
 * <p>Each curve is the pole that is dominant at the resonance nearest the design, followed continuously. For wires that
 * is the nearest peak of broadside power, and TE and TM are one wave. Where a slab has no λ1, or never reaches that
 * resonance, it is the pole that is dominant at the design frequency. A value that does not exist is NaN.
 */
public final class Dispersion {
    private static final int PLOT_POINTS = 241;
    private static final int MAX_CORNERS = 2 * PLOT_POINTS;

    /** The steps that a pole may take between points. Only a thick slab that is swept into opacity uses them up. */
    private static final int MAX_STEPS = 2_000_000;

    private final Design design;
    private final Sweep sweep;
    private final double[] positions;
    private final double[] frequencies;
    private final double[] ratios;
    private final double[] enhancements;
    private final BranchTracer tracer;
    private final Branch te;
    private final Branch tm;

    private Dispersion(Design design, Sweep sweep, double[] positions, int maxSteps, Optional<PowerPeak> powerPeak) {
        if (!sweep.isOverFrequency() && design.hOverLambda1().isEmpty()) {
            throw new InvalidInputException(
                    Structures.model(design).whyNoLambda1() + " Give the range as frequencies, not as h/λ1.");
        }
        this.design = design;
        this.sweep = sweep;
        this.positions = positions;
        Family family = Structures.of(design);
        frequencies = sweep.isOverFrequency() ? positions : new double[positions.length];
        ratios = sweep.isOverFrequency() ? new double[positions.length] : positions;
        enhancements = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            Limits.stopIfInterrupted(Thread.currentThread());
            if (!sweep.isOverFrequency()) {
                frequencies[i] = family.frequencyAt(positions[i]);
            }
            Structure structure = family.at(frequencies[i]);
            if (sweep.isOverFrequency()) {
                ratios[i] = structure == null ? Double.NaN : structure.hOverLambda1();
            }
            enhancements[i] = structure == null
                    ? Double.NaN
                    : structure.line(Polarisation.TE).spectrum(design).enhancement();
        }
        Anchor anchor =
                Anchor.of(design, family, powerPeak.map(PowerPeak::peakHz).orElse(Double.NaN));
        tracer = new BranchTracer(anchor, frequencies, maxSteps);
        te = tracer.dominant(Polarisation.TE);
        tm = family.atDesign().hasOneLine() ? te.as(Polarisation.TM) : tracer.dominant(Polarisation.TM);
    }

    /**
     * Returns the curves at evenly spaced points, ends included. They are the same curves however few the points.
     *
     * @param points from 2 to 5 million
     */
    public static Dispersion of(Design design, Sweep sweep, int points) {
        if (points < 2 || points > Limits.MAX_ROWS) {
            throw new InvalidInputException("The number of points is " + points + "; it must be from 2 to 5 million.");
        }
        if (sweep.isOverFrequency() && !sweep.equals(Sweep.around(design))) {
            Family family = Structures.of(design);
            family.requireWithinLimits(sweep.from());
            family.requireWithinLimits(sweep.to());
        }
        return new Dispersion(
                design,
                sweep,
                Scalars.evenlySpaced(sweep.from(), sweep.to(), points),
                MAX_STEPS,
                PowerPeak.nearest(design));
    }

    /** Returns the curves at ascending points chosen for a plot: they take in the design and resolve the E_P peak. */
    public static Dispersion resolved(Design design, Sweep sweep) {
        double low = Math.min(sweep.from(), sweep.to());
        double high = Math.max(sweep.from(), sweep.to());
        DoubleStream points = Arrays.stream(Scalars.evenlySpaced(low, high, PLOT_POINTS));
        points = DoubleStream.concat(
                points,
                DoubleStream.of(
                        sweep.isOverFrequency()
                                ? design.frequencyHz()
                                : design.hOverLambda1().orElse(low)));
        if (design.hOverLambda1().isPresent()) {
            Resonance resonance = Resonance.nearest(design);
            DoubleStream peak =
                    Scalars.aroundPeak(resonance.hOverLambda1(), Math.min(0.05, resonance.halfWidth()), 0.2, 48);
            points = DoubleStream.concat(
                    points, sweep.isOverFrequency() ? peak.map(Structures.of(design)::frequencyAt) : peak);
        }
        Optional<PowerPeak> powerPeak = PowerPeak.nearest(design);
        if (powerPeak.isPresent()) {
            points = DoubleStream.concat(
                    points,
                    Scalars.aroundPeak(powerPeak.get().peakHz(), powerPeak.get().halfWidthHz(), (high - low) / 4, 48));
        }
        points = DoubleStream.concat(points, corners(design, sweep.isOverFrequency()));
        return new Dispersion(design, sweep, Scalars.sortedWithin(points, low, high), Anchor.QUICK_STEPS, powerPeak);
    }

    /** Returns where the rows of the design's tables lie on the axis, unless there are more than a plot can show. */
    private static DoubleStream corners(Design design, boolean overFrequency) {
        Family family = Structures.of(design);
        double[] rows = DoubleStream.iterate(
                        family.nextCorner(0, Limits.MAX_HZ),
                        hertz -> hertz < Limits.MAX_HZ,
                        hertz -> family.nextCorner(hertz, Limits.MAX_HZ))
                .limit(MAX_CORNERS + 1)
                .toArray();
        if (rows.length > MAX_CORNERS) {
            return DoubleStream.empty();
        }
        return Arrays.stream(rows).map(hertz -> {
            Structure structure = family.at(hertz);
            return overFrequency ? hertz : structure == null ? Double.NaN : structure.hOverLambda1();
        });
    }

    /** Returns the range. */
    public Sweep sweep() {
        return sweep;
    }

    /** Returns the number of points. */
    public int size() {
        return positions.length;
    }

    /** Returns where a point lies on the sweep's own axis: its frequency or its h/λ1. */
    public double position(int index) {
        return positions[index];
    }

    /** Returns a point's h/λ1, or NaN where the slab has no λ1. */
    public double hOverLambda1(int index) {
        return ratios[index];
    }

    /** Returns a point's frequency, or NaN where a dispersive slab never has that h/λ1. */
    public double frequencyHz(int index) {
        return frequencies[index];
    }

    /** Returns a point's E_P = |F(0)|², or NaN. */
    public double enhancement(int index) {
        return enhancements[index];
    }

    /** Returns the dominant mode's curve. */
    public Branch branch(Polarisation polarisation) {
        return polarisation == Polarisation.TE ? te : tm;
    }

    /**
     * Finds and follows the few poles of each polarisation that are next nearest to the origin.
     *
     * @throws SolverException if the pole search fails
     */
    public List<Branch> otherBranches() {
        return Stream.of(Polarisation.values())
                .flatMap(polarisation -> tracer.others(polarisation).stream())
                .toList();
    }

    /** Returns the h/λ1 of the resonance nearest the design, or nothing if the slab has no λ1. */
    public OptionalDouble resonance() {
        return design.hOverLambda1().isPresent()
                ? OptionalDouble.of(Resonance.nearest(design).hOverLambda1())
                : OptionalDouble.empty();
    }
}
