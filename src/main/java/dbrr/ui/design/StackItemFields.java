package dbrr.ui.design;

import dbrr.io.material.MaterialText;
import dbrr.solver.Layer;
import dbrr.solver.LumpedSheet;
import dbrr.solver.Medium;
import dbrr.solver.PrintedSheet;
import dbrr.solver.StackItem;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.CircuitUnit;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.material.MaterialModels;
import dbrr.text.stack.Board;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.model.Component;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.Session;
import dbrr.ui.session.StackEdits;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.apache.commons.math3.complex.Complex;

/** The fields of one item of a stack. */
final class StackItemFields extends VBox {
    private static final String AIR = "Air";
    private static final String OTHER = "Other";
    private static final Material ONE = Material.constant(1);

    private final Session session;
    private final StackEdits edits;
    private final DesignFields controls;
    private final int index;
    private final String prefix;

    StackItemFields(Session session, int index, MaterialImport materials) {
        this.session = session;
        this.index = index;
        edits = new StackEdits(session);
        controls = new DesignFields(session);
        prefix = (index + 1) + ".";
        getStyleClass().add("controls");
        StackItem item = edits.items().get(index);
        if (item instanceof Layer layer) {
            addLayer(layer, materials);
        } else if (item instanceof PrintedSheet sheet) {
            addPrinted(sheet.isMesh());
        } else {
            addLumped();
        }
    }

    void display() {
        controls.display();
    }

    private <T extends StackItem> void onDisplay(Class<T> type, Consumer<T> display) {
        controls.onDisplay(design -> StackEdits.itemOf(design, index, type).ifPresent(display));
    }

    private void addPrinted(boolean isMesh) {
        getChildren()
                .addAll(
                        controls.withSlider(
                                prefix + "period",
                                "Period a",
                                "The distance from cell to cell, which must be under λ₀/2. A longer period makes patches reflect more, and a mesh less."),
                        isMesh
                                ? controls.withSlider(
                                        prefix + "width",
                                        "Strip width w",
                                        "The width of the strips, from 0.01 to 0.9 of the period. Wider strips reflect more, which narrows the beam.")
                                : controls.withSlider(
                                        prefix + "gap",
                                        "Gap g",
                                        "The gap between patches, from 0.01 to 0.9 of the period. A finer gap reflects more, which narrows the beam."));
    }

    private void addLumped() {
        getChildren()
                .addAll(
                        part(
                                "r",
                                "Resistance R",
                                CircuitUnit.OHMS,
                                0,
                                LumpedSheet::resistanceOhms,
                                LumpedSheet::withResistanceOhms),
                        part(
                                "l",
                                "Inductance L",
                                CircuitUnit.HENRIES,
                                0,
                                LumpedSheet::inductanceHenries,
                                LumpedSheet::withInductanceHenries),
                        part(
                                "c",
                                "Capacitance C",
                                CircuitUnit.FARADS,
                                Double.POSITIVE_INFINITY,
                                LumpedSheet::capacitanceFarads,
                                LumpedSheet::withCapacitanceFarads));
    }

    /** @param absent the value that leaves the part out */
    private Node part(
            String setting,
            String caption,
            CircuitUnit unit,
            double absent,
            Function<LumpedSheet, OptionalDouble> read,
            BiFunction<LumpedSheet, Double, LumpedSheet> write) {
        EntryField field = controls.entryAnsweredLater(
                prefix + setting,
                caption,
                "The sheet's impedance per square is R, L and C in series. Type a unit, as in 2 ohm, 1.2 nH or 0.1 pF, or leave it empty.",
                (text, done) -> {
                    double value = text.isBlank() ? absent : unit.parse(text);
                    edits.change(
                            index,
                            setting,
                            LumpedSheet.class,
                            sheet -> write.apply(sheet, value),
                            sheet -> read.apply(sheet).orElse(absent) == value ? 0 : 1,
                            done);
                });
        field.setPrompt("none");
        onDisplay(
                LumpedSheet.class,
                sheet -> field.display(read.apply(sheet).stream()
                        .mapToObj(unit::text)
                        .findAny()
                        .orElse("")));
        return field;
    }

    private void addLayer(Layer first, MaterialImport materials) {
        EntryField loss =
                controls.field(prefix + "loss-tangent", "Loss tan δ", "The loss tangent of the permittivity.");
        Label note = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "item-note");
        onDisplay(Layer.class, layer -> {
            Widgets.setShown(loss, !layer.medium().eps().isDispersive() && !layer.isAir());
            note.setText(Board.withEps(layer.medium().eps())
                    .map(Board::description)
                    .orElseGet(() -> models(layer.medium())));
            Widgets.setShown(note, !note.getText().isEmpty());
        });
        TitledPane more = new TitledPane(
                "μᵣ, εz, μz, or a file",
                Widgets.column(
                        material(Component.MU, "Permeability μᵣ"),
                        material(Component.EPS_Z, "Along z, εz"),
                        material(Component.MU_Z, "Along z, μz"),
                        Widgets.withId(
                                Widgets.button(
                                        "Import a material…",
                                        "Reads this layer's material from a measured table.",
                                        materials::choose),
                                "item-import")));
        more.setAnimated(false);
        more.setExpanded(
                !first.equals(Layer.of(first.thicknessMetres(), first.medium().eps())));
        getChildren()
                .addAll(
                        controls.withSlider(
                                prefix + "h",
                                "Thickness",
                                "The layer's thickness. Any unit may be typed: 1.5 mm, 60 mil."
                                        + (index == 0
                                                ? " “Stay on resonance” tunes this one, and clears itself if you set it by hand."
                                                : " A cover reflects most at a quarter of its own wavelength.")),
                        board(),
                        material(Component.EPS, "Permittivity εᵣ"),
                        loss,
                        note,
                        Widgets.withId(more, "item-more"));
    }

    private static String models(Medium medium) {
        return Stream.of(Component.values())
                .flatMap(component -> component
                        .own(medium)
                        .flatMap(material -> MaterialModels.describe(material, component.quantity()))
                        .map(model -> component.symbol() + ": " + model + ".")
                        .stream())
                .collect(Collectors.joining(" "));
    }

    private Node board() {
        Map<String, Material> listed = new LinkedHashMap<>(Map.of(AIR, ONE));
        Board.COMMON.forEach(board -> listed.put(board.name(), board.eps()));
        Function<Layer, String> nameOf = layer -> listed.keySet().stream()
                .filter(name ->
                        layer.equals(Layer.of(layer.thicknessMetres(), Objects.requireNonNull(listed.get(name)))))
                .findFirst()
                .orElse(OTHER);
        List<String> names =
                Stream.concat(listed.keySet().stream(), Stream.of(OTHER)).toList();
        // Choosing "Other" changes nothing, unless it goes back to the material that a listed one has just replaced.
        Choice<String> choice = new Choice<>(
                "Material",
                names,
                name -> name,
                name -> edits.change(
                        index,
                        "material",
                        Layer.class,
                        layer -> Optional.ofNullable(listed.get(name))
                                .map(eps -> Layer.of(layer.thicknessMetres(), eps))
                                .orElse(layer),
                        layer -> nameOf.apply(layer).equals(name) ? 0 : 1,
                        controls::finished));
        onDisplay(Layer.class, layer -> choice.display(nameOf.apply(layer)));
        return Widgets.captioned(
                "Material",
                "Common boards and ceramics, with their makers' typical values. For any other, type its values below.",
                Widgets.withId(choice, "item-material"));
    }

    private Node material(Component component, String caption) {
        String setting = Names.of(component);
        EntryField field = controls.entryAnsweredLater(
                prefix + setting,
                caption,
                component.spokenName()
                        + " of the layer. The field holds its real part. Type a complex value such as 3.55-0.01j to add loss, or a model such as drude:fp=9GHz.",
                (text, done) -> enter(component, setting, text, done));
        field.setPrompt(component.isAlongZ() ? "as in the plane" : "");
        onDisplay(
                Layer.class,
                layer -> component
                        .own(layer.medium())
                        .ifPresentOrElse(
                                material -> field.display(MaterialControls.realPart(
                                        material, session.workspace().design().frequencyHz())),
                                () -> field.display("")));
        return field;
    }

    /** A real number retunes the material that is there; a complex number or a model's text replaces it. */
    private void enter(Component component, String setting, String text, Consumer<String> done) {
        if (text.strip().toLowerCase(Locale.ROOT).startsWith("table:")) {
            throw new InvalidInputException("To load a table, use File > Import a material.");
        }
        String name = prefix + setting;
        boolean clears = text.isBlank() && component.isAlongZ();
        if (!clears
                && !text.contains(":")
                && session.workspace().design().findParameter(name).isPresent()) {
            Complex value = Numbers.complex(text);
            if (value.getImaginary() == 0) {
                new DesignEdits(session)
                        .retune(
                                name,
                                Map.of(name, value.getReal()),
                                other -> EntryField.distance(DesignFields.valueIn(other, name), value.getReal()),
                                done);
                return;
            }
        }
        Material material = clears ? null : MaterialText.parse(text, component.parameter());
        edits.change(
                index,
                setting,
                Layer.class,
                layer -> component.with(layer, material),
                layer -> component.own(layer.medium()).equals(Optional.ofNullable(material)) ? 0 : 1,
                done);
    }
}
