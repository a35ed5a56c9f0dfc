package dbrr.report.study;

import dbrr.report.compare.UsualStock;
import dbrr.solver.Wires;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Metal;
import dbrr.text.Names;
import dbrr.text.Numbers;
import org.apache.commons.math3.complex.Complex;

/** What a curve of the trade-off takes as given. Each is a field in the window and an option of the commands. */
public enum Assumption {
    PLASMA_MU("Plasma's μᵣ", "The permeability of the plasma slab (default 1)."),
    MNZ_EPS("MNZ slab's εᵣ", "The permittivity of the mu-near-zero slab (default 1)."),
    LOSS("Collision frequency", "The loss of both slabs, as the Drude model's fc, such as 20MHz (default 0)."),
    WIRE_RADIUS("Wire radius", "The radius of the stock wire (default about λ0/120)."),
    CONDUCTIVITY("Wire metal", "A metal's name, or a conductivity in S/m (default copper)."),
    WIRE_LAYERS("Layers of the medium", "The number of layers in the wire medium (default 4)."),
    COVER_EPS("Cover's εᵣ", "The permittivity of the covers (default that of alumina)."),
    BOARD_EPS("Board's εᵣ", "The permittivity of the printed board (default that of RO4003C)."),
    BOARD_THICKNESS("Board thickness", "The thickness of the printed board (default a standard one near λ0/35)."),
    MIN_FEATURE("Least gap or strip", "The least gap or strip that can be etched (default 0.15mm).");

    /** Enough layers to act as a medium, and few enough to reach down to about 20 dBi. */
    private static final int USUAL_LAYERS = 4;

    private final String title;
    private final String help;

    Assumption(String title, String help) {
        this.title = title;
        this.help = help;
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    public String option() {
        return "--" + Names.of(this);
    }

    /** Returns the value that holds until the user gives another, as text that {@link #parse} reads. */
    public String usual(double hertz) {
        return switch (this) {
            case PLASMA_MU, MNZ_EPS -> "1";
            case LOSS -> "0";
            case WIRE_RADIUS -> Numbers.lengthText(WireEquivalent.stockRadiusMetres(hertz));
            case CONDUCTIVITY -> Names.of(Metal.COPPER);
            case WIRE_LAYERS -> Integer.toString(USUAL_LAYERS);
            case COVER_EPS -> Numbers.text(UsualStock.COVER.eps().valueAt(hertz));
            case BOARD_EPS -> Numbers.text(UsualStock.BOARD.eps().valueAt(hertz));
            case BOARD_THICKNESS -> Numbers.lengthText(UsualStock.boardMetres(hertz));
            case MIN_FEATURE -> Numbers.lengthText(UsualStock.MIN_FEATURE_METRES);
        };
    }

    /** Returns the text as it is, or refuses it as {@link #parse} does. */
    public String checked(String text) {
        parse(text);
        return text.strip();
    }

    /** Tells whether the value is a length, which the window reads in millimetres unless it has a unit. */
    public boolean isLength() {
        return this == WIRE_RADIUS || this == BOARD_THICKNESS || this == MIN_FEATURE;
    }

    /**
     * Returns the value in SI units. Only a permittivity can have an imaginary part.
     *
     * @throws InvalidInputException if no antenna could be made with that value
     */
    public Complex parse(String text) {
        Complex value = switch (this) {
            case PLASMA_MU, MNZ_EPS -> new Complex(Numbers.real(text));
            case LOSS -> new Complex(Numbers.frequencyOrZeroHz(text));
            case WIRE_RADIUS, BOARD_THICKNESS, MIN_FEATURE -> new Complex(Numbers.lengthMetres(text));
            case CONDUCTIVITY -> new Complex(Metal.parseConductivity(text));
            case WIRE_LAYERS -> new Complex(Numbers.whole(text, 2, Wires.MAX_LAYERS));
            case COVER_EPS, BOARD_EPS -> Numbers.complex(text);
        };
        double real = value.getReal();
        String rule = switch (this) {
            case LOSS -> real >= 0 ? "" : "must not be negative";
            case COVER_EPS, BOARD_EPS ->
                real >= 1 && value.getImaginary() <= 0
                        ? ""
                        : "needs a real part of at least 1, and any loss as a negative imaginary part";
            default -> real > 0 ? "" : "must be above 0";
        };
        if (!rule.isEmpty()) {
            throw new InvalidInputException(Messages.quote(text) + " " + rule + ".");
        }
        return value;
    }
}
