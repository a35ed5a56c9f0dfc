package dbrr.io.material;

import dbrr.io.FileNames;
import dbrr.io.table.ImportedMaterial;
import dbrr.io.table.TableFile;
import dbrr.io.table.column.Parameter;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.Settings;
import dbrr.text.material.MaterialModel;
import dbrr.text.material.MaterialModels;
import dbrr.text.material.ModelParameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A material as one line of text: {@code 0.0506-0.001j}, {@code drude:fp=19.49GHz,fc=20MHz,inf=1},
 * {@code lorentz:f0=8GHz,fp=6GHz,fc=2MHz,inf=1} or {@code table:FILE}.
 */
public final class MaterialText {
    private MaterialText() {}

    public static Material parse(String text, Parameter parameter) {
        return parse(text, parameter, table -> {});
    }

    /** As {@link #parse(String, Parameter)}, and hands over the table if one was read. */
    public static Material parse(String text, Parameter parameter, Consumer<ImportedMaterial> onTable) {
        int colon = text.indexOf(':');
        String model = (colon < 0 ? text : text.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
        String rest = colon < 0 ? "" : text.substring(colon + 1).strip();
        if (model.equals(MaterialModels.TABLE)) {
            ImportedMaterial table = table(rest);
            onTable.accept(table);
            return table.material(parameter);
        }
        Optional<MaterialModel<?>> named = MaterialModels.named(model);
        if (named.isPresent()) {
            return fromSettings(named.get(), rest);
        }
        if (colon >= 0 || text.matches("(?i).*\\.(?:[a-z]{3,4}|s2p)")) {
            throw new InvalidInputException(Messages.quote(text) + " is not a material. Give "
                    + MaterialModels.ALL.stream().map(MaterialModel::example).collect(Collectors.joining(", "))
                    + " or table:FILE.");
        }
        return Material.constant(Numbers.complex(text));
    }

    private static ImportedMaterial table(String file) {
        if (file.isEmpty()) {
            throw new InvalidInputException("Name the table's file, as in table:sample.csv.");
        }
        // A shell does not expand the tilde after "table:".
        Path path = FileNames.path(file.startsWith("~/") ? System.getProperty("user.home") + file.substring(1) : file);
        try {
            return TableFile.read(path).material();
        } catch (IOException e) {
            throw new InvalidInputException(Messages.of(e), e);
        }
    }

    /** Text that {@link #parse} reads back exactly. A table gives only its name. */
    public static String text(Material material) {
        return MaterialModels.match(
                material, MaterialModels.Formula::text, table -> MaterialModels.TABLE + ":" + table.name());
    }

    /** Reads the name=value list of a model. */
    private static Material fromSettings(MaterialModel<?> model, String text) {
        List<String> names =
                model.parameters().stream().map(ModelParameter::setting).toList();
        Map<String, String> given = Settings.parse(text, names, model.example());
        return model.create(model.parameters().stream()
                .mapToDouble(parameter -> {
                    String value = given.get(parameter.setting());
                    return value != null
                            ? read(parameter, value)
                            : parameter
                                    .usual()
                                    .orElseThrow(() -> new InvalidInputException("The model needs "
                                            + parameter.setting() + ", as in " + model.example() + "."));
                })
                .toArray());
    }

    private static double read(ModelParameter parameter, String text) {
        return Messages.naming(
                parameter.setting(),
                () -> parameter.isFrequency() ? Numbers.frequencyOrZeroHz(text) : Numbers.real(text));
    }
}
