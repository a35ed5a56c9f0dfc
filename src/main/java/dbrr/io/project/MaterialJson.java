package dbrr.io.project;

import dbrr.io.Json;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.material.TableWarning;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.material.MaterialModel;
import dbrr.text.material.MaterialModels;
import dbrr.text.material.ModelParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The materials of one design file. Each table stands once, in a list at the end, however many designs use it. */
final class MaterialJson {
    private final List<TableMaterial> tables = new ArrayList<>();

    Json write(Material material) {
        return MaterialModels.match(material, MaterialJson::writeFormula, this::writeReference);
    }

    private static Json writeFormula(MaterialModels.Formula<?> formula) {
        Json json = new Json().with("model", formula.model().name());
        formula.values().forEach((parameter, value) -> json.with(parameter.key(), value));
        return json;
    }

    private Json writeReference(TableMaterial table) {
        if (!tables.contains(table)) {
            tables.add(table);
        }
        return new Json().with("model", MaterialModels.TABLE).with("table", tables.indexOf(table));
    }

    /** The tables of the materials written so far. */
    List<Json> writeTables() {
        return tables.stream()
                .map(table -> new Json()
                        .with("name", table.name())
                        .withAny("warnings", Optional.of(writeWarnings(table)).filter(list -> !list.isEmpty()))
                        .with(
                                "rows",
                                IntStream.range(0, table.size())
                                        .mapToObj(i -> row(table.frequencyHz(i), table.value(i)))
                                        .toList()))
                .toList();
    }

    private static List<Json> writeWarnings(TableMaterial table) {
        return table.warnings().stream()
                .map(warning -> new Json()
                        .with("fromHz", warning.fromHz())
                        .with("toHz", warning.toHz())
                        .with("text", warning.text()))
                .toList();
    }

    /** Whether any table written so far has warnings, which version 1 cannot hold. */
    boolean hasWarnings() {
        return tables.stream().anyMatch(table -> !table.warnings().isEmpty());
    }

    private static TableWarning readWarning(JsonValue json) {
        json.allowOnly("fromHz", "toHz", "text");
        return new TableWarning(
                json.get("fromHz").hertz(),
                json.get("toHz").hertz(),
                json.get("text").text());
    }

    private static double[] row(double hertz, Complex value) {
        return new double[] {hertz, value.getReal(), value.getImaginary()};
    }

    void readTable(JsonValue table) {
        table.allowOnly("name", "warnings", "rows");
        String name = table.get("name").text();
        List<JsonValue> rows = table.get("rows").items();
        double[] hertz = new double[rows.size()];
        Complex[] values = new Complex[rows.size()];
        for (int i = 0; i < hertz.length; i++) {
            List<JsonValue> cells = rows.get(i).items();
            if (cells.size() != 3) {
                throw rows.get(i).fault("must each hold a frequency in Hz, a real part and an imaginary part.");
            }
            hertz[i] = cells.get(0).hertz();
            values[i] = new Complex(cells.get(1).real(), cells.get(2).real());
        }
        List<TableWarning> warnings = table.itemsOf("warnings").stream()
                .map(MaterialJson::readWarning)
                .toList();
        tables.add(table.explain(() -> TableMaterial.of(name, hertz, values)).withWarnings(warnings));
    }

    Material read(JsonValue json) {
        if (!json.isObject()) {
            return json.number(text -> Material.constant(Numbers.complex(text)));
        }
        JsonValue model = json.get("model");
        String name = model.text();
        if (name.strip().equalsIgnoreCase(MaterialModels.TABLE)) {
            return table(json);
        }
        return formula(
                json,
                model.explain(() -> MaterialModels.named(name)
                        .orElseThrow(() -> new InvalidInputException(Messages.quote(name) + " is not one of "
                                + MaterialModels.ALL.stream()
                                        .map(MaterialModel::name)
                                        .collect(Collectors.joining(", ")) + ", " + MaterialModels.TABLE + "."))));
    }

    private static Material formula(JsonValue json, MaterialModel<?> model) {
        List<String> keys = new ArrayList<>(List.of("model"));
        for (ModelParameter parameter : model.parameters()) {
            keys.add(parameter.key());
        }
        json.allowOnly(keys.toArray(new String[0]));
        double[] values = new double[model.parameters().size()];
        Arrays.setAll(values, i -> valueOf(model.parameters().get(i), json));
        return json.explain(() -> model.create(values));
    }

    private static double valueOf(ModelParameter parameter, JsonValue material) {
        if (parameter.usual().isPresent() && material.find(parameter.key()).isEmpty()) {
            return parameter.usual().getAsDouble();
        }
        JsonValue value = material.get(parameter.key());
        return parameter.isFrequency() ? value.hertz() : value.real();
    }

    private Material table(JsonValue json) {
        json.allowOnly("model", "table");
        JsonValue reference = json.get("table");
        long index = reference.number(Numbers::whole);
        if (index < 0 || index >= tables.size()) {
            throw reference.fault("is " + index + ", but the file holds " + tables.size() + " tables, counted from 0.");
        }
        return tables.get((int) index);
    }
}
