package dbrr.solver.internal.slab;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.MaterialSteps;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** One design's slab, of fixed thickness, at every frequency. */
public final class SlabFamily implements Family {
    private final Design design;
    private final Material[] materials;
    private final MaterialSteps steps;
    private final boolean dispersive;
    private final double designIndex;
    private final Slab atDesign;

    public SlabFamily(Design design) {
        this.design = design;
        materials = new Material[] {
            design.eps(),
            design.mu(),
            design.epsZ().orElse(design.eps()),
            design.muZ().orElse(design.mu())
        };
        steps = new MaterialSteps(List.of(materials));
        dispersive = design.isDispersive();
        designIndex = design.index().orElse(Double.NaN);
        atDesign = evaluate(design.frequencyHz());
    }

    @Override
    public Slab atDesign() {
        return atDesign;
    }

    @Override
    public double designHz() {
        return design.frequencyHz();
    }

    @Override
    public @Nullable Slab at(double hertz) {
        if (!dispersive) {
            return hertz > 0 ? atDesign.scaled(hertz / designHz(), 1, 1) : null;
        }
        return steps.areDefinedAt(hertz) ? evaluate(hertz) : null;
    }

    @Override
    public void requireWithinLimits(double hertz) {
        for (Material material : materials) {
            if (material instanceof TableMaterial) {
                // Outside its range a table raises its own refusal.
                material.valueAt(hertz);
            }
        }
        Slab slab = at(hertz);
        if (slab != null && slab.hOverLambda1() > Limits.MAX_H_OVER_LAMBDA1 * (1 + 1e-12)) {
            throw new InvalidInputException("At " + Text.hertz(hertz) + " this slab has h/λ1 = "
                    + Text.number(slab.hOverLambda1(), 6) + "; it must be at most 50.");
        }
    }

    private Slab evaluate(double hertz) {
        Complex epsValue = materials[0].valueAt(hertz);
        Complex muValue = materials[1].valueAt(hertz);
        Cx eps = nonZero(epsValue);
        Cx mu = nonZero(muValue);
        double scale = hertz / designHz();
        double product = epsValue.getReal() * muValue.getReal();
        double index = product > 0 ? Math.sqrt(product) : Double.NaN;
        double hOverLambda1 = design.hOverLambda1().isPresent()
                ? design.hOverLambda1().getAsDouble() * scale * (index / designIndex)
                : design.hOverLambda0() * scale * index;
        return new Slab(
                eps,
                mu,
                ratio(eps, nonZero(materials[2].valueAt(hertz))),
                ratio(mu, nonZero(materials[3].valueAt(hertz))),
                2 * Math.PI * design.hOverLambda0() * scale,
                hOverLambda1);
    }

    private static Cx nonZero(Complex value) {
        return Section.nonZero(Cx.of(value));
    }

    private static Cx ratio(Cx inPlane, Cx alongZ) {
        return inPlane.minus(alongZ).norm() == 0 ? Cx.ONE : inPlane.over(alongZ);
    }

    @Override
    public double clamped(double hertz) {
        return steps.clamped(hertz);
    }

    @Override
    public double nextCorner(double hertz, double limitHz) {
        return steps.nextCorner(hertz, limitHz);
    }

    @Override
    public double safeStep(double hertz) {
        return steps.safeStep(hertz);
    }

    @Override
    public double frequencyAt(double hOverLambda1) {
        double from = designHz();
        if (!dispersive || hOverLambda1 == atDesign.hOverLambda1()) {
            return from * (hOverLambda1 / atDesign.hOverLambda1());
        }
        DoubleUnaryOperator excess = hertz -> {
            Slab slab = at(hertz);
            // A change of sign means that a stop band lies between here and the design.
            return slab == null || slab.eps().re() * atDesign.eps().re() < 0
                    ? Double.NaN
                    : slab.hOverLambda1() - hOverLambda1;
        };
        double here = excess.applyAsDouble(from);
        double probe = 1e-10 * from;
        double above = excess.applyAsDouble(from + probe);
        boolean rising = Double.isNaN(above) ? excess.applyAsDouble(from - probe) < here : above > here;
        double direction = rising == (here < 0) ? 1 : -1;
        double step = safeStep(from);
        for (int i = 0; i < 20_000 && step > 1e-16 * from; i++) {
            double to = clamped(from + direction * step);
            double there = excess.applyAsDouble(to);
            if (there * here <= 0) {
                // Should a table dip through zero inside the bracket, h/λ1 goes to zero with it.
                return Scalars.root(
                        hertz -> {
                            double value = excess.applyAsDouble(hertz);
                            return Double.isNaN(value) ? -hOverLambda1 : value;
                        },
                        from,
                        to);
            }
            if (Math.abs(there) < Math.abs(here)) {
                from = to;
                here = there;
                step = Math.min(2 * step, safeStep(from));
            } else {
                step /= 2;
            }
        }
        return Double.NaN;
    }
}
