package dbrr.text;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Layers of wires as one line of text: {@code period=8.65mm,radius=0.25mm,layers=4,conductivity=copper}. */
public final class WiresText {
    private static final String EXAMPLE = "period=8.65mm,radius=0.25mm,layers=4";
    private static final List<String> NAMES = List.of("period", "radius", "layers", "spacing", "first", "conductivity");

    private WiresText() {}

    /** Reads the settings. Those left out, and the dipole, are taken from other wires, if there are any. */
    public static Wires parse(String text, Optional<Wires> start) {
        Map<String, String> given =
                new HashMap<>(Settings.parse(start.map(WiresText::text).orElse(""), NAMES, EXAMPLE));
        given.putAll(Settings.parse(text, NAMES, EXAMPLE));
        Wires wires = Wires.of(
                required(given, "period", Numbers::lengthMetres),
                required(given, "radius", Numbers::lengthMetres),
                required(given, "layers", WiresText::layers));
        wires = read(given, "first", Numbers::lengthMetres)
                .map(wires::withFirstMetres)
                .orElse(wires);
        wires = read(given, "spacing", Numbers::lengthMetres)
                .map(wires::withSpacingMetres)
                .orElse(wires);
        wires = read(given, "conductivity", Metal::parseConductivity)
                .map(wires::withConductivity)
                .orElse(wires);
        return start.flatMap(Wires::dipole).map(wires::withDipole).orElse(wires);
    }

    /** Reads the settings. Those left out are taken from a design, if there is one and it is made of wires. */
    public static Wires changed(String text, Optional<Design> start) {
        return parse(text, start.flatMap(Design::wires));
    }

    /** Reads a number of layers. */
    public static int layers(String text) {
        long count = Numbers.whole(text);
        if (count != (int) count) {
            throw new InvalidInputException(Messages.quote(text) + " is not from 1 to " + Wires.MAX_LAYERS + ".");
        }
        return (int) count;
    }

    private static <T> T required(Map<String, String> given, String name, Function<String, T> parser) {
        return read(given, name, parser)
                .orElseThrow(() -> new InvalidInputException("Wires need " + name + ", as in " + EXAMPLE + "."));
    }

    static <T> Optional<T> read(Map<String, String> given, String name, Function<String, T> parser) {
        return Messages.naming(name, () -> Optional.ofNullable(given.get(name)).map(parser));
    }

    /** Returns text that {@link #parse} reads back exactly. It leaves out the dipole. */
    public static String text(Wires wires) {
        return "period=" + length(wires.periodMetres()) + ",radius=" + length(wires.radiusMetres()) + ",layers="
                + wires.layers()
                + (wires.hasOwnSpacing() ? ",spacing=" + length(wires.spacingMetres()) : "")
                + (wires.hasOwnFirst() ? ",first=" + length(wires.firstMetres()) : "")
                + (Double.isInfinite(wires.conductivity()) ? "" : ",conductivity=" + Metal.text(wires.conductivity()));
    }

    static String length(double metres) {
        return Numbers.lengthText(metres).replace(" ", "");
    }

    /** Returns "1 layer" or "4 layers". */
    public static String layerCount(Wires wires) {
        return wires.layers() + (wires.layers() == 1 ? " layer" : " layers");
    }

    /** Returns the wires in rounded words, for a caption. */
    public static String describe(Wires wires) {
        return layerCount(wires) + " of wires (" + Metal.describe(wires.conductivity()) + "), a = "
                + Typeset.length(wires.periodMetres()) + ", r = " + Typeset.length(wires.radiusMetres())
                + (wires.layers() > 1 && wires.hasOwnSpacing()
                        ? ", spacing " + Typeset.length(wires.spacingMetres())
                        : "");
    }
}
