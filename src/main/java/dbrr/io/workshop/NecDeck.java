package dbrr.io.workshop;

import dbrr.io.AtomicFile;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.text.Metal;
import dbrr.text.Typeset;
import dbrr.text.WiresText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A disc of wires over an endless perfect ground, as input for NEC-2. Cards are ASCII, in free format, and at most 80
 * columns wide. Every wire has its own card: NEC cannot mirror a structure in the plane that holds its dipole.
 */
public final class NecDeck {
    public static final String ENDING = ".nec";

    /** The seven lengths of a GW card then fit in 80 columns, with their signs. */
    private static final int LENGTH_COLUMNS = 8;

    private static final int MAX_DIGITS = 12;

    /** Steps of 1° put four or more across the beam of a disc this many wavelengths wide. */
    private static final double WAVELENGTHS_FOR_DEGREE_STEPS = 14;

    /** About the most segments that the usual Fortran builds, whose arrays have a fixed size, can hold. */
    private static final int FIXED_ARRAY_SEGMENTS = 10_000;

    private static final String SEGMENT_LIMIT = "4nec2 and Fortran NEC-2 stop at about 10 000 segments.";

    /** The last digit asks for the average gain, which gives the directivity and which xnec2c cannot compute. */
    private static final String FOR_XNEC2C = "xnec2c refuses the RP card until you change its 1001 to 1000.";

    /** A target's band is swept in this many steps. Each frequency costs NEC a whole solution. */
    private static final int BAND_STEPS = 4;

    private final WireDisc disc;
    private final Wires wires;
    private final NecMesh mesh;

    /** Lengths are in 10 to this power metres: millimetres at microwave frequencies. */
    private final int unitExponent;

    /**
     * Divides the disc into segments.
     *
     * @throws InvalidInputException with what would serve, if the disc is too large for NEC or breaks its rules
     */
    public NecDeck(WireDisc disc) {
        this.disc = disc;
        wires = disc.wires();
        mesh = new NecMesh(disc);
        unitExponent = 3 * (int) Math.floor(Math.log10(disc.design().wavelengthMetres()) / 3);
    }

    /** Writes the file, and returns sentences on its size and on the programs that cannot run it as it is. */
    public String write(Path file) throws IOException {
        AtomicFile.writeText(file, out -> out.write(String.join("\n", cards()) + "\n"));
        return "The NEC deck has " + mesh.size() + ". "
                + (mesh.segments() > FIXED_ARRAY_SEGMENTS ? SEGMENT_LIMIT + " " : "") + FOR_XNEC2C;
    }

    List<String> cards() {
        List<String> cards = new ArrayList<>(comments());
        cards.addAll(geometry());
        cards.addAll(controls());
        return cards;
    }

    private List<String> comments() {
        return List.of(
                "CM DBRR Explorer: a disc of " + WiresText.layerCount(wires) + " of wires over a perfect ground",
                "CM Lengths are in units of " + unit() + " m. The wires and the dipole run along y.",
                "CM Diameter " + length(disc.diameterMetres()) + ", period " + length(wires.periodMetres())
                        + ", wire radius " + length(wires.radiusMetres()),
                "CM Metal: "
                        + Metal.of(wires.conductivity())
                                .map(metal -> Metal.describe(metal.conductivity()))
                                .orElseGet(() -> number(wires.conductivity()) + " S/m"),
                wires.dipole()
                        .map(dipole -> "CM Tag 1 is the dipole, fed at its centre from a line of "
                                + number(dipole.lineOhms(), 6) + " ohms.")
                        .orElse("CM Tag 1 is a short lossless dipole, fed at its centre. It is not matched."),
                "CM " + mesh.segments() + " segments",
                "CM " + SEGMENT_LIMIT,
                "CM Directivity is twice the gain over the average power gain that NEC prints.",
                "CM " + FOR_XNEC2C,
                "CE");
    }

    private List<String> geometry() {
        List<String> cards = new ArrayList<>();
        cards.add(wire(
                1,
                mesh.dipoleSegments(),
                0,
                mesh.dipole().lengthMetres(),
                disc.dipoleHeightMetres(),
                mesh.dipole().radiusMetres()));
        for (int layer = 0; layer < wires.layers(); layer++) {
            for (int index = -disc.pairs(); index < disc.pairs(); index++) {
                int pair = index < 0 ? -index - 1 : index;
                double length = disc.lengthMetres(pair);
                cards.add(wire(
                        cards.size() + 1,
                        mesh.segmentsIn(length),
                        Math.copySign(disc.offsetMetres(pair), index),
                        length,
                        wires.heightMetres(layer),
                        wires.radiusMetres()));
            }
        }
        cards.add("GS 0 0 " + unit());
        cards.add("GE 1");
        return cards;
    }

    private List<String> controls() {
        List<String> cards = new ArrayList<>();
        cards.add("GN 1");
        if (mesh.needsExtendedKernel()) {
            cards.add("EK 0");
        }
        // Past this many wavelengths NEC takes a segment for a point. The default of 1 upsets the balance of power.
        double wavelength = mesh.wavelengthMetres();
        double farthest = Math.hypot(disc.diameterMetres(), 2 * wires.thicknessMetres());
        cards.add("KH 0 0 0 0 " + number(Math.ceil(2 * farthest / wavelength)));
        if (Double.isFinite(wires.conductivity())) {
            cards.add("LD 5 0 " + (wires.dipole().isPresent() ? 1 : mesh.dipoleSegments() + 1) + " " + mesh.segments()
                    + " " + number(wires.conductivity()));
        }
        cards.add("EX 0 1 " + (mesh.dipoleSegments() + 1) / 2 + " 0 1 0");
        cards.add(frequencies());
        int stepsPerDegree = (int) Math.ceil(disc.diameterMetres() / wavelength / WAVELENGTHS_FOR_DEGREE_STEPS);
        // The upper half space, with its average gain.
        cards.add("RP 0 " + (90 * stepsPerDegree + 1) + " 37 1001 0 0 " + number(1.0 / stepsPerDegree) + " 10");
        cards.add("EN");
        return cards;
    }

    private String frequencies() {
        double low = disc.band().map(Target::lowHz).orElse(disc.design().frequencyHz());
        double width = disc.band().map(Target::highHz).orElse(low) - low;
        return "FR 0 " + (width > 0 ? BAND_STEPS + 1 : 1) + " 0 0 " + number(low / 1e6) + " "
                + number(width / BAND_STEPS / 1e6);
    }

    private String wire(int tag, int segments, double x, double length, double z, double radius) {
        return DoubleStream.of(x, -length / 2, z, x, length / 2, z, radius)
                .mapToObj(this::length)
                .collect(Collectors.joining(" ", "GW " + tag + " " + segments + " ", ""));
    }

    private String unit() {
        return number(Math.pow(10, unitExponent));
    }

    /** Formats a length with as many digits as fit on a card. */
    private String length(double metres) {
        double size = Math.abs(metres) / Math.pow(10, unitExponent);
        int digits = LENGTH_COLUMNS;
        while (number(size, digits).length() > LENGTH_COLUMNS) {
            digits--;
        }
        return (metres < 0 ? "-" : "") + number(size, digits);
    }

    private static String number(double value) {
        return number(value, MAX_DIGITS);
    }

    /** Plain, unless an exponent saves much room. */
    private static String number(double value, int digits) {
        BigDecimal rounded = Typeset.round(value, digits).stripTrailingZeros();
        String plain = rounded.toPlainString();
        String scientific = rounded.unscaledValue() + ".E" + -rounded.scale();
        return plain.length() > Math.max(LENGTH_COLUMNS, scientific.length()) ? scientific : plain;
    }
}
