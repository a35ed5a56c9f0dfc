package dbrr.report.workshop;

import dbrr.report.SizeWords;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A finite antenna of wires: the one geometry behind the NEC deck, the cut list and the drawing. The origin is on the
 * ground under the dipole, and the wires run along y.
 */
public final class WireDisc {
    public static final String SUPPORTS = "The design assumes air: keep supports at the rim. They must not conduct.";

    /** The narrowest band, that of 40 layers, is a few parts in 10⁴. */
    private static final int PERIOD_DIGITS = 5;

    /** With more chords on a side than this, their sum is the area over the period to 1e-8. */
    private static final int MAX_CHORDS = 100_000;

    private final Design design;
    private final Wires wires;
    private final Optional<Target> band;
    private final List<String> notes;
    private final double[] chords;

    private WireDisc(SizedDesign sized, boolean inFull) {
        design = sized.design();
        wires = design.wires().orElseThrow();
        band = inFull ? sized.target() : Optional.empty();
        notes = sized.notes();
        chords = wires.chordsMetres(diameterMetres()).toArray();
        if (chords.length == 0) {
            throw new InvalidInputException("A disc of " + Typeset.length(diameterMetres())
                    + " is too small to hold wires with a period of " + Typeset.length(wires.periodMetres())
                    + ". The least diameter that holds two is "
                    + Typeset.length(SizeWords.rounded(Math.sqrt(2) * wires.periodMetres(), RoundingMode.UP))
                    + ".");
        }
    }

    /**
     * The disc of a design. One with no diameter is solved for the needed diameter, or with a target for its least
     * diameter, so this is not for the JavaFX thread. A disc that misses the target has a note of it.
     *
     * @throws InvalidInputException if the design is not of wires, or has no diameter that holds wires
     */
    public static WireDisc of(Design design, Optional<Target> target) {
        return of(design, target, FullWave.isFed(design));
    }

    /**
     * The disc of a design, judged in a given way.
     *
     * @param inFull whether to judge the target by the full solution, and to give the deck the target's band
     */
    public static WireDisc of(Design design, Optional<Target> target, boolean inFull) {
        if (design.wires().isEmpty()) {
            throw new InvalidInputException("This file needs an antenna with wires, and this design has none.");
        }
        return of(SizedDesign.of(design, target, inFull), inFull);
    }

    /** The disc of a design of wires that has its diameter already. */
    public static WireDisc of(SizedDesign sized, boolean inFull) {
        return new WireDisc(sized, inFull);
    }

    /** Returns the design that a match starts from. Wires with no diameter get the one that an export would give them. */
    public static Design toMatch(Design design, Optional<Target> target, Consumer<String> notes) {
        return design.wires().isPresent() && design.diameterMetres().isEmpty()
                ? SizedDesign.sized(design, target, "the match", notes)
                : design;
    }

    /** The design, which has a diameter. */
    public Design design() {
        return design;
    }

    public Wires wires() {
        return wires;
    }

    public double diameterMetres() {
        return design.diameterMetres().orElseThrow();
    }

    /** The target whose band a deck sweeps, if it has one to sweep. */
    public Optional<Target> band() {
        return band;
    }

    public double dipoleHeightMetres() {
        return design.sourceHeight() * wires.thicknessMetres();
    }

    /**
     * How many pairs of wires a layer has. The two of a pair lie on either side of the dipole; pair 0 is nearest it.
     */
    public int pairs() {
        return chords.length;
    }

    /** The distance |x| of a pair's wires from the centre. */
    public double offsetMetres(int pair) {
        return (pair + 0.5) * wires.periodMetres();
    }

    public double lengthMetres(int pair) {
        return chords[pair];
    }

    public int wireCount() {
        return 2 * pairs() * wires.layers();
    }

    /** How many wires there are, and how long they are together. */
    public String amountOfWire() {
        return wireCount() + " wires, " + Typeset.length(totalWireMetres(design, diameterMetres())) + " in all";
    }

    /** Returns the length of all the wire in a disc of a design's wires: the chords of both halves of every layer. */
    public static double totalWireMetres(Design design, double diameterMetres) {
        Wires wires = design.wires().orElseThrow();
        double radius = diameterMetres / 2;
        double perLayer = radius > MAX_CHORDS * wires.periodMetres()
                ? Math.PI * radius * radius / wires.periodMetres()
                : 2 * wires.chordsMetres(diameterMetres).sum();
        return wires.layers() * perLayer;
    }

    /** A length in millimetres, to the decimal place that every dimension of this antenna has. */
    public BigDecimal millimetres(double metres) {
        BigDecimal period = Typeset.round(1000 * wires.periodMetres(), PERIOD_DIGITS);
        int places = PERIOD_DIGITS - period.precision() + period.scale();
        return BigDecimal.valueOf(metres).movePointRight(3).setScale(places, RoundingMode.HALF_EVEN);
    }

    /** The wire may be far thinner than the last place of the other dimensions. */
    public BigDecimal wireDiameterMillimetres() {
        return diameterMillimetres(wires.radiusMetres());
    }

    public static BigDecimal diameterMillimetres(double radiusMetres) {
        return Typeset.round(2000 * radiusMetres, PERIOD_DIGITS);
    }

    /** Says how a dipole is to be fed. */
    public static String feeding(Dipole dipole) {
        return "It needs a balun to its " + Typeset.ohms(dipole.lineOhms())
                + " line. Leave the arms long and trim them.";
    }

    /** What was assumed, and whether the disc misses its target, in sentences. */
    public List<String> notes() {
        return notes;
    }
}
