package dbrr.io.project;

import dbrr.io.Json;
import dbrr.io.material.MaterialText;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.material.Material;
import dbrr.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** How one kind of antenna is written: in a design file, in the JSON of {@code solve}, and as options. */
public abstract class AntennaFormat {
    AntennaFormat() {}

    static AntennaFormat of(Antenna.Kind kind) {
        return switch (kind) {
            case SLAB -> new SlabFormat();
            case WIRES -> new WireFormat();
            case STACK -> new StackFormat();
        };
    }

    static AntennaFormat of(Design design) {
        return of(design.antenna().kind());
    }

    /** Returns the format of the kind whose key a design in a file has. The slab, which came first, has no key. */
    static AntennaFormat of(JsonValue design) {
        for (Antenna.Kind kind : Antenna.Kind.values()) {
            if (!of(kind).key().isEmpty() && design.has(of(kind).key())) {
                return of(kind);
            }
        }
        return of(Antenna.Kind.SLAB);
    }

    /** Adds what {@code solve --json} says of the antenna. The key of every other kind is there too, and is null. */
    public static Json describe(Design design, Json json) {
        for (Antenna.Kind kind : Antenna.Kind.values()) {
            if (!of(kind).key().isEmpty()) {
                json.with(of(kind).key(), null);
            }
        }
        of(design).addTo(json, design);
        return json;
    }

    /** Returns the options of {@code solve} that give a design exactly. A table is given by its name alone. */
    public static List<String> options(Design design) {
        return options(design, MaterialText::text);
    }

    /** Returns the same options, with each material in the words that {@code materials} gives for it. */
    public static List<String> options(Design design, Function<Material, String> materials) {
        List<String> options = new ArrayList<>(of(design).antennaOptions(design, materials));
        design.diameterMetres()
                .ifPresent(metres -> options.addAll(
                        List.of("--aperture", Numbers.lengthText(metres).replace(" ", ""))));
        return options;
    }

    static List<String> frequencyOption(Design design) {
        return List.of("--freq", Numbers.frequencyText(design.frequencyHz()).replace(" ", ""));
    }

    /** Returns the options for the antenna, the frequency and the source. */
    abstract List<String> antennaOptions(Design design, Function<Material, String> materials);

    /** Returns the key that holds the antenna in JSON, or the empty string if its values stand among the design's. */
    abstract String key();

    /** Returns the oldest version of the design file that can hold the antenna. */
    abstract int version(Design design);

    /** Writes the antenna, the frequency and the kind of source. */
    abstract Json write(Design design, MaterialJson materials);

    /** Reads the antenna and the kind of source, and refuses any key that a design of this kind does not have. */
    abstract Design.Builder read(JsonValue json, MaterialJson materials);

    /** Adds the antenna's values to the JSON of {@code solve}. */
    abstract void addTo(Json json, Design design);
}
