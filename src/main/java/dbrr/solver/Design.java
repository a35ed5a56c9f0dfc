package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A grounded slab or layers of {@link Wires}, the source, the frequency and perhaps a diameter: everything that the
 * solver needs, checked against its limits.
 *
 * <p>The thickness is held as it was given, in metres or as h/λ1, and every {@code with…} method keeps it in that
 * form. A design that holds h/λ1 = 0.5 therefore stays exactly on resonance when its material or frequency changes.
 *
 * <p>Wires take the place of the materials and the thickness. The accessors of the materials then describe the air
 * between the wires, there is no λ1, and h is the height of the top layer; {@link #equivalentEpsR} tells what slab they
 * act as. Setting a material, a thickness or the magnetic dipole on them is refused.
 */
public final class Design {
    /** The least diameter that can be solved, in free-space wavelengths. */
    public static final double MIN_DIAMETER_OVER_LAMBDA0 = Limits.MIN_DIAMETER_OVER_LAMBDA0;

    /** The greatest diameter that can be solved, in free-space wavelengths. */
    public static final double MAX_DIAMETER_OVER_LAMBDA0 = Limits.MAX_DIAMETER_OVER_LAMBDA0;

    private final Medium medium;
    private final double frequencyHz;
    private final Thickness thickness;
    private final Source source;
    private final double sourceHeight;
    private final boolean defaultSourceHeight;
    private final @Nullable Wires wires;
    private final OptionalDouble diameter;

    private Design(Builder builder) {
        frequencyHz = builder.frequencyHz;
        wires = builder.wires;
        diameter = builder.diameter;
        defaultSourceHeight = wires != null && Double.isNaN(builder.heightAmongWires);
        if (wires == null) {
            medium = new Medium(builder.eps, builder.mu, builder.epsZ, builder.muZ);
            medium.check(frequencyHz);
            thickness = Thickness.of(medium, frequencyHz, builder.metres, builder.ratio);
            source = builder.source == null ? medium.matchingSource(frequencyHz) : builder.source;
            sourceHeight = builder.sourceHeight;
        } else {
            WireLimits.checkAt(wires, frequencyHz);
            medium = Medium.AIR;
            thickness = Thickness.of(wires, frequencyHz);
            source = Source.ELECTRIC;
            sourceHeight = defaultSourceHeight ? wires.strongestGap(frequencyHz) : builder.heightAmongWires;
        }
    }

    /** Returns layers of wires at a frequency, with the dipole at its default height. */
    public static Design of(Wires wires, double frequencyHz) {
        return builder().wires(wires).frequencyHz(frequencyHz).build();
    }

    /** Returns a lossless slab at 20 GHz, at its first resonance and with the source that it enhances. */
    public static Design of(double eps, double mu) {
        return builder().eps(Material.constant(eps)).mu(Material.constant(mu)).build();
    }

    /** Returns a builder that starts from the paper's ENZ example: εr = 0.0506 and μr = 1 at 20 GHz. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts from this design, for changes that are valid only together. */
    public Builder toBuilder() {
        Builder builder = new Builder().frequencyHz(frequencyHz).wires(wires);
        builder.diameter = diameter;
        if (wires != null) {
            builder.heightAmongWires = defaultSourceHeight ? Double.NaN : sourceHeight;
            return builder;
        }
        builder.eps = eps();
        builder.mu = mu();
        builder.epsZ = medium.epsZ();
        builder.muZ = medium.muZ();
        builder.source = source;
        builder.sourceHeight = sourceHeight;
        builder.metres = thickness.metres();
        builder.ratio = holdsHOverLambda1() ? thickness.overLambda1() : Double.NaN;
        return builder;
    }

    /** Returns λ0, the wavelength in free space. */
    public double wavelengthMetres() {
        return Limits.SPEED_OF_LIGHT / frequencyHz;
    }

    /** Returns the wires, or nothing for a slab. */
    public Optional<Wires> wires() {
        return Optional.ofNullable(wires);
    }

    /** Returns {@link Wires#equivalentEpsR} at the design frequency, or nothing for a slab. */
    public OptionalDouble equivalentEpsR() {
        return wires == null ? OptionalDouble.empty() : wires.equivalentEpsR(frequencyHz);
    }

    /**
     * Returns the antenna's diameter, or nothing if it is infinite. No other change is ever refused on its account, so
     * a change of frequency can take it past its limits: it is then refused when the disc is solved.
     */
    public OptionalDouble diameterMetres() {
        return diameter;
    }

    /** Returns the permittivity in the plane of the slab. */
    public Material eps() {
        return medium.eps();
    }

    /** Returns the permeability in the plane of the slab. */
    public Material mu() {
        return medium.mu();
    }

    /** Returns the permittivity along z, or nothing if it is the one in the plane. */
    public Optional<Material> epsZ() {
        return Optional.ofNullable(medium.epsZ());
    }

    /** Returns the permeability along z, or nothing if it is the one in the plane. */
    public Optional<Material> muZ() {
        return Optional.ofNullable(medium.muZ());
    }

    /** Returns εr in the plane, at the design frequency. */
    public Complex epsR() {
        return eps().valueAt(frequencyHz);
    }

    /** Returns μr in the plane, at the design frequency. */
    public Complex muR() {
        return mu().valueAt(frequencyHz);
    }

    /** Returns the design frequency. */
    public double frequencyHz() {
        return frequencyHz;
    }

    /** Returns the thickness h. */
    public double thicknessMetres() {
        return thickness.metres();
    }

    /** Returns the thickness in free-space wavelengths. */
    public double hOverLambda0() {
        return thickness.overLambda0();
    }

    /** Returns the thickness in wavelengths of the slab, λ1 = λ0 / n, or nothing unless Re εr · Re μr &gt; 0. */
    public OptionalDouble hOverLambda1() {
        return whereLambda1Exists(thickness.overLambda1());
    }

    /** Tells whether the thickness was given as h/λ1 and not in metres. */
    public boolean holdsHOverLambda1() {
        return thickness.heldOverLambda1();
    }

    /** Returns n = √(Re εr · Re μr), or nothing unless that product is positive. */
    public OptionalDouble index() {
        return whereLambda1Exists(medium.index(frequencyHz));
    }

    /** Returns η = √(Re μr / Re εr), or nothing unless that ratio is positive. */
    public OptionalDouble impedance() {
        return whereLambda1Exists(Math.sqrt(muR().getReal() / epsR().getReal()));
    }

    private OptionalDouble whereLambda1Exists(double value) {
        return Double.isNaN(thickness.overLambda1()) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the kind of dipole. */
    public Source source() {
        return source;
    }

    /** Returns the source that this material enhances: electric if η ≥ 1, else magnetic. */
    public Source matchingSource() {
        return medium.matchingSource(frequencyHz);
    }

    /** Returns hs/h of the electric dipole. The magnetic dipole lies on the ground and ignores it. */
    public double sourceHeight() {
        return sourceHeight;
    }

    /** Tells whether the dipole keeps to the middle of the gap between wires where the broadside field is strongest. */
    public boolean hasDefaultSourceHeight() {
        return defaultSourceHeight;
    }

    /** Tells whether any of the materials changes with frequency. */
    public boolean isDispersive() {
        return medium.anyMaterial(Material::isDispersive);
    }

    /** Tells whether no material has loss at the design frequency, and any wires are perfect. */
    public boolean isLossless() {
        return wires != null
                ? Double.isInfinite(wires.conductivity())
                : !medium.anyMaterial(material -> material.valueAt(frequencyHz).getImaginary() != 0);
    }

    /** Tells whether the values along z equal those in the plane at the design frequency. */
    public boolean isIsotropic() {
        return medium.isIsotropic(frequencyHz);
    }

    /** Returns this design with another permittivity in the plane. */
    public Design withEps(Material eps) {
        return toBuilder().eps(eps).build();
    }

    /** Returns this design with another permeability in the plane. */
    public Design withMu(Material mu) {
        return toBuilder().mu(mu).build();
    }

    /** Returns this design with another permittivity along z; null makes it follow the one in the plane. */
    public Design withEpsZ(@Nullable Material epsZ) {
        return toBuilder().epsZ(epsZ).build();
    }

    /** Returns this design with another permeability along z; null makes it follow the one in the plane. */
    public Design withMuZ(@Nullable Material muZ) {
        return toBuilder().muZ(muZ).build();
    }

    /** Returns this design at another frequency. To detune one slab, first hold its thickness in metres. */
    public Design withFrequencyHz(double frequencyHz) {
        return toBuilder().frequencyHz(frequencyHz).build();
    }

    /** Returns this design with a thickness held in metres. */
    public Design withThicknessMetres(double metres) {
        return toBuilder().thicknessMetres(metres).build();
    }

    /** Returns this design with a thickness held as h/λ1. */
    public Design withHOverLambda1(double hOverLambda1) {
        return toBuilder().hOverLambda1(hOverLambda1).build();
    }

    /** Returns this design with another kind of dipole. */
    public Design withSource(Source source) {
        return toBuilder().source(source).build();
    }

    /** Returns this design with the electric dipole at another hs/h, in (0, 1]. */
    public Design withSourceHeight(double sourceHeight) {
        return toBuilder().sourceHeight(sourceHeight).build();
    }

    /** Returns this design with other wires, or with wires in place of its slab and its source. */
    public Design withWires(Wires wires) {
        return toBuilder().wires(wires).build();
    }

    /** Returns this design as a disc, from 0.01 to 1000 λ0 across. */
    public Design withDiameterMetres(double metres) {
        return toBuilder().diameterMetres(Limits.diameter(metres, frequencyHz)).build();
    }

    /** Returns this design with no limit to its width. */
    public Design withoutDiameter() {
        Builder builder = toBuilder();
        builder.diameter = OptionalDouble.empty();
        return builder.build();
    }

    /**
     * Returns this design with its materials in the plane retuned to the given real parts. A material that already has
     * its value is kept as it is.
     *
     * @see Material#tunedTo
     */
    public Design tunedTo(double eps, double mu) {
        return toBuilder()
                .eps(eps == epsR().getReal() ? eps() : eps().tunedTo(eps, frequencyHz))
                .mu(mu == muR().getReal() ? mu() : mu().tunedTo(mu, frequencyHz))
                .build();
    }

    /**
     * Returns this design at its first resonance with the matching source: λ1/2 and electric if η ≥ 1, else λ1/4 and
     * magnetic. The source height is kept. A slab with no λ1 has no resonance and is returned as it is.
     * Wires are {@linkplain Wires#tunedTo tuned}.
     */
    public Design atFirstResonance() {
        if (wires != null) {
            return withWires(wires.tunedTo(frequencyHz));
        }
        return hOverLambda1().isEmpty()
                ? this
                : toBuilder()
                        .source(matchingSource())
                        .hOverLambda1(Thickness.firstResonance(matchingSource()))
                        .build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Design that
                && medium.equals(that.medium)
                && frequencyHz == that.frequencyHz
                && thickness.equals(that.thickness)
                && source == that.source
                && sourceHeight == that.sourceHeight
                && defaultSourceHeight == that.defaultSourceHeight
                && Objects.equals(wires, that.wires)
                && diameter.equals(that.diameter);
    }

    @Override
    public int hashCode() {
        return Objects.hash(medium, frequencyHz, thickness, source, sourceHeight, wires, diameter);
    }

    @Override
    public String toString() {
        return "Design[" + (wires == null ? medium : wires) + ", " + Text.hertz(frequencyHz) + ", " + thickness + ", "
                + source + ", hs/h=" + sourceHeight
                + (diameter.isPresent() ? ", diameter=" + diameter.getAsDouble() : "") + "]";
    }

    /** Collects the parts of a design. Thickness and source default to the first resonance and its matching source. */
    public static final class Builder {
        private static final double MID_HEIGHT = 0.5;

        private Material eps = Material.constant(0.0506);
        private Material mu = Material.constant(1);
        private @Nullable Material epsZ;
        private @Nullable Material muZ;
        private double frequencyHz = 20e9;
        private @Nullable Source source;
        private double sourceHeight = MID_HEIGHT;
        private @Nullable Wires wires;
        private OptionalDouble diameter = OptionalDouble.empty();

        /** NaN for the default. A slab's own hs/h means nothing among the wires that replace it. */
        private double heightAmongWires = Double.NaN;

        /** Whether a material or a thickness has been set, as against taken over from another design. */
        private boolean slabSet;

        private boolean magneticSet;

        // NaN where not given. With both, h/λ1 is held and the length serves if the new material has no λ1.
        private double metres = Double.NaN;
        private double ratio = Double.NaN;

        private Builder() {}

        /** Sets the permittivity in the plane. */
        public Builder eps(Material value) {
            eps = value;
            slabSet = true;
            return this;
        }

        /** Sets the permeability in the plane. */
        public Builder mu(Material value) {
            mu = value;
            slabSet = true;
            return this;
        }

        /** Sets the permittivity along z; null makes it follow the one in the plane. */
        public Builder epsZ(@Nullable Material value) {
            epsZ = value;
            slabSet = true;
            return this;
        }

        /** Sets the permeability along z; null makes it follow the one in the plane. */
        public Builder muZ(@Nullable Material value) {
            muZ = value;
            slabSet = true;
            return this;
        }

        /** Sets the frequency, from 1 kHz to 1000 THz. */
        public Builder frequencyHz(double value) {
            frequencyHz = Limits.frequency(value);
            return this;
        }

        /** Holds the thickness in metres. */
        public Builder thicknessMetres(double value) {
            metres = Limits.length("thickness", value);
            ratio = Double.NaN;
            slabSet = true;
            return this;
        }

        /** Holds the thickness as h/λ1, from 1e-4 to 50. */
        public Builder hOverLambda1(double value) {
            ratio = Limits.hOverLambda1(value);
            metres = Double.NaN;
            slabSet = true;
            return this;
        }

        /** Sets the kind of dipole. */
        public Builder source(Source value) {
            source = value;
            magneticSet = value == Source.MAGNETIC;
            return this;
        }

        /** Sets hs/h of the electric dipole, in (0, 1]. */
        public Builder sourceHeight(double value) {
            sourceHeight = Limits.sourceHeight(value);
            heightAmongWires = value;
            return this;
        }

        /** Puts the electric dipole at mid-height of a slab, or in the strongest gap between wires. */
        public Builder defaultSourceHeight() {
            sourceHeight = MID_HEIGHT;
            heightAmongWires = Double.NaN;
            return this;
        }

        /** Sets wires in place of the materials and the thickness; null makes it a slab again. */
        public Builder wires(@Nullable Wires value) {
            wires = value;
            return this;
        }

        /**
         * Sets the diameter to any length; unlike {@link Design#withDiameterMetres}, this does not check it against the
         * wavelength.
         */
        public Builder diameterMetres(double value) {
            diameter = OptionalDouble.of(Limits.length("diameter", value));
            return this;
        }

        /**
         * Returns the design.
         *
         * @throws InvalidInputException if a material has gain or no value at the frequency, or the thickness is
         *     outside its limits or is needed in metres because the material has no λ1; or if wires are outside their
         *     limits at the frequency, or were given with a material, a thickness or the magnetic dipole
         */
        public Design build() {
            if (wires != null && slabSet) {
                throw new InvalidInputException("This antenna is made of wires, which take the place of the materials"
                        + " and the thickness. Change the wires, or start from a slab.");
            }
            if (wires != null && magneticSet) {
                throw new InvalidInputException("Wires are fed by the electric dipole along them. The magnetic dipole"
                        + " has no electric field along the wires, so they would not act on it.");
            }
            return new Design(this);
        }
    }
}
