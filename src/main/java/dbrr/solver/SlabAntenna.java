package dbrr.solver;

import dbrr.solver.DesignParameter.Unit;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A grounded slab. Its thickness may be held as h/λ1, so it is made for one frequency. */
final class SlabAntenna extends Antenna {
    private static final double MID_HEIGHT = 0.5;

    final Medium medium;
    final Thickness thickness;
    private final double frequencyHz;

    /** Takes a thickness in metres, as h/λ1, or (both NaN) that of the first resonance. */
    SlabAntenna(Medium medium, double hertz, double metres, double overLambda1) {
        medium.check(hertz);
        this.medium = medium;
        frequencyHz = hertz;
        thickness = Thickness.of(medium, hertz, metres, overLambda1);
    }

    @Override
    public Kind kind() {
        return Kind.SLAB;
    }

    @Override
    public double thicknessMetres() {
        return thickness.metres();
    }

    /** Returns h/λ1 if the thickness was given in that form, or else NaN. */
    double heldOverLambda1() {
        return thickness.heldOverLambda1() ? thickness.overLambda1() : Double.NaN;
    }

    @Override
    String parts() {
        return "materials";
    }

    /** The constructor has checked the slab, and it takes either source. */
    @Override
    void checkAt(double hertz, Source source) {}

    @Override
    double defaultSourceHeight(double hertz) {
        return MID_HEIGHT;
    }

    @Override
    SlabAntenna atFirstResonance(double hertz) {
        return new SlabAntenna(medium, hertz, Double.NaN, Double.NaN);
    }

    /** A slab's resonance has a closed form, and includes the matching source. */
    @Override
    boolean isAtFirstResonance(Design design) {
        return design.canBeTuned() && design.atFirstResonance().equals(design);
    }

    @Override
    List<Medium> media() {
        return List.of(medium);
    }

    @Override
    SlabAntenna withMaterials(UnaryOperator<Material> change) {
        return new SlabAntenna(medium.map(change), frequencyHz, thickness.metres(), heldOverLambda1());
    }

    @Override
    Optional<Complex> effectiveEpsR(double hertz) {
        return valueAt(medium.eps(), hertz);
    }

    @Override
    Optional<Complex> effectiveMuR(double hertz) {
        return valueAt(medium.mu(), hertz);
    }

    private static Optional<Complex> valueAt(Material material, double hertz) {
        return material.isDefinedAt(hertz) ? Optional.of(material.valueAt(hertz)) : Optional.empty();
    }

    @Override
    List<DesignParameter> parameters(Design design) {
        double metres = thickness.metres();
        List<DesignParameter> all = new ArrayList<>();
        all.add(new DesignParameter(
                        design, "thickness", "Thickness h", Unit.METRES, metres, Design.Builder::thicknessMetres)
                .tuned()
                .toleranced());
        all.addAll(new MediumParameters(design, medium, "", "", Design.Builder::medium).all());
        design.hOverLambda1()
                .ifPresent(ratio -> all.add(new DesignParameter(
                                design, "h-over-lambda1", "h/λ1", Unit.NUMBER, ratio, Design.Builder::hOverLambda1)
                        .tuned()));
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SlabAntenna that && medium.equals(that.medium) && thickness.equals(that.thickness);
    }

    @Override
    public int hashCode() {
        return Objects.hash(medium, thickness);
    }

    @Override
    public String toString() {
        return medium + ", " + thickness;
    }
}
