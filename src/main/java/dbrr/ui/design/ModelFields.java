package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.solver.material.Material;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.text.material.MaterialModel;
import dbrr.text.material.MaterialModels;
import dbrr.text.material.ModelParameter;
import dbrr.ui.model.Component;
import dbrr.ui.model.Workspace;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;

/** The fields of one material model, which show while the chosen component has that model. */
final class ModelFields<M extends Material> extends VBox {
    private final MaterialModel<M> model;
    private final Workspace workspace;
    private final Supplier<Component> component;
    private final List<Runnable> displays = new ArrayList<>();

    ModelFields(MaterialModel<M> model, Workspace workspace, Supplier<Component> component) {
        this.model = model;
        this.workspace = workspace;
        this.component = component;
        getStyleClass().addAll("column", "model-fields");
        model.fields().forEach(this::add);
    }

    void display() {
        Widgets.setShown(this, materialIn(workspace.design()).isPresent());
        displays.forEach(Runnable::run);
    }

    private Optional<M> materialIn(Design design) {
        return component
                .get()
                .own(design)
                .flatMap(own -> MaterialModels.formula(model, own))
                .map(MaterialModels.Formula::material);
    }

    private void add(MaterialModel.Field<M> field) {
        ModelParameter label = field.label();
        EntryField entry = new EntryField(field.id(), label.title(), label.title() + ". " + label.meaning(), text -> {
            set(field, text);
            display();
        });
        getChildren().add(entry);
        displays.add(() -> {
            entry.setCaption(
                    label.title() + ", " + label.symbolIn(component.get().quantity()));
            double value = read(field, workspace.design());
            if (!Double.isFinite(value)) {
                // A hidden field is emptied too, or it would commit what was being typed in it to another model.
                entry.display("");
            } else if (label.isFrequency()) {
                entry.display(value, unitOf(value));
            } else {
                entry.display(value);
            }
        });
    }

    /** NaN if the component has another model. */
    private double read(MaterialModel.Field<M> field, Design design) {
        return materialIn(design).map(field.read()::applyAsDouble).orElse(Double.NaN);
    }

    private void set(MaterialModel.Field<M> field, String text) {
        Design design = workspace.design();
        double value = field.label().isFrequency()
                ? Numbers.frequencyHz(text, unitOf(read(field, design)))
                : Numbers.real(text);
        materialIn(design)
                .map(old -> field.write().apply(old, value))
                .ifPresent(material -> workspace.adjust(
                        component.get() + field.id(),
                        project -> EntryField.distance(read(field, project.design()), value),
                        () -> workspace.edit(next -> component.get().set(next, material))));
    }

    /** A frequency of zero has no unit of its own, and takes the design's. */
    private Unit unitOf(double hertz) {
        return Unit.forFrequency(hertz == 0 ? workspace.design().frequencyHz() : hertz);
    }
}
