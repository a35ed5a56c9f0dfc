package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.text.Typeset;
import dbrr.text.material.MaterialModel;
import dbrr.text.material.MaterialModels;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.model.Component;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.Segments;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Notices;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Edits the model of one component at a time. */
final class MaterialEditor extends VBox {
    private static final String MODELS = MaterialModels.ALL.stream()
            .map(model -> model.title() + ": " + model.formula())
            .collect(Collectors.joining(
                    "\n",
                    "How the value depends on frequency.\n",
                    "\nTable: interpolated from a file, never extrapolated"));
    private static final String AS_IN_PLANE = "As in the plane";

    private final Workspace workspace;
    private final Notices notices;
    private final Map<String, Runnable> choices = new LinkedHashMap<>();
    private final Choice<String> kinds;
    private final List<ModelFields<?>> fields = new ArrayList<>();
    private final Label value = Widgets.paragraph("", "muted");
    private final TableSummary tableBox;
    private Component component = Component.EPS;

    MaterialEditor(Session session, MaterialImport materials) {
        workspace = session.workspace();
        notices = session.notices();
        Runnable load = () -> materials.choose(component.parameter());
        choices.put(AS_IN_PLANE, () -> workspace.edit(next -> component.set(next, null)));
        for (MaterialModel<?> model : MaterialModels.ALL) {
            choices.put(model.title(), () -> convertTo(model));
            fields.add(new ModelFields<>(model, workspace, () -> component));
        }
        choices.put(MaterialModels.TABLE_TITLE, () -> Platform.runLater(load));
        kinds = new Choice<>("Model", List.of(), title -> title, this::choose);
        tableBox = new TableSummary(materials::goToBest, load);
        getStyleClass().add("column");
        getChildren().addAll(components(), Widgets.captioned("Model", MODELS, Widgets.withId(kinds, "model")));
        getChildren().addAll(fields);
        getChildren().addAll(tableBox, value);
        session.watchAtReadingPace(project -> display());
    }

    private Node components() {
        Segments<Component> bar = new Segments<>(chosen -> {
            component = chosen;
            display();
        });
        for (Component each : Component.values()) {
            bar.add(each, "component-" + each.name().toLowerCase(Locale.ROOT), each.symbol(), each.meaning())
                    .setAccessibleText(each.spokenName());
        }
        bar.display(component);
        return bar;
    }

    private void choose(String kind) {
        notices.attempt(() -> workspace.choose(
                component + " model",
                project -> kindIn(project.design()),
                kind,
                Objects.requireNonNull(choices.get(kind))));
        // The list is still in the middle of its change. It must end on the design's model, whatever was chosen.
        Platform.runLater(this::display);
    }

    private void convertTo(MaterialModel<?> model) {
        Design design = workspace.design();
        Material material = model.through(component.value(design), design.frequencyHz());
        workspace.edit(next -> component.set(next, material));
    }

    private String kindIn(Design design) {
        return component.own(design).map(MaterialModels::title).orElse(AS_IN_PLANE);
    }

    private void display() {
        Design design = workspace.design();
        kinds.display(
                choices.keySet().stream()
                        .filter(kind -> !kind.equals(AS_IN_PLANE) || component.isAlongZ())
                        .toList(),
                kindIn(design));
        fields.forEach(ModelFields::display);
        Optional<TableMaterial> table = component.table(design);
        Widgets.setShown(tableBox, table.isPresent());
        table.ifPresent(tableBox::display);
        value.setText(component.symbol() + " = " + Typeset.complex(component.value(design)) + " at "
                + Typeset.frequency(design.frequencyHz()));
    }
}
