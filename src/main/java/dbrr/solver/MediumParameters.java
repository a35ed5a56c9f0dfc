package dbrr.solver;

import dbrr.solver.DesignParameter.Unit;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Makes the parameters of one medium of a design.
 *
 * @param prefix goes before each name, as the "2." of {@code 2.eps}
 * @param suffix goes after each title, as in " of layer 2"
 * @param set applies a change to the medium that a builder holds in the place of this one
 */
record MediumParameters(
        Design design,
        Medium medium,
        String prefix,
        String suffix,
        BiConsumer<Design.Builder, UnaryOperator<Medium>> set) {
    List<DesignParameter> all() {
        Material epsZ = medium.epsZ().orElse(null);
        Material muZ = medium.muZ().orElse(null);
        List<DesignParameter> all = new ArrayList<>();
        all.add(realPart("eps", "εr", medium.eps(), Medium::withEps)
                .toleranced((next, factor) -> set.accept(
                        next, old -> old.withEps(medium.eps().times(factor)).withEpsZ(times(epsZ, factor)))));
        all.add(realPart("mu", "μr", medium.mu(), Medium::withMu)
                .toleranced((next, factor) -> set.accept(
                        next, old -> old.withMu(medium.mu().times(factor)).withMuZ(times(muZ, factor)))));
        if (epsZ != null) {
            all.add(realPart("eps-z", "εz", epsZ, Medium::withEpsZ));
        }
        if (muZ != null) {
            all.add(realPart("mu-z", "μz", muZ, Medium::withMuZ));
        }
        Complex eps = medium.eps().valueAt(design.frequencyHz());
        if (!medium.eps().isDispersive() && eps.getReal() != 0) {
            all.add(lossTangent(eps));
        }
        return all;
    }

    private static @Nullable Material times(@Nullable Material material, double factor) {
        return material == null ? null : material.times(factor);
    }

    private DesignParameter realPart(
            String name, String symbol, Material material, BiFunction<Medium, Material, Medium> with) {
        double hertz = design.frequencyHz();
        double now = material.valueAt(hertz).getReal();
        BiConsumer<Design.Builder, Material> put = (next, other) -> set.accept(next, old -> with.apply(old, other));
        DesignParameter parameter = new DesignParameter(
                        design,
                        prefix + name,
                        symbol + suffix,
                        Unit.NUMBER,
                        now,
                        (next, value) -> put.accept(next, value == now ? material : material.tunedTo(value, hertz)))
                .ofMaterial(material, put);
        return now > 0 ? parameter.logRange(now / 10, now * 10) : parameter.range(2 * now - 1, 1);
    }

    private DesignParameter lossTangent(Complex eps) {
        return new DesignParameter(
                        design,
                        prefix + "loss-tangent",
                        "Loss tangent" + suffix,
                        Unit.NUMBER,
                        Math.abs(eps.getImaginary() / eps.getReal()),
                        (next, value) -> set.accept(next, old -> old.withEps(withLossTangent(eps.getReal(), value))))
                .logRange(1e-5, 0.1);
    }

    private static Material withLossTangent(double realPart, double lossTangent) {
        if (lossTangent < 0) {
            throw new InvalidInputException(
                    "The loss tangent is " + Text.number(lossTangent) + "; it must be 0 or more.");
        }
        return Material.constant(new Complex(realPart, 0 - lossTangent * Math.abs(realPart)));
    }
}
