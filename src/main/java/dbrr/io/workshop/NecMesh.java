package dbrr.io.workshop;

import dbrr.report.SizeWords;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/**
 * Divides a disc into segments by the rules of Burke and Poggio, NEC-2 Manual, Part III (User's Guide), section II, and
 * refuses a disc that cannot keep to them.
 */
final class NecMesh {
    /** Their matrix takes 14 GB, and factoring it takes most of a day. */
    static final int MAX_SEGMENTS = 30_000;

    private static final double MAX_SEGMENT_WAVELENGTHS = 0.1;

    /** Below this, NEC's constant and cosine currents are too alike. It also joins ends that are much closer. */
    private static final double MIN_SEGMENT_WAVELENGTHS = 1e-3;

    /** A segment shorter than this many radii needs the extended kernel, which holds down to 2. */
    private static final double THIN_KERNEL_RADII = 8;

    private static final double MIN_SEGMENT_RADII = 2;

    /** Up to this, any wire of 10 radii or more divides into segments from 2 radii to λ0/10. */
    private static final double MAX_RADIUS_WAVELENGTHS = 0.04;

    /** The guide asks for "several" radii between wires, and from a wire to the ground. */
    private static final double CLEARANCE_RADII = 4;

    private static final int BYTES_PER_COMPLEX = 16;

    private final WireDisc disc;
    private final Wires wires;
    private final Dipole dipole;
    private final double wavelength;
    private final double longestSegment;
    private final long segments;

    NecMesh(WireDisc disc) {
        this.disc = disc;
        wires = disc.wires();
        dipole = FullWave.sourceOf(disc.design());
        double hertz = disc.design().frequencyHz();
        wavelength = disc.design().wavelengthMetres()
                * (hertz / disc.band().map(Target::highHz).orElse(hertz));
        // Neighbouring wires' segments do not line up, which is harmless while they are no longer than the period.
        longestSegment = Math.min(
                MAX_SEGMENT_WAVELENGTHS * wavelength,
                Math.max(wires.periodMetres(), 2 * MIN_SEGMENT_WAVELENGTHS * wavelength));
        checkShape();
        segments = segmentsAt(disc.diameterMetres());
        if (segments > MAX_SEGMENTS) {
            throw new InvalidInputException(String.join(" ", disc.notes())
                    .concat(" A disc of " + Typeset.length(disc.diameterMetres()) + " would have " + size()
                            + ". A deck may have " + MAX_SEGMENTS + ", so the largest diameter is "
                            + SizeWords.length(largestDiameter(), disc.design()) + ".")
                    .strip());
        }
    }

    private void checkShape() {
        if (wires.radiusMetres() > MAX_RADIUS_WAVELENGTHS * wavelength) {
            throw new InvalidInputException("The wire radius is " + Typeset.length(wires.radiusMetres())
                    + "; NEC models only thin wires, so the deck takes at most λ₀/25 = "
                    + Typeset.length(SizeWords.rounded(MAX_RADIUS_WAVELENGTHS * wavelength, RoundingMode.DOWN))
                    + ".");
        }
        requireClear("The period", wires.periodMetres());
        requireClear("The first height", wires.firstMetres());
        if (wires.layers() > 1) {
            requireClear("The spacing", wires.spacingMetres());
        }
        if (wires.dipole().isPresent()) {
            requireAtLeast(
                    "The dipole's height",
                    disc.dipoleHeightMetres(),
                    "4 of its radii",
                    CLEARANCE_RADII * dipole.radiusMetres() * (1 - 1e-9));
        }
        // A short dipole is made thin enough to be four of its own radii clear at this height.
        requireAtLeast(
                "The dipole's height", disc.dipoleHeightMetres(), "λ₀/1000", MIN_SEGMENT_WAVELENGTHS * wavelength);
    }

    private void requireClear(String name, double metres) {
        double least = Math.max(CLEARANCE_RADII * wires.radiusMetres(), MIN_SEGMENT_WAVELENGTHS * wavelength);
        requireAtLeast(name, metres, "4 wire radii and λ₀/1000", least);
    }

    private static void requireAtLeast(String name, double metres, String rule, double least) {
        if (metres < least) {
            throw new InvalidInputException(name + " is " + Typeset.length(metres)
                    + "; the deck needs at least " + rule + ", which here is "
                    + Typeset.length(SizeWords.rounded(least, RoundingMode.UP)) + ".");
        }
    }

    private long segmentsAt(double diameter) {
        return dipoleSegments()
                + 2L
                        * wires.layers()
                        * wires.chordsMetres(diameter)
                                .mapToLong(this::segmentsIn)
                                .sum();
    }

    /** By bisection: a larger disc never has fewer segments. */
    private double largestDiameter() {
        double fits = wires.periodMetres();
        double tooLarge = disc.diameterMetres();
        while (tooLarge - fits > 1e-6 * fits) {
            double middle = Math.sqrt(fits * tooLarge);
            if (segmentsAt(middle) <= MAX_SEGMENTS) {
                fits = middle;
            } else {
                tooLarge = middle;
            }
        }
        return SizeWords.rounded(fits, RoundingMode.DOWN);
    }

    int segmentsIn(double lengthMetres) {
        return (int) Math.ceil(lengthMetres / longestSegment);
    }

    int segments() {
        return (int) segments;
    }

    boolean needsExtendedKernel() {
        return dipole.lengthMetres() / dipoleSegments() < THIN_KERNEL_RADII * dipole.radiusMetres()
                || IntStream.range(0, disc.pairs())
                        .mapToDouble(disc::lengthMetres)
                        .anyMatch(length -> length / segmentsIn(length) < THIN_KERNEL_RADII * wires.radiusMetres());
    }

    Dipole dipole() {
        return dipole;
    }

    /**
     * Returns an odd number, so that one segment is the gap. It is the same gap as in our own solution, unless the dipole
     * is too long or too thick for that. With fewer segments NEC also misjudges the input power, and so the gain.
     */
    int dipoleSegments() {
        double least = dipole.lengthMetres() / (MAX_SEGMENT_WAVELENGTHS * wavelength);
        double most = dipole.lengthMetres() / (MIN_SEGMENT_RADII * dipole.radiusMetres());
        int gaps = (int) Math.round(dipole.lengthMetres() / dipole.gapMetres());
        return Math.max((int) Math.ceil(least) | 1, Math.min(gaps, ((int) most - 1) | 1));
    }

    /** The shortest wavelength of the deck. */
    double wavelengthMetres() {
        return wavelength;
    }

    /** The number of segments and the memory that they need, in words. */
    String size() {
        double megabytes = Math.ceil(1e-6 * BYTES_PER_COMPLEX * segments * segments);
        return segments + " segments, whose matrix takes "
                + (megabytes < 1000 ? Typeset.number(megabytes) + " MB" : Typeset.number(megabytes / 1000, 2) + " GB")
                + " of memory";
    }
}
