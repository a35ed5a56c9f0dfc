package dbrr.ui.plots;

import atlantafx.base.controls.Spacer;
import dbrr.plot.PlotView;
import dbrr.plot.view.Setting;
import dbrr.plot.view.View;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.session.Session;
import dbrr.ui.study.StudyTools;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The row above a plot: its heading or hint, the controls of its settings, and the button that enlarges it. */
final class PlotHeader {
    private PlotHeader() {}

    static Node of(PlotView view, List<Node> ownTools, Session session) {
        ViewSettings settings = session.settings();
        View<?> definition = view.definition();
        List<Node> items = new ArrayList<>();
        for (Setting<?> setting : definition.settings()) {
            if (setting instanceof Setting.Flag flag) {
                items.add(named(
                        Widgets.checkBox(flag.control().label(), flag.control().meaning(), settings.property(flag)),
                        flag,
                        flag.control()));
            } else if (setting instanceof Setting.Choice<?> choice) {
                items.add(named(list(choice, settings), choice, choice.control()));
            }
        }
        Button fill = Widgets.withId(
                Widgets.iconButton(
                        "fill-icon",
                        view.title() + ": fill the window, or bring the rest back (F11)",
                        () -> settings.toggleFilling(view)),
                "fill-" + view.id());
        Label heading = Widgets.explained(Widgets.label(definition.heading(), "heading"), definition.hint());
        if (view == PlotView.MAP) {
            // Its title needs a row of its own.
            items.addAll(0, ownTools.stream().map(Widgets::growing).toList());
            return Widgets.withId(new VBox(row(List.of(heading, new Spacer(), fill)), row(items)), "map-header");
        }
        Optional<Node> study = StudyTools.header(session, view, fill);
        if (study.isPresent()) {
            return study.get();
        }
        items.addAll(ownTools);
        if (definition.place() == View.Place.TAB) {
            if (!definition.hint().isEmpty()) {
                items.add(Widgets.paragraph(definition.hint(), "muted", "small-print"));
            }
            items.add(new Spacer());
        } else {
            items.addAll(0, List.of(heading, new Spacer()));
        }
        items.add(fill);
        return row(items);
    }

    private static HBox row(List<Node> items) {
        return Widgets.styled(Widgets.row(items.toArray(Node[]::new)), "plot-header");
    }

    private static <T> Node list(Setting.Choice<T> setting, ViewSettings settings) {
        Property<T> property = settings.property(setting);
        Choice<T> list = new Choice<>(
                setting.control().label(),
                setting.values(),
                value -> setting.item(value).label(),
                property::setValue);
        property.subscribe(value -> list.display(value));
        return Widgets.explained(list, setting.control().meaning());
    }

    /** A control's id is its option without the dashes or, if it has no option, its key. */
    private static Node named(Node node, Setting<?> setting, Setting.Control control) {
        return Widgets.withId(
                node,
                setting.options().isEmpty()
                        ? control.key()
                        : setting.options().get(0).name().substring(2));
    }
}
