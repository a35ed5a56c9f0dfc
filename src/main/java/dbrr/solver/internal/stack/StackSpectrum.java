package dbrr.solver.internal.stack;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Source;
import dbrr.solver.Stack;
import dbrr.solver.internal.layers.LineWave;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;
import dbrr.solver.internal.structure.Sample;
import dbrr.solver.internal.structure.Spectrum;

/**
 * A dipole in a stack. In both polarisations F = −2·kz0·V(hs)/D for the electric dipole, where V is that of the wave
 * which leaves the ground, and F = 2·kz0/D for the magnetic one.
 */
final class StackSpectrum implements Spectrum {
    /** D is known to about 1e-15 of its terms, so a lobe narrower than this has fewer than four digits. */
    private static final double RESOLUTION = 1e-11;

    /** An εz below this makes a feature that is narrower than the resolution, within this 1 − cos θ of broadside. */
    private static final double NEAR_ZERO = 1e-6;

    /** The directions in which an opaque stack is searched for its strongest. */
    private static final int DIRECTIONS = 64;

    /** Two values of hs/h that differ by less than this are the same but for rounding. */
    private static final double SAME_HEIGHT = 1e-13;

    final StackLine line;

    /** k0·hs, and 0 for the magnetic dipole. */
    final double source;

    private final double height;

    /** NaN until it is first needed. Threads that race here compute equal values. */
    private volatile double decay = Double.NaN;

    StackSpectrum(StackLine line, Design feed) {
        this.line = line;
        height = feed.source() == Source.ELECTRIC ? heightIn(line.structure, feed) : 0;
        source = height * line.structure.thickness();
    }

    /** A tolerance changes the thickness of one layer. The dipole then keeps its share of the layer that holds it. */
    private static double heightIn(StackStructure structure, Design feed) {
        Stack stack = feed.stack().orElseThrow();
        double metres = feed.sourceHeight() * stack.thicknessMetres();
        int item = stack.layerAt(metres);
        int layer = 0;
        for (int i = 0; i < item; i++) {
            layer += stack.items().get(i) instanceof Layer ? 1 : 0;
        }
        double shareAbove =
                (stack.topMetres(item) - metres) / stack.items().get(item).thicknessMetres();
        double moved = (structure.top(layer)
                        - shareAbove * structure.sections.get(layer).t())
                / structure.thickness();
        return Math.abs(moved - feed.sourceHeight()) < SAME_HEIGHT ? feed.sourceHeight() : moved;
    }

    @Override
    public StackLine line() {
        return line;
    }

    @Override
    public double sourceHeight() {
        return height;
    }

    @Override
    public StackProfile profile(Point point) {
        return new StackProfile(line, source, point, null);
    }

    @Override
    public StackProfile residueProfile(Point pole) {
        return new StackProfile(line, source, pole, StackDispersion.residueOfInverse(line, pole));
    }

    @Override
    public Scaled at(Point point) {
        Scaled drive = drive(point);
        Scaled denominator = line.denominator(point);
        return new Scaled(
                drive.mantissa().times(point.u()).over(denominator.mantissa()),
                drive.exponent() - denominator.exponent());
    }

    /** Returns F·D/kz0, which includes the way through any bare air on top. */
    private Scaled drive(Point point) {
        Cx mantissa = new Cx(2, 0);
        double exponent = 0;
        if (source > 0) {
            LineWave wave = line.shortedAt(point, source);
            mantissa = wave.v().times(-2);
            exponent = wave.logScale();
        }
        double air = line.structure.thickness() - line.structure.bottom(line.covered);
        return air == 0
                ? new Scaled(mantissa, exponent)
                : new Scaled(
                        mantissa.times(Cx.polar(1, -point.u().re() * air)),
                        exponent + point.u().im() * air);
    }

    @Override
    public Scaled residueAt(Point pole) {
        return drive(pole).times(StackDispersion.residueOfInverse(line, pole));
    }

    /** A wave can tunnel out of a cavity in any direction, so none is written off as opaque: all have the least decay. */
    @Override
    public double decay(Sample sample) {
        double known = decay;
        if (Double.isNaN(known)) {
            known = -0.5 * atBroadside().logPower();
            for (int i = 1; i < DIRECTIONS && known > Scaled.HARMLESS_DECAY; i++) {
                Point direction = Point.ofVersine((double) i / DIRECTIONS);
                known = Math.min(known, -0.5 * at(direction).logPower());
            }
            known = known > Scaled.HARMLESS_DECAY ? known : 0;
            decay = known;
        }
        return known;
    }

    /**
     * Towards the horizon cos θ itself grows small, and so does its rounding. A layer with ε next to zero has a narrow
     * TM feature beside broadside, which is exact too, since kρ² is held there and not formed from cos θ.
     */
    @Override
    public double resolution(double versine) {
        boolean exact = !line.te
                && versine < NEAR_ZERO
                && line.structure.sections.stream()
                        .anyMatch(each -> each.medium().epsZ().abs() < NEAR_ZERO);
        return exact ? 0 : RESOLUTION * (1 - versine);
    }

    /** At broadside dV/dz = −j·μ·I. */
    @Override
    public boolean hasBroadsideNull() {
        LineWave wave = line.shortedAt(Point.BROADSIDE, source);
        double mu = line.structure.mediumAt(source).mu().abs();
        return wave.v().abs() < ON_NODE * source * mu * wave.i().abs();
    }
}
