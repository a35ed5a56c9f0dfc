package dbrr.text.stack;

import dbrr.solver.Layer;
import dbrr.solver.LumpedSheet;
import dbrr.solver.Medium;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.CircuitUnit;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A stack as one line of text, from the ground up: {@code layer h=5.5mm; patches period=3.2mm gap=0.15mm; layer
 * h=0.305mm eps=3.55-0.01j}. A material may name a file, so the caller reads and writes the materials.
 */
public final class StackText {
    public static final String EXAMPLE = "layer h=14.99mm; layer h=2.347mm eps=10.2";

    private static final Material ONE = Material.constant(1);

    private StackText() {}

    /**
     * Reads a stack. Semicolons or line breaks separate its items, and quotes keep a value together.
     *
     * @param materials reads a material, given its setting ({@code eps}, {@code mu}, {@code eps-z} or {@code mu-z}) and
     *     its text
     */
    public static Stack parse(String text, BiFunction<String, String, Material> materials) {
        List<StackItem> items = new ArrayList<>();
        for (String each : ItemSettings.split(text)) {
            items.add(Messages.naming("Item " + (items.size() + 1), () -> item(ItemSettings.of(each), materials)));
        }
        if (items.isEmpty()) {
            throw new InvalidInputException("The stack is empty: list its items, as in \"" + EXAMPLE + "\".");
        }
        return Stack.of(items);
    }

    private static StackItem item(ItemSettings given, BiFunction<String, String, Material> materials) {
        Function<String, @Nullable Material> material =
                name -> given.read(name, text -> materials.apply(name, text)).orElse(null);
        return switch (given.kind()) {
            case "layer" -> {
                double metres = given.length("h");
                Material eps = material.apply("eps");
                Material mu = material.apply("mu");
                yield Layer.of(metres, eps == null ? ONE : eps)
                        .withMu(mu == null ? ONE : mu)
                        .withEpsZ(material.apply("eps-z"))
                        .withMuZ(material.apply("mu-z"));
            }
            case "sheet" ->
                LumpedSheet.of(
                        given.read("r", CircuitUnit.OHMS::parse).orElse(0.0),
                        given.read("l", CircuitUnit.HENRIES::parse).orElse(0.0),
                        given.read("c", CircuitUnit.FARADS::parse).orElse(Double.POSITIVE_INFINITY));
            case "patches" -> PrintedSheet.patches(given.length("period"), given.length("gap"));
            default -> PrintedSheet.mesh(given.length("period"), given.length("width"));
        };
    }

    /** Returns the word that starts an item's text: layer, sheet, patches or mesh. */
    public static String kind(StackItem item) {
        if (item instanceof PrintedSheet sheet) {
            return sheet.isMesh() ? "mesh" : "patches";
        }
        return item instanceof Layer ? "layer" : "sheet";
    }

    /** Returns text that {@link #parse} reads back exactly, as far as that of the materials is. */
    public static String text(Stack stack, Function<Material, String> materials) {
        return stack.items().stream().map(item -> text(item, materials)).collect(Collectors.joining("; "));
    }

    private static String text(StackItem item, Function<Material, String> materials) {
        StringJoiner text = new StringJoiner(" ").add(kind(item));
        if (item instanceof Layer layer) {
            Medium medium = layer.medium();
            text.add(compact("h", Numbers.lengthText(layer.thicknessMetres())));
            add(text, "eps", medium.eps().equals(ONE) ? null : medium.eps(), materials);
            add(text, "mu", medium.mu().equals(ONE) ? null : medium.mu(), materials);
            add(text, "eps-z", medium.epsZ().orElse(null), materials);
            add(text, "mu-z", medium.muZ().orElse(null), materials);
        } else if (item instanceof LumpedSheet sheet) {
            sheet.resistanceOhms().ifPresent(value -> text.add(compact("r", CircuitUnit.OHMS.text(value))));
            sheet.inductanceHenries().ifPresent(value -> text.add(compact("l", CircuitUnit.HENRIES.text(value))));
            sheet.capacitanceFarads().ifPresent(value -> text.add(compact("c", CircuitUnit.FARADS.text(value))));
        } else if (item instanceof PrintedSheet sheet) {
            text.add(compact("period", Numbers.lengthText(sheet.periodMetres())));
            text.add(compact(sheet.isMesh() ? "width" : "gap", Numbers.lengthText(sheet.featureMetres())));
        }
        return text.toString();
    }

    private static String compact(String name, String value) {
        return name + "=" + value.replace(" ", "");
    }

    private static void add(
            StringJoiner text, String name, @Nullable Material material, Function<Material, String> materials) {
        if (material != null) {
            text.add(name + "=" + ItemSettings.quoted(materials.apply(material)));
        }
    }

    /** Returns the stack in rounded words, from the ground up, for a caption. */
    public static String describe(Stack stack, double hertz) {
        return stack.items().stream().map(item -> describe(item, hertz)).collect(Collectors.joining("; "));
    }

    /** Returns an item in rounded words, such as "2.347 mm of εr = 10.2", with its materials at a frequency. */
    public static String describe(StackItem item, double hertz) {
        if (item instanceof PrintedSheet sheet) {
            return kind(sheet) + ", period " + Typeset.length(sheet.periodMetres())
                    + (sheet.isMesh() ? ", strips " : ", gap ") + Typeset.length(sheet.featureMetres());
        }
        if (item instanceof LumpedSheet sheet) {
            StringJoiner parts = new StringJoiner(" + ", "sheet of ", "");
            sheet.resistanceOhms().ifPresent(value -> parts.add(CircuitUnit.OHMS.typeset(value)));
            sheet.inductanceHenries().ifPresent(value -> parts.add(CircuitUnit.HENRIES.typeset(value)));
            sheet.capacitanceFarads().ifPresent(value -> parts.add(CircuitUnit.FARADS.typeset(value)));
            return parts.toString();
        }
        Medium medium = ((Layer) item).medium();
        List<Material> materials = medium.materials();
        List<Material> usual = List.of(ONE, ONE, medium.eps(), medium.mu());
        List<String> symbols = List.of("εr", "μr", "εz", "μz");
        StringJoiner values = new StringJoiner(", ").setEmptyValue("air");
        for (int i = 0; i < materials.size(); i++) {
            if (!materials.get(i).equals(usual.get(i))) {
                values.add(Typeset.symbols(symbols.get(i)) + " = "
                        + Typeset.complex(materials.get(i).valueAt(hertz)));
            }
        }
        return Typeset.length(item.thicknessMetres()) + " of "
                + Board.withEps(medium.eps())
                        .filter(board ->
                                materials.subList(1, materials.size()).equals(usual.subList(1, materials.size())))
                        .map(board -> board.name() + " (" + values + ")")
                        .orElse(values.toString());
    }
}
