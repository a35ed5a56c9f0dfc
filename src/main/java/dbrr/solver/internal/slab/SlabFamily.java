package dbrr.solver.internal.slab;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One design's slab, of fixed thickness, at every frequency. */
final class SlabFamily extends Family {

    /** The search for an h/λ1 gives up after this many steps, which cross a table at its shortest step many times over. */
    private static final int MAX_STEPS = 20_000;

    private final List<Material> materials;
    private final double designIndex;
    private final Slab atDesign;

    SlabFamily(Design design) {
        super(design);
        materials = design.media().get(0).materials();
        designIndex = design.index().orElse(Double.NaN);
        atDesign = evaluate(design.frequencyHz());
    }

    @Override
    public Slab atDesign() {
        return atDesign;
    }

    @Override
    public @Nullable Slab at(double hertz) {
        if (!hasDispersiveMaterial()) {
            return hertz > 0 ? atDesign.thickened(hertz / designHz()) : null;
        }
        return areMaterialsDefinedAt(hertz) ? evaluate(hertz) : null;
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
        double scale = hertz / designHz();
        UniaxialMedium medium = UniaxialMedium.of(materials, hertz);
        double product =
                medium.hasZeroInPlane() ? 0 : medium.eps().re() * medium.mu().re();
        double index = product > 0 ? Math.sqrt(product) : Double.NaN;
        double hOverLambda1 = design.hOverLambda1().isPresent()
                ? design.hOverLambda1().getAsDouble() * scale * (index / designIndex)
                : design.hOverLambda0() * scale * index;
        return new Slab(medium, 2 * Math.PI * design.hOverLambda0() * scale, hOverLambda1);
    }

    @Override
    public double frequencyAt(double hOverLambda1) {
        double from = designHz();
        if (!hasDispersiveMaterial() || hOverLambda1 == atDesign.hOverLambda1()) {
            return from * (hOverLambda1 / atDesign.hOverLambda1());
        }
        DoubleUnaryOperator excess = hertz -> {
            Slab slab = at(hertz);
            // A change of sign means that a stop band lies between here and the design.
            return slab == null
                            || slab.medium().eps().re()
                                            * atDesign.medium().eps().re()
                                    < 0
                    ? Double.NaN
                    : slab.hOverLambda1() - hOverLambda1;
        };
        double here = excess.applyAsDouble(from);
        double probe = 1e-10 * from;
        double above = excess.applyAsDouble(from + probe);
        boolean rising = Double.isNaN(above) ? excess.applyAsDouble(from - probe) < here : above > here;
        double direction = rising == (here < 0) ? 1 : -1;
        double step = safeStep(from);
        for (int i = 0; i < MAX_STEPS && step > 1e-16 * from; i++) {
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
