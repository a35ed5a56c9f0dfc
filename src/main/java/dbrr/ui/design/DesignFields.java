package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.ui.model.Workspace;
import dbrr.ui.widget.EntryField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Keeps the panel's controls showing the workspace's design, and enters what is typed into them. */
final class DesignFields {
    private final Workspace workspace;
    private final List<Consumer<Design>> displays = new ArrayList<>();

    DesignFields(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Adds what a control does to show a design. */
    void onDisplay(Consumer<Design> display) {
        displays.add(display);
    }

    void display() {
        displays.forEach(display -> display.accept(workspace.design()));
    }

    /** A field that shows the design again after an entry, even one that changed nothing. */
    EntryField entry(String id, String caption, String meaning, Consumer<String> onEntered) {
        return new EntryField(id, caption, meaning, onEntered.andThen(text -> display()));
    }

    /** Sets a number that has been typed. */
    void adjust(String setting, ToDoubleFunction<Design> read, double typed, Runnable edit) {
        workspace.adjust(setting, project -> EntryField.distance(read.applyAsDouble(project.design()), typed), edit);
    }
}
