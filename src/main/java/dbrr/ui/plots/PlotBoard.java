package dbrr.ui.plots;

import dbrr.plot.PlotView;
import dbrr.plot.view.ViewData;
import dbrr.ui.export.ExportDialog;
import dbrr.ui.files.Exports;
import dbrr.ui.files.Preferences;
import dbrr.ui.model.Panel;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.results.Slot;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Tabs;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Outcome;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The plots: where each sits in the window, which fills it, and their export. */
public final class PlotBoard {
    private final Session session;
    private final ViewSettings settings;
    private final Exports exports;
    private final Window owner;
    private final Preferences preferences;
    private final Map<PlotView, PlotPane<?>> panes = new EnumMap<>(PlotView.class);
    private final Map<PlotView, StackPane> slots = new EnumMap<>(PlotView.class);
    private final StackPane filled = new StackPane();
    private final StackPane fieldPanel = new StackPane();
    private @Nullable ContextMenu menu;
    private @Nullable ExportDialog exportDialog;

    public PlotBoard(Session session, Exports exports, Window owner, Preferences preferences) {
        this.owner = owner;
        this.preferences = preferences;
        this.session = session;
        this.exports = exports;
        settings = session.settings();
        filled.setVisible(false);
        settings.filling.addListener((property, before, now) -> {
            before.ifPresent(this::putBack);
            now.ifPresent(view -> filled.getChildren().setAll(pane(view)));
            filled.setVisible(now.isPresent());
            now.or(() -> before).ifPresent(view -> Platform.runLater(pane(view).plot()::requestFocus));
        });
        settings.panels.addListener((property, before, now) -> {
            if (!settings.filling.get().equals(Optional.of(PlotView.FIELD))) {
                putBack(PlotView.FIELD);
            }
        });
    }

    private void putBack(PlotView view) {
        StackPane home = settings.isInOwnPanel(view) ? fieldPanel : slot(view);
        if (home.getChildren().isEmpty()) {
            home.getChildren().add(pane(view));
        }
    }

    /** The place of the field while it is out of its tab. */
    public StackPane fieldPanel() {
        return fieldPanel;
    }

    /** The place of a plot in the ordinary layout. */
    public StackPane slot(PlotView view) {
        return slots.computeIfAbsent(view, key -> new StackPane(pane(key)));
    }

    public TabPane tabs() {
        Tabs<PlotView> tabs = new Tabs<>("Plots", settings.tab);
        // Views with the same heading share a tab.
        ViewSettings.TABS.stream()
                .collect(Collectors.groupingBy(
                        view -> view.definition().heading(), LinkedHashMap::new, Collectors.toList()))
                .forEach((heading, views) -> tabs.add(views, heading, this::slot));
        settings.tab.addListener((property, before, now) -> settings.active.set(now));
        tabs.getTabs()
                .get(ViewSettings.TABS.indexOf(PlotView.FIELD))
                .disableProperty()
                .bind(settings.panels.map(panels -> panels.contains(Panel.FIELD)));
        return tabs;
    }

    /** The layer that a plot moves to while it fills the window. It is visible only then. */
    public Node filledLayer() {
        return filled;
    }

    /** Brings a plot into sight and gives it the keyboard. */
    public void focus(PlotView view) {
        settings.reveal(view);
        // A tab pane takes the focus itself when its selection changes.
        Platform.runLater(pane(view).plot()::requestFocus);
    }

    public void exportImage(PlotView view) {
        if (exportDialog == null) {
            exportDialog = new ExportDialog(
                    owner,
                    preferences,
                    session.background(),
                    this::fetch,
                    chosen -> exports.saveImage(chosen.view().id(), chosen.data(), chosen.options()));
        }
        exportDialog.show(view);
    }

    public void copyImage(PlotView view) {
        withData(view, exports::copyImage);
    }

    public void saveData(PlotView view) {
        withData(view, data -> exports.saveTable(view.id(), data::table));
    }

    private void withData(PlotView view, Consumer<ViewData> action) {
        fetch(view, outcome -> outcome.deliver(action, session.notices()::problem));
    }

    /** Exports are always of the current design: a plot that is hidden, behind or still a draft is computed first. */
    private void fetch(PlotView view, Consumer<Outcome<ViewData>> delivery) {
        Optional<PlotPane<?>> pane = Optional.ofNullable(panes.get(view));
        UnaryOperator<ViewData> asSeen =
                data -> pane.map(built -> built.adapt(data)).orElse(data);
        pane.filter(built -> session.results().isFinal(view))
                .flatMap(PlotPane::data)
                .ifPresentOrElse(
                        data -> delivery.accept(Outcome.of(() -> data)),
                        () -> session.background()
                                .start(
                                        Slot.of(view).activity(),
                                        session.results().jobFor(view),
                                        outcome -> delivery.accept(outcome.map(asSeen))));
    }

    private PlotPane<?> pane(PlotView view) {
        return panes.computeIfAbsent(view, key -> {
            PlotPane<?> pane = PlotPane.of(session, key);
            pane.plot().setOnContextMenuRequested(event -> showMenu(key, pane.plot(), event));
            pane.plot().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hideMenu());
            return pane;
        });
    }

    private void showMenu(PlotView view, Node plot, ContextMenuEvent event) {
        hideMenu();
        boolean fills = settings.filling.get().isPresent();
        menu = new ContextMenu(
                Widgets.menuItem("Export image…", () -> exportImage(view)),
                Widgets.menuItem("Copy image", () -> copyImage(view)),
                Widgets.menuItem("Save data as CSV…", () -> saveData(view)),
                new SeparatorMenuItem(),
                Widgets.menuItem(fills ? "Show everything" : "Fill the window", () -> settings.toggleFilling(view)));
        menu.show(plot, event.getScreenX(), event.getScreenY());
        event.consume();
    }

    private void hideMenu() {
        if (menu != null) {
            menu.hide();
        }
    }
}
