package dbrr.ui.design;

import atlantafx.base.controls.Spacer;
import dbrr.solver.StackItem;
import dbrr.text.Names;
import dbrr.text.stack.StackText;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.session.Session;
import dbrr.ui.session.StackEdits;
import dbrr.ui.widget.Widgets;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The editor of a stack: its list of items, the buttons that rearrange it, and the selected item's fields. */
final class StackControls extends AntennaControls {
    private final Session session;
    private final MaterialImport materials;
    private final StackEdits edits;
    private final StackList list;
    private final Button up;
    private final Button down;
    private final Button remove;
    private final VBox slot = new VBox();
    private @Nullable StackItemFields fields;

    /** The number and the kind of the item that the fields were made for. */
    private String fieldsFor = "";

    StackControls(Session session, MaterialImport materials) {
        this.session = session;
        this.materials = materials;
        edits = new StackEdits(session);
        list = new StackList(edits);
        up = button("up", "Move the selected item up", () -> edits.move(1));
        down = button("down", "Move the selected item down", () -> edits.move(-1));
        remove = button("close", "Remove the selected item", edits::remove);
        remove.setId("item-remove");
        getChildren().addAll(list, Widgets.row(addMenu(), new Spacer(), up, down, remove), slot);
        edits.onSelected(this::display);
    }

    private static Button button(String icon, String name, Runnable action) {
        return Widgets.withId(Widgets.iconButton(icon + "-icon", name, action), "item-" + icon);
    }

    private MenuButton addMenu() {
        MenuButton menu = Widgets.explained(
                new MenuButton("Add"),
                "Adds an item above the selected one. A sheet lies on top of the layer under it.");
        for (StackEdits.NewItem kind : StackEdits.NewItem.values()) {
            MenuItem item = Widgets.menuItem(kind.title(), () -> edits.add(kind));
            item.setId("add-" + Names.of(kind));
            menu.getItems().add(item);
        }
        return Widgets.withId(menu, "item-add");
    }

    @Override
    void display() {
        List<StackItem> items = edits.items();
        if (items.isEmpty()) {
            return;
        }
        int index = edits.selected();
        // The default selection depends on the materials, and must not move while they are edited.
        edits.select(index);
        list.display(items, index, session.workspace().design().frequencyHz());
        up.setDisable(index == items.size() - 1);
        down.setDisable(index == 0);
        remove.setDisable(items.size() == 1);

        String wanted = index + StackText.kind(items.get(index));
        if (fields == null || !wanted.equals(fieldsFor)) {
            fieldsFor = wanted;
            fields = new StackItemFields(session, index, materials);
            slot.getChildren().setAll(fields);
        }
        fields.display();
    }
}
