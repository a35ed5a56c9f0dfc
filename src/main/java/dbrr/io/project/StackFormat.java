package dbrr.io.project;

import dbrr.io.Json;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.LumpedSheet;
import dbrr.solver.Medium;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Source;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.material.Material;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.stack.StackText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A stack in files and options: a list of its items from the ground up. */
final class StackFormat extends AntennaFormat {
    private static final Material ONE = Material.constant(1);

    @Override
    String key() {
        return "stack";
    }

    @Override
    int version(Design design) {
        return 3;
    }

    @Override
    Json write(Design design, MaterialJson materials) {
        List<Json> items = design.stack().orElseThrow().items().stream()
                .map(item -> write(item, materials))
                .toList();
        return new Json()
                .with(key(), items)
                .with("frequencyHz", design.frequencyHz())
                .with("source", Names.of(design.source()));
    }

    private static Json write(StackItem item, MaterialJson materials) {
        Json json = dimensions(item);
        if (item instanceof Layer layer) {
            Medium medium = layer.medium();
            json.withAny("eps", unlessOne(medium.eps()).map(materials::write))
                    .withAny("mu", unlessOne(medium.mu()).map(materials::write))
                    .withAny("epsZ", medium.epsZ().map(materials::write))
                    .withAny("muZ", medium.muZ().map(materials::write));
        }
        return json;
    }

    /** A file leaves out a material in the plane that is 1. */
    private static Optional<Material> unlessOne(Material material) {
        return material.equals(ONE) ? Optional.empty() : Optional.of(material);
    }

    private static Json dimensions(StackItem item) {
        Json json = new Json().with("kind", StackText.kind(item));
        if (item instanceof PrintedSheet sheet) {
            return json.with("periodM", sheet.periodMetres())
                    .with(sheet.isMesh() ? "widthM" : "gapM", sheet.featureMetres());
        } else if (item instanceof LumpedSheet sheet) {
            return json.withAny("resistanceOhm", sheet.resistanceOhms())
                    .withAny("inductanceH", sheet.inductanceHenries())
                    .withAny("capacitanceF", sheet.capacitanceFarads());
        }
        return json.with("thicknessM", item.thicknessMetres());
    }

    @Override
    Design.Builder read(JsonValue json, MaterialJson materials) {
        json.allowOnly(key(), "frequencyHz", "source", "sourceHeight", "diameterM");
        List<StackItem> items = json.itemsOf(key()).stream()
                .map(item -> readItem(item, materials))
                .toList();
        Design.Builder builder = Design.builder().antenna(json.get(key()).explain(() -> Stack.of(items)));
        json.find("source").map(DesignFile::readSource).ifPresent(builder::source);
        return builder;
    }

    private static StackItem readItem(JsonValue json, MaterialJson materials) {
        JsonValue kind = json.get("kind");
        return switch (kind.text().strip().toLowerCase(Locale.ROOT)) {
            case "layer" -> readLayer(json, materials);
            case "sheet" -> readLumped(json);
            case "patches" -> readPrinted(json, false);
            case "mesh" -> readPrinted(json, true);
            default -> throw kind.fault("must be layer, sheet, patches or mesh.");
        };
    }

    private static Layer readLayer(JsonValue json, MaterialJson materials) {
        json.allowOnly("kind", "thicknessM", "eps", "mu", "epsZ", "muZ");
        double metres = json.get("thicknessM").metres();
        return json.explain(() -> Layer.air(metres))
                .withEps(json.find("eps").map(materials::read).orElse(ONE))
                .withMu(json.find("mu").map(materials::read).orElse(ONE))
                .withEpsZ(json.findUnlessNull("epsZ").map(materials::read).orElse(null))
                .withMuZ(json.findUnlessNull("muZ").map(materials::read).orElse(null));
    }

    private static LumpedSheet readLumped(JsonValue json) {
        json.allowOnly("kind", "resistanceOhm", "inductanceH", "capacitanceF");
        double ohms = json.findUnlessNull("resistanceOhm").map(JsonValue::real).orElse(0.0);
        double henries = json.findUnlessNull("inductanceH").map(JsonValue::real).orElse(0.0);
        double farads = json.findUnlessNull("capacitanceF").map(JsonValue::real).orElse(Double.POSITIVE_INFINITY);
        return json.explain(() -> LumpedSheet.of(ohms, henries, farads));
    }

    private static PrintedSheet readPrinted(JsonValue json, boolean isMesh) {
        String featureKey = isMesh ? "widthM" : "gapM";
        json.allowOnly("kind", "periodM", featureKey);
        double period = json.get("periodM").metres();
        double feature = json.get(featureKey).metres();
        return json.explain(() -> isMesh ? PrintedSheet.mesh(period, feature) : PrintedSheet.patches(period, feature));
    }

    @Override
    void addTo(Json json, Design design) {
        Stack stack = design.stack().orElseThrow();
        json.with(
                key(),
                IntStream.range(0, stack.items().size())
                        .mapToObj(i -> solved(stack, i, design.frequencyHz()))
                        .toList());
    }

    private static Json solved(Stack stack, int index, double hertz) {
        StackItem item = stack.items().get(index);
        if (item instanceof Layer layer) {
            Medium medium = layer.medium();
            return dimensions(item)
                    .with("epsR", medium.eps().valueAt(hertz))
                    .with("muR", medium.mu().valueAt(hertz))
                    .with("epsZ", medium.epsAlongZ().valueAt(hertz))
                    .with("muZ", medium.muAlongZ().valueAt(hertz));
        }
        return dimensions(item).with("admittance", stack.admittance(index, hertz));
    }

    @Override
    List<String> antennaOptions(Design design, Function<Material, String> materials) {
        List<String> options =
                new ArrayList<>(List.of("--stack", StackText.text(design.stack().orElseThrow(), materials)));
        options.addAll(frequencyOption(design));
        if (design.source() == Source.MAGNETIC) {
            options.addAll(List.of("--source", Names.of(design.source())));
        } else if (!design.hasDefaultSourceHeight()) {
            options.addAll(List.of("--source-height", Numbers.text(design.sourceHeight())));
        }
        return options;
    }
}
