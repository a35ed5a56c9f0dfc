package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Antenna}, the source, the frequency and perhaps a diameter: everything that the solver needs, checked
 * against its limits.
 *
 * <p>The thickness is held as it was given, in metres or as h/λ1, and every {@code with…} method keeps it in that
 * form. A design that holds h/λ1 = 0.5 therefore stays exactly on resonance when its material or frequency changes.
 *
 * <p>{@link #parameters}, {@link #media} and {@link #effectiveEpsR} serve every kind of antenna. The accessors of a
 * slab's materials give those of air for any other kind, which also has no λ1. Setting a slab's material or thickness
 * on another kind is refused.
 */
public final class Design {
    /** The least diameter that can be solved, in free-space wavelengths. */
    public static final double MIN_DIAMETER_OVER_LAMBDA0 = Limits.MIN_DIAMETER_OVER_LAMBDA0;

    /** The greatest diameter that can be solved, in free-space wavelengths. */
    public static final double MAX_DIAMETER_OVER_LAMBDA0 = Limits.MAX_DIAMETER_OVER_LAMBDA0;

    private final Antenna antenna;
    private final double frequencyHz;
    private final Source source;
    private final double sourceHeight;
    private final boolean defaultSourceHeight;
    private final OptionalDouble diameter;

    /** Made on first use, since every control asks for them at each step of a drag. Threads that race make equal ones. */
    private volatile @Nullable List<DesignParameter> parameters;

    private Design(Builder builder, Antenna antenna, Source source, double height) {
        frequencyHz = builder.frequencyHz;
        antenna.checkAt(frequencyHz, source);
        this.antenna = antenna;
        this.source = source;
        diameter = builder.diameter;
        // A slab's default is the middle whatever else changes, so there is nothing for it to follow.
        defaultSourceHeight = Double.isNaN(height) && !(antenna instanceof SlabAntenna);
        sourceHeight = Double.isNaN(height) ? antenna.defaultSourceHeight(frequencyHz) : height;
        antenna.checkSourceHeight(sourceHeight);
    }

    /**
     * Returns an antenna at a frequency from 1 kHz to 1000 THz, with the dipole at its default height.
     *
     * @throws InvalidInputException if the antenna is outside its limits at that frequency
     */
    public static Design of(Antenna antenna, double frequencyHz) {
        return builder().antenna(antenna).frequencyHz(frequencyHz).build();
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
        Builder builder = new Builder().frequencyHz(frequencyHz).antenna(antenna);
        builder.origin = this;
        builder.diameter = diameter;
        return builder;
    }

    /** Returns a builder in which nothing follows anything else: the thickness is in metres, and hs/h is fixed. */
    Builder asBuilt() {
        Builder builder = toBuilder().sourceHeight(sourceHeight);
        builder.ratio = Double.NaN;
        return builder;
    }

    /** Returns the antenna. */
    public Antenna antenna() {
        return antenna;
    }

    /**
     * Returns every number that can be varied: those of the antenna, then {@code freq}, {@code source-height} for the
     * electric dipole, and {@code aperture}, which is infinite for a design with no diameter.
     */
    public List<DesignParameter> parameters() {
        List<DesignParameter> known = parameters;
        if (known == null) {
            known = Stream.concat(antenna.parameters(this).stream(), new CommonParameters(this).all().stream())
                    .toList();
            parameters = known;
        }
        return known;
    }

    /**
     * Returns the parameter with this name.
     *
     * @throws InvalidInputException if there is none; the message lists those that there are
     */
    public DesignParameter parameter(String name) {
        return findParameter(name)
                .orElseThrow(() -> new InvalidInputException("This design has no parameter named " + name + ". It has "
                        + parameters().stream().map(DesignParameter::name).collect(Collectors.joining(", ")) + "."));
    }

    /** Returns the parameter with this name, if the design has one. */
    public Optional<DesignParameter> findParameter(String name) {
        return parameters().stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** Returns the uniform media that the antenna is made of, from the ground up. A slab has one, and wires none. */
    public List<Medium> media() {
        return antenna.media();
    }

    /**
     * Returns the εr of the one material that the whole antenna acts as at any frequency: a slab's own, or the
     * equivalent of wires. There is none where it acts as no single material.
     */
    public Optional<Complex> effectiveEpsR(double hertz) {
        return antenna.effectiveEpsR(hertz);
    }

    /** Returns the μr that goes with {@link #effectiveEpsR}. Wires always have 1, and a stack has none. */
    public Optional<Complex> effectiveMuR(double hertz) {
        return antenna.effectiveMuR(hertz);
    }

    private Medium medium() {
        return antenna instanceof SlabAntenna slab ? slab.medium : Medium.AIR;
    }

    /** Returns λ0, the wavelength in free space. */
    public double wavelengthMetres() {
        return Limits.SPEED_OF_LIGHT / frequencyHz;
    }

    /** Returns the wires, or nothing for another kind. */
    public Optional<Wires> wires() {
        return antenna instanceof Wires wires ? Optional.of(wires) : Optional.empty();
    }

    /** Returns {@link Wires#equivalentEpsR} at the design frequency, or nothing for another kind. */
    public OptionalDouble equivalentEpsR() {
        return antenna instanceof Wires wires ? wires.equivalentEpsR(frequencyHz) : OptionalDouble.empty();
    }

    /** Returns the stack of layers, or nothing for another kind of antenna. */
    public Optional<Stack> stack() {
        return antenna instanceof Stack stack ? Optional.of(stack) : Optional.empty();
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
        return medium().eps();
    }

    /** Returns the permeability in the plane of the slab. */
    public Material mu() {
        return medium().mu();
    }

    /** Returns the permittivity along z, or nothing if it is the one in the plane. */
    public Optional<Material> epsZ() {
        return medium().epsZ();
    }

    /** Returns the permeability along z, or nothing if it is the one in the plane. */
    public Optional<Material> muZ() {
        return medium().muZ();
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
        return antenna.thicknessMetres();
    }

    /** Returns the thickness in free-space wavelengths. */
    public double hOverLambda0() {
        return antenna instanceof SlabAntenna slab
                ? slab.thickness.overLambda0()
                : thicknessMetres() * frequencyHz / Limits.SPEED_OF_LIGHT;
    }

    /** Returns the thickness in wavelengths of the slab, λ1 = λ0 / n, or nothing unless Re εr · Re μr &gt; 0. */
    public OptionalDouble hOverLambda1() {
        return whereLambda1Exists(overLambda1());
    }

    /** Tells whether the thickness was given as h/λ1 and not in metres. */
    public boolean holdsHOverLambda1() {
        return antenna instanceof SlabAntenna slab && slab.thickness.heldOverLambda1();
    }

    /** Returns n = √(Re εr · Re μr), or nothing unless that product is positive. */
    public OptionalDouble index() {
        return whereLambda1Exists(medium().index(frequencyHz));
    }

    /** Returns η = √(Re μr / Re εr), or nothing unless that ratio is positive. */
    public OptionalDouble impedance() {
        return whereLambda1Exists(Math.sqrt(muR().getReal() / epsR().getReal()));
    }

    private double overLambda1() {
        return antenna instanceof SlabAntenna slab ? slab.thickness.overLambda1() : Double.NaN;
    }

    private OptionalDouble whereLambda1Exists(double value) {
        return Double.isNaN(overLambda1()) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the kind of dipole. */
    public Source source() {
        return source;
    }

    /** Returns the source that this material enhances: electric if η ≥ 1, else magnetic. */
    public Source matchingSource() {
        return medium().matchingSource(frequencyHz);
    }

    /** Returns hs/h of the electric dipole. The magnetic dipole lies on the ground and ignores it. */
    public double sourceHeight() {
        return sourceHeight;
    }

    /** Tells whether the dipole follows the antenna, as it keeps to the strongest gap between wires. */
    public boolean hasDefaultSourceHeight() {
        return defaultSourceHeight;
    }

    /** Tells whether any of the materials changes with frequency. */
    public boolean isDispersive() {
        return media().stream().flatMap(each -> each.materials().stream()).anyMatch(Material::isDispersive);
    }

    /** Tells whether no material has loss at the design frequency, any wires are perfect and no sheet has resistance. */
    public boolean isLossless() {
        return antenna.isLossless(frequencyHz);
    }

    /** Tells whether the values along z equal those in the plane at the design frequency. */
    public boolean isIsotropic() {
        return media().stream().allMatch(each -> each.isIsotropic(frequencyHz));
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

    /** Returns this design for another frequency. A thickness held as h/λ1 and a default hs/h follow it. */
    public Design withFrequencyHz(double frequencyHz) {
        return toBuilder().frequencyHz(frequencyHz).build();
    }

    /**
     * Returns the same hardware at another frequency. Unlike with {@link #withFrequencyHz}, no length follows it.
     *
     * @throws InvalidInputException if the antenna is outside its limits at that frequency
     */
    public Design detunedTo(double frequencyHz) {
        return asBuilt().frequencyHz(frequencyHz).build();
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

    /** Returns this design with another antenna. One of another kind comes with its own default source. */
    public Design withAntenna(Antenna other) {
        return toBuilder().antenna(other).build();
    }

    /** Returns this design with a change applied to every material of its {@link #media}. */
    public Design withMaterials(UnaryOperator<Material> change) {
        return withAntenna(antenna.withMaterials(change));
    }

    /** Returns this design as a disc, from 0.01 to 1000 λ0 across. */
    public Design withDiameterMetres(double metres) {
        return toBuilder().diameterMetres(Limits.diameter(metres, frequencyHz)).build();
    }

    /** Returns this design with no limit to its width. */
    public Design withoutDiameter() {
        return toBuilder().withoutDiameter().build();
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
     * {@linkplain Wires#tunedTo Wires} and a {@linkplain Stack#tunedTo stack} are tuned, and keep their source.
     *
     * @throws InvalidInputException if wires or a stack have no resonance within their limits
     */
    public Design atFirstResonance() {
        return canBeTuned() ? toBuilder().atFirstResonance().build() : this;
    }

    /** Tells whether {@link #atFirstResonance} applies. It does not to a slab with no λ1, which it leaves as it is. */
    public boolean canBeTuned() {
        return !(antenna instanceof SlabAntenna) || hOverLambda1().isPresent();
    }

    /** Tells whether the design has a first resonance and is at it. Except for a slab, that takes a solve. */
    public boolean isAtFirstResonance() {
        return antenna.isAtFirstResonance(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Design that
                && antenna.equals(that.antenna)
                && frequencyHz == that.frequencyHz
                && source == that.source
                && sourceHeight == that.sourceHeight
                && defaultSourceHeight == that.defaultSourceHeight
                && diameter.equals(that.diameter);
    }

    @Override
    public int hashCode() {
        return Objects.hash(antenna, frequencyHz, source, sourceHeight, diameter);
    }

    @Override
    public String toString() {
        return "Design[" + antenna + ", " + Text.hertz(frequencyHz) + ", "
                + source + ", hs/h=" + sourceHeight
                + (diameter.isPresent() ? ", diameter=" + diameter.getAsDouble() : "") + "]";
    }

    /** Collects the parts of a design. Thickness and source default to the first resonance and its matching source. */
    public static final class Builder {
        private static final Medium ENZ = Medium.AIR.withEps(Material.constant(0.0506));

        /** The design that this started from. Its source and hs/h hold while the antenna stays of its kind. */
        private @Nullable Design origin;

        /** An antenna of another kind than a slab. While it is null, the medium and the thickness make a slab. */
        private @Nullable Antenna antenna;

        private Medium medium = ENZ;
        private double frequencyHz = 20e9;
        private @Nullable Source source;
        private OptionalDouble diameter = OptionalDouble.empty();
        private boolean tuning;

        /** Null where not set, and NaN for the antenna's default. */
        private @Nullable Double sourceHeight;

        /** Whether a material or a thickness has been set, as against taken over from another design. */
        private boolean slabSet;

        // NaN where not given. With both, h/λ1 is held and the length serves if the new material has no λ1.
        private double metres = Double.NaN;
        private double ratio = Double.NaN;

        private Builder() {}

        Builder medium(UnaryOperator<Medium> change) {
            medium = change.apply(medium);
            slabSet = true;
            return this;
        }

        /** Sets the permittivity in the plane. */
        public Builder eps(Material value) {
            return medium(old -> old.withEps(value));
        }

        /** Sets the permeability in the plane. */
        public Builder mu(Material value) {
            return medium(old -> old.withMu(value));
        }

        /** Sets the permittivity along z; null makes it follow the one in the plane. */
        public Builder epsZ(@Nullable Material value) {
            return medium(old -> old.withEpsZ(value));
        }

        /** Sets the permeability along z; null makes it follow the one in the plane. */
        public Builder muZ(@Nullable Material value) {
            return medium(old -> old.withMuZ(value));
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
            return this;
        }

        /** Sets hs/h of the electric dipole, in (0, 1]. */
        public Builder sourceHeight(double value) {
            sourceHeight = Limits.sourceHeight(value);
            return this;
        }

        /**
         * Puts the electric dipole at mid-height of a slab or of a stack's lowest layer, or in the strongest gap between
         * wires.
         */
        public Builder defaultSourceHeight() {
            sourceHeight = Double.NaN;
            return this;
        }

        /** Sets wires in place of the materials and the thickness; null makes it a slab again. */
        public Builder wires(@Nullable Wires value) {
            antenna = value;
            return this;
        }

        /** Sets the antenna, of any kind. */
        public Builder antenna(Antenna value) {
            antenna = Objects.requireNonNull(value, "antenna");
            if (value instanceof SlabAntenna slab) {
                antenna = null;
                medium = slab.medium;
                metres = slab.thicknessMetres();
                ratio = slab.heldOverLambda1();
            }
            return this;
        }

        /**
         * Makes {@link #build} tune the antenna as {@link Design#atFirstResonance} does, once every other change is made.
         * The antenna then need not be within its limits before it is tuned.
         */
        public Builder atFirstResonance() {
            tuning = true;
            return this;
        }

        /** Returns the antenna as it has been changed so far, or null for a slab. */
        @Nullable
        Antenna heldAntenna() {
            return antenna;
        }

        boolean isTuning() {
            return tuning;
        }

        /**
         * Sets the diameter to any length; unlike {@link Design#withDiameterMetres}, this does not check it against the
         * wavelength.
         */
        public Builder diameterMetres(double value) {
            diameter = OptionalDouble.of(Limits.length("diameter", value));
            return this;
        }

        Builder withoutDiameter() {
            diameter = OptionalDouble.empty();
            return this;
        }

        /**
         * Returns the design.
         *
         * @throws InvalidInputException if a material has gain or no value at the frequency, or the thickness is
         *     outside its limits or is needed in metres because the material has no λ1; or if another kind is
         *     outside its limits at the frequency, or was given with a slab's material or thickness, or a source that it
         *     cannot take
         */
        public Design build() {
            Antenna built = antenna == null ? slab() : antenna;
            if (antenna != null && slabSet) {
                throw new InvalidInputException("This antenna is made of " + built.parts()
                        + ", which take the place of the materials and the thickness. Change the " + built.parts()
                        + ", or start from a slab.");
            }
            Design sameKind = origin != null && origin.antenna.kind() == built.kind() ? origin : null;
            Source matching = antenna == null ? medium.matchingSource(frequencyHz) : Source.ELECTRIC;
            Source chosen = source != null ? source : sameKind != null ? sameKind.source : matching;
            double inherited = sameKind == null || sameKind.defaultSourceHeight ? Double.NaN : sameKind.sourceHeight;
            double height = sourceHeight == null ? inherited : sourceHeight;
            if (tuning && antenna != null) {
                built = built.atFirstResonance(frequencyHz);
            }
            return new Design(this, built, tunesSlab() ? matching : chosen, height);
        }

        private boolean tunesSlab() {
            return tuning && antenna == null && !Double.isNaN(medium.index(frequencyHz));
        }

        private SlabAntenna slab() {
            return tunesSlab()
                    ? new SlabAntenna(medium, frequencyHz, Double.NaN, Double.NaN)
                    : new SlabAntenna(medium, frequencyHz, metres, ratio);
        }
    }
}
