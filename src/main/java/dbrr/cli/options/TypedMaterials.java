package dbrr.cli.options;

import dbrr.cli.console.Console;
import dbrr.io.material.MaterialText;
import dbrr.io.table.ImportedMaterial;
import dbrr.io.table.column.Parameter;
import dbrr.solver.material.Material;
import dbrr.text.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reads the materials of one command line, and notes how each table was read. It remembers the text of each material,
 * because a table keeps only its file's name, and options that are printed need the whole path.
 */
public final class TypedMaterials {
    private final Console console;
    private final Map<Material, String> typed = new HashMap<>();

    public TypedMaterials(Console console) {
        this.console = console;
    }

    /** Returns a material as the user typed it, or in its usual form if the program chose it. */
    public String text(Material material) {
        return typed.getOrDefault(material, MaterialText.text(material));
    }

    /** Reads one material of a layer. A table must have a passive value at the frequency. */
    Material read(String text, Parameter parameter, double hertz) {
        return remembered(text, MaterialText.parse(text, parameter, table -> {
            table.checkAt(parameter, hertz);
            console.note(table.note(List.of(parameter), List.of()));
        }));
    }

    /**
     * Reads those of {@code --eps}, {@code --mu}, {@code --eps-z} and {@code --mu-z} that were given.
     *
     * @param hertz where a table must have a passive value; empty if a search is to choose the frequency
     */
    Map<Parameter, Material> readSlab(
            @Nullable String eps,
            @Nullable String mu,
            @Nullable String epsZ,
            @Nullable String muZ,
            OptionalDouble hertz) {
        Map<Parameter, String> texts = new EnumMap<>(Parameter.class);
        Optional.ofNullable(eps).ifPresent(text -> texts.put(Parameter.EPS, text));
        Optional.ofNullable(mu).ifPresent(text -> texts.put(Parameter.MU, text));
        Optional.ofNullable(epsZ).ifPresent(text -> texts.put(Parameter.EPS_Z, text));
        Optional.ofNullable(muZ).ifPresent(text -> texts.put(Parameter.MU_Z, text));
        Map<Parameter, Material> materials = new EnumMap<>(Parameter.class);
        texts.forEach((parameter, text) -> {
            Material material = Arguments.value(
                    "--" + Names.of(parameter),
                    text,
                    value -> MaterialText.parse(value, parameter, table -> {
                        hertz.ifPresent(at -> table.checkAt(parameter, at));
                        noteTable(table, value, texts);
                    }));
            materials.put(parameter, remembered(text, material));
        });
        return materials;
    }

    private Material remembered(String text, Material material) {
        typed.put(material, text);
        return material;
    }

    /** Each option takes only its own columns, so the others count as used only if another option names the file. */
    private void noteTable(ImportedMaterial table, String value, Map<Parameter, String> texts) {
        List<Parameter> used = texts.keySet().stream()
                .filter(each -> value.equals(texts.get(each)))
                .toList();
        List<String> advice = new ArrayList<>();
        for (Parameter other : Parameter.values()) {
            if (table.find(other).isPresent() && !texts.containsKey(other) && !used.contains(other.alongZ())) {
                advice.add("To use its " + other.symbol() + " too, add --" + Names.of(other) + " " + value + ".");
            }
        }
        console.note(table.note(used, advice));
    }
}
