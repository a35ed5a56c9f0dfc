package dbrr.ui.design;

import dbrr.solver.material.Material;
import dbrr.text.material.ConstantModel;
import dbrr.text.material.MaterialModels;
import dbrr.text.material.ModelParameter;
import dbrr.ui.model.Component;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/**
 * Tells the user how the map, a slider or a typed value has retuned a material's model, and offers to restore the
 * original.
 */
final class RetuningNote extends VBox {
    private static final List<Component> IN_PLANE = List.of(Component.EPS, Component.MU);

    private final Workspace workspace;

    /** @param takeFocus moves the focus off the link before it goes */
    RetuningNote(Session session, Runnable takeFocus) {
        workspace = session.workspace();
        Label text = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "retuned");
        Hyperlink restore = Widgets.link(
                "restore-material", "Restore the material", "Go back to the material as it was given.", () -> {
                    takeFocus.run();
                    session.notices().attempt(this::restore);
                });
        getChildren().addAll(text, Widgets.styled(restore, "small-print"));
        Widgets.shownWhen(this, text.textProperty().isNotEmpty());
        session.watchAtReadingPace(project -> text.setText(IN_PLANE.stream()
                .flatMap(component -> sentence(component).stream())
                .collect(Collectors.joining(" "))));
    }

    private Optional<Material> originOf(Component component) {
        return workspace.state().originOf(component.material(workspace.design()));
    }

    private Optional<String> sentence(Component component) {
        return originOf(component)
                .map(origin -> MaterialModels.match(
                        origin,
                        formula -> changes(component, formula.values()),
                        table -> "a constant has replaced " + table.name()))
                .filter(changes -> !changes.isEmpty())
                .map(changes -> "To reach this " + component.symbol() + ", " + changes + ".");
    }

    private String changes(Component component, Map<ModelParameter, Double> before) {
        Map<ModelParameter, Double> now = MaterialModels.match(
                component.material(workspace.design()), MaterialModels.Formula::values, table -> Map.of());
        return now.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(ConstantModel.REAL)
                        && !entry.getValue().equals(before.get(entry.getKey())))
                .map(entry -> entry.getKey().symbolIn(component.quantity()) + " went from "
                        + entry.getKey().typeset(Objects.requireNonNull(before.get(entry.getKey()))) + " to "
                        + entry.getKey().typeset(entry.getValue()))
                .collect(Collectors.joining(" and "));
    }

    private void restore() {
        workspace.edit(next -> IN_PLANE.stream()
                .filter(component -> sentence(component).isPresent())
                .forEach(component -> component.set(next, originOf(component).orElseThrow())));
    }
}
