package dbrr.solver.internal.wires;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.grid.Geometry;
import dbrr.solver.internal.grid.GridStack;
import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.kind.AntennaModel;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.internal.structure.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The physics of layers of wires, each taken as a uniform sheet. */
public record WireModel(Design design, Wires wires) implements AntennaModel {
    /** In periods. Nearer than this the dipole sees single wires, as that harmonic is over a quarter of the field. */
    private static final double MIN_CLEARANCE = 0.2;

    /** In skin depths. A wire's resistance is about 1 + δ/2r times that of a flat surface, so here it is 10 % more. */
    private static final double MIN_RADIUS = 5;

    /** Up to this many layers of wires, a whole curve takes under a hundredth of a second. */
    private static final int MAX_QUICK_LAYERS = 12;

    public WireModel(Design design) {
        this(design, design.wires().orElseThrow());
    }

    @Override
    public Family family() {
        return new WireFamily(design);
    }

    @Override
    public double efficiency(Panels te, double radiatedPower) {
        GridStack grids = GridStack.of(WireFamily.geometryOf(wires), design.frequencyHz());
        return AntennaModel.efficiencyLosing(WireLoss.power(grids, design.sourceHeight(), te), radiatedPower);
    }

    @Override
    public double surfaceWaveShare(double efficiency) {
        return 0;
    }

    @Override
    public List<String> modelWarnings(double highestHz) {
        List<String> texts = new ArrayList<>();
        if (wires.layers() > 1 && wires.spacingMetres() < Geometry.MIN_ACCURATE_SPACING * wires.periodMetres()) {
            texts.add("The layers are closer than half a period, where the model of their coupling is less accurate.");
        }
        if (2 * wires.firstMetres() < Geometry.MIN_ACCURATE_SPACING * wires.periodMetres()) {
            texts.add("The first layer is closer to its image in the ground than half a period, where the model of"
                    + " their coupling is less accurate.");
        }
        double source = design.sourceHeight() * wires.thicknessMetres();
        if (IntStream.range(0, wires.layers())
                .anyMatch(
                        layer -> Math.abs(wires.heightMetres(layer) - source) < MIN_CLEARANCE * wires.periodMetres())) {
            texts.add("The dipole is within a fifth of a period of a layer, which the model treats as a uniform sheet"
                    + (design.isLossless() ? "." : ", so the efficiency is not to be trusted."));
        }
        Geometry geometry = WireFamily.geometryOf(wires);
        double skinDepth = geometry.skinDepth(design.frequencyHz());
        if (wires.radiusMetres() < MIN_RADIUS * skinDepth) {
            texts.add("The skin depth, " + Text.metres(skinDepth, 3) + ", is not small against the wire radius, so the"
                    + " wires have more resistance than the model gives them. Their loss may be greater than is shown or, in"
                    + " a conductor so poor that it hardly reflects, less.");
        }
        if (highestHz > geometry.highestHz()) {
            texts.add("The band reaches past " + Text.hertz(geometry.highestHz(), 4) + ", where these wires leave the"
                    + " model's limits.");
        }
        return texts;
    }

    @Override
    public String whyNoDirectivity() {
        return "A wave is sealed under the wires, and leaks in a lobe too narrow to integrate, so there is no"
                + " directivity. Fewer layers or a real metal would widen it.";
    }

    @Override
    public String noun() {
        return "lattice";
    }

    @Override
    public String whyNoLambda1() {
        return "Wires have no wavelength λ1.";
    }

    @Override
    public boolean isCostly() {
        return wires.layers() > MAX_QUICK_LAYERS;
    }

    @Override
    public Optional<DoubleFunction<@Nullable Structure>> scaled(String parameter) {
        Geometry given = WireFamily.geometryOf(wires);
        return switch (parameter) {
            case "thickness" ->
                structures(factor -> given.withHeights(factor * given.spacing(), factor * given.first()));
            case "period" -> structures(factor -> given.withPeriod(factor * given.period()));
            case "radius" -> structures(factor -> given.withRadius(factor * given.radius()));
            default -> Optional.empty();
        };
    }

    private Optional<DoubleFunction<@Nullable Structure>> structures(DoubleFunction<Geometry> scaled) {
        return Optional.of(factor -> WireFamily.structure(scaled.apply(factor), design.frequencyHz()));
    }
}
