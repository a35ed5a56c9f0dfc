package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/** Seeded designs from all of the allowed input. */
final class RandomDesigns {
    private final SplittableRandom random;

    RandomDesigns(long seed) {
        random = new SplittableRandom(seed);
    }

    double logUniform(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Returns a lossless, isotropic design from the map, at its first resonance. */
    Design onMap() {
        return Design.of(logUniform(1e-6, 1e6), logUniform(1e-6, 1e6));
    }

    /** Returns a design whose numbers are tame enough for {@link Textbook} to evaluate without overflow. */
    Design moderate() {
        Design.Builder builder = Design.builder()
                .eps(Material.constant(withLoss(logUniform(0.05, 20))))
                .mu(Material.constant(withLoss(logUniform(0.05, 20))))
                .hOverLambda1(logUniform(0.05, 1.5));
        if (chance(0.4)) {
            builder.epsZ(Material.constant(withLoss(logUniform(0.3, 10))));
            builder.muZ(Material.constant(withLoss(logUniform(0.3, 10))));
        }
        return fed(builder).build();
    }

    /** Returns any design within the limits, drawing again when a combination is outside them. */
    Design any() {
        while (true) {
            double hertz = logUniform(1e3, 1e15);
            boolean ideal = chance(0.35);
            try {
                Design.Builder builder = Design.builder()
                        .frequencyHz(hertz)
                        .eps(ideal ? Material.constant(magnitude()) : material(hertz))
                        .mu(ideal ? Material.constant(magnitude()) : material(hertz))
                        .epsZ(!ideal && chance(0.3) ? material(hertz) : null)
                        .muZ(!ideal && chance(0.3) ? material(hertz) : null);
                switch (random.nextInt(5)) {
                    case 0 -> builder.hOverLambda1(logUniform(1e-4, 50));
                    case 1 -> builder.hOverLambda1(0.25 * random.nextInt(1, chance(0.8) ? 8 : 201));
                    case 2, 3 -> builder.thicknessMetres(logUniform(1e-9, 1e9) * 3e8 / hertz);
                    default -> {}
                }
                return (chance(0.7) ? fed(builder) : builder).build();
            } catch (InvalidInputException outsideLimits) {
                // Draw again.
            }
        }
    }

    /** Returns wires such as a workshop might make, near enough to resonance for {@link WireTextbook} to solve them. */
    Design moderateWires() {
        double period = 0.03 * logUniform(0.2, 0.45);
        Wires wires = Wires.of(period, period / logUniform(15, 300), random.nextInt(1, 7));
        wires = chance(0.5) ? wires.withSpacingMetres(period * logUniform(0.3, 1.5)) : wires;
        wires = chance(0.5) ? wires.withFirstMetres(period * logUniform(0.1, 2)) : wires;
        return Design.of(chance(0.5) ? wires.withConductivity(logUniform(1e3, 1e8)) : wires, 10e9);
    }

    /** Returns any wires within the limits, drawing again when a combination is outside them. */
    Design anyWires() {
        while (true) {
            double hertz = logUniform(1e3, 1e15);
            double lambda0 = 299_792_458 / hertz;
            double period = lambda0 * logUniform(chance(0.2) ? 1e-4 : 0.08, 0.5);
            try {
                Wires wires = Wires.of(
                        period,
                        period / logUniform(10, chance(0.2) ? 1e6 : 300),
                        chance(0.15) ? Wires.MAX_LAYERS : (int) logUniform(1, Wires.MAX_LAYERS + 1));
                wires = chance(0.4) ? wires.withFirstMetres(height(wires, lambda0)) : wires;
                wires = chance(0.4) ? wires.withSpacingMetres(height(wires, lambda0)) : wires;
                wires = chance(0.5) ? wires.withConductivity(logUniform(chance(0.3) ? 1 : 1e6, 1e9)) : wires;
                Design design = Design.of(chance(0.4) ? wires.tunedTo(hertz) : wires, hertz);
                return chance(0.5) ? design : design.withSourceHeight(chance(0.1) ? 1 : logUniform(0.02, 1));
            } catch (InvalidInputException outsideLimits) {
                // Draw again.
            }
        }
    }

    /** Returns a stack of up to 20 items of any material, drawing again when a combination is outside the limits. */
    Design anyStack() {
        while (true) {
            double hertz = logUniform(1e3, 1e15);
            boolean extreme = chance(0.3);
            int size = chance(0.15) ? Stack.MAX_ITEMS : (int) logUniform(1, 12);
            try {
                List<StackItem> items = new ArrayList<>();
                while (items.size() < size) {
                    boolean onLayer = !items.isEmpty() && items.get(items.size() - 1) instanceof Layer;
                    items.add(onLayer && chance(0.3) ? sheet(hertz) : layer(hertz, extreme));
                }
                Stack stack = Stack.of(items);
                Design.Builder builder =
                        Design.builder().frequencyHz(hertz).antenna(chance(0.4) ? stack.tunedTo(hertz) : stack);
                return (chance(0.5) ? fed(builder) : builder).build();
            } catch (InvalidInputException outsideLimits) {
                // Draw again.
            }
        }
    }

    private Layer layer(double hertz, boolean extreme) {
        double wavelengths = chance(0.1) ? logUniform(1e-5, 20) : logUniform(0.01, 0.7);
        Layer layer = Layer.air(wavelengths * 299_792_458 / hertz);
        if (chance(0.3)) {
            return layer;
        }
        Supplier<Material> material = () -> extreme && chance(0.4)
                ? material(hertz)
                : Material.constant(withLoss(logUniform(0.05, 30) * (chance(0.06) ? -1 : 1)));
        layer = layer.withEps(material.get());
        layer = chance(0.2) ? layer.withMu(material.get()) : layer;
        layer = chance(0.15) ? layer.withEpsZ(material.get()) : layer;
        return chance(0.05) ? layer.withMuZ(material.get()) : layer;
    }

    private StackItem sheet(double hertz) {
        double period = logUniform(0.02, 0.499) * 299_792_458 / hertz;
        double feature = period * logUniform(PrintedSheet.MIN_FEATURE, PrintedSheet.MAX_FEATURE);
        double omega = 2 * Math.PI * hertz;
        return switch (random.nextInt(5)) {
            case 0 -> PrintedSheet.patches(period, feature);
            case 1 -> PrintedSheet.mesh(period, feature);
            default ->
                LumpedSheet.of(
                        chance(0.5) ? 0 : logUniform(0.01, 1e4),
                        chance(0.4) ? 0 : logUniform(5, 2e4) / omega,
                        chance(0.4) ? Double.POSITIVE_INFINITY : 1 / (logUniform(5, 2e4) * omega));
        };
    }

    private double height(Wires wires, double lambda0) {
        return chance(0.7) ? lambda0 * logUniform(0.1, 0.7) : logUniform(wires.radiusMetres(), 50 * lambda0);
    }

    private Design.Builder fed(Design.Builder builder) {
        return builder.source(chance(0.5) ? Source.ELECTRIC : Source.MAGNETIC)
                .sourceHeight(chance(0.2) ? 1 : chance(0.3) ? 0.5 : logUniform(1e-3, 1));
    }

    private double magnitude() {
        return switch (random.nextInt(12)) {
            case 0 -> 1;
            case 1 -> chance(0.5) ? 1e-8 : 1e8;
            case 2, 3, 4 -> logUniform(0.01, 100);
            default -> logUniform(1e-8, 1e8);
        };
    }

    private Complex withLoss(double real) {
        return new Complex(real, chance(0.5) ? 0 : -Math.abs(real) * logUniform(1e-6, 0.2));
    }

    private Material material(double hertz) {
        double real = magnitude() * (chance(0.2) ? -1 : 1);
        double loss = chance(0.4) ? 0 : logUniform(1e-9, 10);
        return switch (random.nextInt(10)) {
            case 0, 1 -> DrudeMaterial.of(hertz).withCollisionHz(hertz * loss).tunedTo(real, hertz);
            case 2 ->
                LorentzMaterial.of(hertz * logUniform(0.3, 3), hertz)
                        .withCollisionHz(hertz * loss)
                        .tunedTo(real, hertz);
            case 3 -> DrudeMaterial.of(chance(0.2) ? hertz : hertz * logUniform(0.1, 10));
            case 4 ->
                TableMaterial.of("table", new double[] {0.7 * hertz, 1.01 * hertz, 1.2 * hertz}, new Complex[] {
                    withLoss(0.8 * real), withLoss(real), withLoss(1.3 * real)
                });
            default -> Material.constant(new Complex(real, -Math.abs(real) * loss));
        };
    }
}
