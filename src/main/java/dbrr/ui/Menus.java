package dbrr.ui;

import dbrr.io.farfield.FarFieldFile;
import dbrr.io.project.Examples;
import dbrr.plot.PlotView;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.map.MapRange;
import dbrr.plot.map.MapView;
import dbrr.report.kind.WorkshopFile;
import dbrr.ui.files.Document;
import dbrr.ui.files.Drafts;
import dbrr.ui.files.Exports;
import dbrr.ui.files.WorkshopExports;
import dbrr.ui.learn.Glossary;
import dbrr.ui.learn.HelpPages;
import dbrr.ui.model.Pinboard;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.model.Workspace;
import dbrr.ui.plots.PlotBoard;
import dbrr.ui.session.Session;
import dbrr.ui.session.StackEdits;
import dbrr.ui.session.WireBuilder;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** The menu bar and its shortcuts. */
final class Menus {
    static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    static final List<KeyCombination> REDO =
            List.of(KeyCombination.valueOf("Shortcut+Shift+Z"), KeyCombination.valueOf("Shortcut+Y"));

    /** The menu lists as many drafts as fit on a small screen. Older drafts appear as these are recovered. */
    private static final int MAX_DRAFTS = 15;

    /** The commands that the window itself carries out. */
    record Commands(
            Runnable importMaterial,
            Runnable find,
            Runnable target,
            Runnable compare,
            Runnable tour,
            Runnable errorLog,
            Runnable close) {}

    private final Session session;
    private final ViewSettings settings;
    private final Window window;
    private final Document document;
    private final Exports exports;
    private final PlotBoard board;
    private final Commands commands;

    Menus(Session session, Window window, Document document, Exports exports, PlotBoard board, Commands commands) {
        this.session = session;
        this.window = window;
        this.document = document;
        this.exports = exports;
        this.board = board;
        this.commands = commands;
        settings = session.settings();
    }

    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), edit(), view(), examples(), help());
        bar.setMinWidth(Region.USE_PREF_SIZE);
        return bar;
    }

    private Menu file() {
        Menu farField = menu("Export _far field");
        for (FarFieldFile.Format format : FarFieldFile.Format.values()) {
            farField.getItems()
                    .add(item(
                            format.description() + " (" + format.ending() + ")…", () -> exports.saveFarField(format)));
        }
        Menu drafts = menu("Recover _unsaved work");
        Menu file = menu(
                "_File",
                item("_New", "Shortcut+N", document::startNew),
                item("_Open…", "Shortcut+O", document::open),
                recent(),
                drafts,
                item("_Save", "Shortcut+S", document::save),
                item("Save _as…", "Shortcut+Shift+S", document::saveAs),
                new SeparatorMenuItem(),
                item("_Import a material…", "Shortcut+I", commands.importMaterial()),
                new SeparatorMenuItem(),
                item("_Export image…", "Shortcut+E", () -> board.exportImage(settings.active.get())),
                ofEachPlot("_Copy image", board::copyImage),
                ofEachPlot("Save _data as CSV", board::saveData),
                farField,
                workshop(),
                new SeparatorMenuItem(),
                item("_Quit", "Shortcut+Q", commands.close()));
        // Other windows add and remove drafts at any time.
        file.setOnShowing(event -> listDrafts(drafts));
        return file;
    }

    private Menu workshop() {
        WorkshopExports files = exports.workshop();
        return menu(
                "Export for the _workshop",
                workshopItem("Drawing (.pdf)", WorkshopFile.DRAWING, () -> files.saveDrawing(ImageFormat.PDF)),
                workshopItem("Drawing (.svg)", WorkshopFile.DRAWING, () -> files.saveDrawing(ImageFormat.SVG)),
                workshopItem("Gerber files (.zip)", WorkshopFile.GERBER, files::saveGerber),
                workshopItem("Cut list (.csv)", WorkshopFile.CUT_LIST, files::saveCutList),
                workshopItem("NEC-2 deck (.nec)", WorkshopFile.NEC_DECK, files::saveNecDeck),
                workshopItem("S11 (.s1p)", WorkshopFile.S11, files::saveS11));
    }

    /** An item that is greyed, and says why, while the design has no such file. */
    private MenuItem workshopItem(String name, WorkshopFile file, Runnable save) {
        MenuItem item = item(name, save);
        session.workspace().watch(project -> {
            boolean exists = file.existsFor(project.design());
            item.setDisable(!exists);
            item.setText(exists ? name + "…" : name + ": needs " + file.needs());
        });
        return item;
    }

    private void listDrafts(Menu menu) {
        document.listDrafts(drafts -> showDrafts(menu, drafts));
    }

    private void showDrafts(Menu menu, List<Drafts.Draft> drafts) {
        menu.getItems()
                .setAll(drafts.stream()
                        .limit(MAX_DRAFTS)
                        .map(draft -> literal(item(draft.title(), () -> document.recover(draft))))
                        .toList());
        menu.setDisable(menu.getItems().isEmpty());
    }

    private Menu recent() {
        Menu menu = menu("Open _recent");
        Runnable fill = () -> {
            List<Path> files = document.recentProperty().get();
            menu.setDisable(files.isEmpty());
            menu.getItems()
                    .setAll(files.stream()
                            .map(file -> literal(item(file.toString(), () -> document.open(file))))
                            .toList());
        };
        document.recentProperty().addListener((property, before, now) -> fill.run());
        fill.run();
        return menu;
    }

    private Menu ofEachPlot(String title, Consumer<PlotView> action) {
        Menu menu = menu(title);
        for (PlotView view : PlotView.values()) {
            menu.getItems().add(item(view.title(), () -> action.accept(view)));
        }
        return menu;
    }

    private Menu edit() {
        Workspace workspace = session.workspace();
        MenuItem undo = item("_Undo", workspace::undo);
        undo.setAccelerator(UNDO);
        undo.disableProperty().bind(workspace.canUndoProperty().not());
        MenuItem redo = item("_Redo", workspace::redo);
        redo.setAccelerator(REDO.get(0));
        redo.disableProperty().bind(workspace.canRedoProperty().not());
        return menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                item("_Copy the active plot", "Shortcut+Shift+C", () -> board.copyImage(settings.active.get())),
                new SeparatorMenuItem(),
                item("_Find a design…", "Shortcut+F", commands.find()),
                item("_Target…", "Shortcut+Shift+F", commands.target()),
                item("_Build it from wires", "Shortcut+B", new WireBuilder(session)::buildFromWires),
                item("_Add a cover", new StackEdits(session)::addCover),
                item("_Pin this design", "Shortcut+P", () -> {
                    new Pinboard(workspace).pinCurrent();
                    // Opening the pages would shrink the map under the pointer, and its key shows the pin anyway.
                    if (settings.page.get() != ViewSettings.Page.CLOSED) {
                        settings.page.set(ViewSettings.Page.PINS);
                    }
                }),
                item("Co_mpare pinned designs…", "Shortcut+Shift+P", commands.compare()));
    }

    private Menu view() {
        Menu menu = menu("_View");
        for (PlotView view : PlotView.values()) {
            // The digits run out before the last view.
            String key = view == PlotView.TRADE_OFF
                    ? "K"
                    : Integer.toString(menu.getItems().size() + 1);
            menu.getItems().add(item(view.title(), "Shortcut+" + key, () -> board.focus(view)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                "_Fill the window with the active plot",
                                "F11",
                                () -> settings.toggleFilling(settings.active.get())),
                        item(
                                "_Whole map",
                                "Shortcut+0",
                                () -> settings.property(MapView.RANGE).setValue(MapRange.WHOLE)),
                        new SeparatorMenuItem(),
                        toggle("_Dark theme", "Shortcut+D", settings.dark),
                        toggle("_Larger text", "Shortcut+L", settings.largeText));
        return menu;
    }

    private Menu examples() {
        Menu menu = menu("E_xamples");
        // Reading the files would load the JSON library during the start, so it waits until the window is up.
        window.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> session.background()
                        .start(
                                Examples::all,
                                outcome -> outcome.deliver(all -> list(all, menu), session.notices()::problem)));
        return menu;
    }

    private void list(List<Examples.Example> examples, Menu menu) {
        for (Examples.Example example : examples) {
            menu.getItems().add(literal(item(example.title(), () -> document.openExample(example.project()))));
        }
    }

    private Menu help() {
        return menu(
                "_Help",
                item("Guided _tour", "Shortcut+T", commands.tour()),
                item("_Glossary", "F1", () -> Glossary.show(window)),
                item("_Keyboard", () -> HelpPages.showKeys(window)),
                new SeparatorMenuItem(),
                item("Error _log", commands.errorLog()),
                item("_About and credits", () -> HelpPages.showAbout(window)));
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private MenuItem item(String text, Runnable action) {
        return Widgets.menuItem(text, () -> {
            EntryField.commitAt(window.getScene().getFocusOwner());
            session.edits().afterwards(() -> session.notices().attempt(action));
        });
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = item(text, action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    /** An underscore in a file's name or a title is no mnemonic. */
    private static MenuItem literal(MenuItem item) {
        item.setMnemonicParsing(false);
        return item;
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty setting) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.valueOf(keys));
        item.selectedProperty().bindBidirectional(setting);
        return item;
    }
}
