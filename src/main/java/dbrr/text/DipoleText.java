package dbrr.text;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A real dipole as one line of text: {@code length=11.2mm,radius=0.25mm,impedance=50ohm}. */
public final class DipoleText {
    private static final String EXAMPLE = "length=11.2mm,radius=0.25mm";
    private static final List<String> NAMES = List.of("length", "radius", "impedance");

    private DipoleText() {}

    /**
     * Returns wires with the dipole that the text gives, or with no dipole for "none".
     *
     * @param given the wires, unless they are those of the start
     * @param start a design from whose dipole the settings that are left out are taken
     */
    public static Wires applied(String text, Optional<Wires> given, Optional<Design> start) {
        Optional<Wires> before = start.flatMap(Design::wires);
        Wires wires = given.or(() -> before)
                .orElseThrow(() -> new InvalidInputException("Only an antenna of wires takes a real dipole."));
        if (text.strip().equalsIgnoreCase("none")) {
            return wires.withoutDipole();
        }
        Optional<Dipole> old = before.flatMap(Wires::dipole);
        Map<String, String> settings = Settings.parse(text, NAMES, EXAMPLE);
        double length = WiresText.read(settings, "length", Numbers::lengthMetres)
                .or(() -> old.map(Dipole::lengthMetres))
                .orElseThrow(() -> new InvalidInputException("A dipole needs length, as in " + EXAMPLE + "."));
        double radius = WiresText.read(settings, "radius", Numbers::lengthMetres)
                .or(() -> old.map(Dipole::radiusMetres))
                .orElse(wires.radiusMetres());
        double ohms = WiresText.read(settings, "impedance", Numbers::ohms)
                .or(() -> old.map(Dipole::lineOhms))
                .orElse(Dipole.DEFAULT_LINE_OHMS);
        return wires.withDipole(Dipole.of(length, radius).withLineOhms(ohms));
    }

    /** Returns a design with a point source in the place of any real dipole. */
    public static Design removed(Design design) {
        return design.wires().map(Wires::withoutDipole).map(design::withWires).orElse(design);
    }

    /** Returns text that {@link #applied} reads back exactly. */
    public static String text(Dipole dipole) {
        return "length=" + WiresText.length(dipole.lengthMetres()) + ",radius="
                + WiresText.length(dipole.radiusMetres())
                + (dipole.lineOhms() == Dipole.DEFAULT_LINE_OHMS
                        ? ""
                        : ",impedance=" + Numbers.text(dipole.lineOhms()) + "ohm");
    }

    /** Returns a dipole in rounded words, as in "11.2 mm long, r = 250 µm, on a line of 50 Ω". */
    public static String describe(Dipole dipole) {
        return Typeset.length(dipole.lengthMetres()) + " long, r = " + Typeset.length(dipole.radiusMetres())
                + ", on a line of " + Typeset.ohms(dipole.lineOhms());
    }
}
