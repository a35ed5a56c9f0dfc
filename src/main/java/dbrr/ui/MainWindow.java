package dbrr.ui;

import atlantafx.base.controls.Spacer;
import dbrr.io.project.Project;
import dbrr.ui.design.DesignPanel;
import dbrr.ui.figures.CompareDialog;
import dbrr.ui.figures.FiguresPanel;
import dbrr.ui.files.AutoSave;
import dbrr.ui.files.Document;
import dbrr.ui.files.Exports;
import dbrr.ui.files.FilePrompts;
import dbrr.ui.files.LastSession;
import dbrr.ui.files.Preferences;
import dbrr.ui.files.Startup;
import dbrr.ui.files.UnfinishedExports;
import dbrr.ui.files.Work;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.learn.Tour;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.plots.PlotBoard;
import dbrr.ui.search.FindDialog;
import dbrr.ui.search.TargetDialog;
import dbrr.ui.session.Session;
import dbrr.ui.study.SliderMenu;
import dbrr.ui.study.StudySettings;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.LayoutRoot;
import dbrr.ui.widget.NoticeBar;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Background;
import dbrr.ui.work.Notices;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** One window: its view models, its views, and its life from opening to closing. */
final class MainWindow {
    private final Stage stage;
    private final Session session;
    private final Document document;
    private final MaterialImport materials;
    private final AutoSave autoSave;
    private final ErrorReports errors;

    MainWindow(Stage stage, Environment environment, Startup startup) {
        this.stage = stage;
        Notices notices = startup.notices();
        Background background = new Background(environment.workers(), Platform::runLater);
        errors = new ErrorReports(stage, notices, background, environment.preferencesFolder());
        Preferences preferences = startup.preferences();
        ViewSettings settings = new ViewSettings();
        Appearance.keepSettings(settings, preferences);
        StudySettings.keep(settings, preferences);
        LastSession last = startup.last();
        Work work = startup.work();
        // The first solve starts here, and runs while the views are built.
        session = Session.of(work.project(), settings, background, notices);
        session.workspace().resume(work.state());
        StudySettings.follow(session.workspace(), settings);
        FilePrompts prompts = environment.prompts().apply(preferences);
        document = new Document(session, stage, prompts, preferences, last);
        materials = new MaterialImport(session, stage, prompts);
        autoSave = new AutoSave(session, preferences, last, document);
        Appearance.followTheme(settings);
        Tour tour = new Tour(session, document::openExample);
        Scene scene = new Scene(layout(prompts, preferences, tour));
        Appearance.followTextSize(scene, settings);
        Appearance.place(stage, scene, preferences);
        handleKeys(scene);
        acceptDroppedFiles(scene);
        stage.titleProperty().bind(document.titleProperty());
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            autoSave.stop();
            session.background().close();
        });
        document.begin(startup);
        offerTour(tour, preferences);
    }

    void show() {
        stage.show();
        // Not a text field, which would take the keys that work the window.
        Optional.ofNullable(stage.getScene().lookup(".antenna-controls .slider"))
                .orElseGet(() -> stage.getScene().lookup(".kinds > .toggle-button:selected"))
                .requestFocus();
    }

    /** Has Java compile the code of a drag while the user looks at the new window. */
    void warmUp(Executor workers) {
        WarmUp.begin(session, stage, workers, materials);
    }

    Session session() {
        return session;
    }

    private Parent layout(FilePrompts prompts, Preferences preferences, Tour tour) {
        Exports exports = new Exports(session, prompts);
        PlotBoard board = new PlotBoard(session, exports, stage, preferences);
        Supplier<FindDialog> find = Widgets.builtOnce(() -> new FindDialog(session, stage));
        Supplier<CompareDialog> compare = Widgets.builtOnce(() -> new CompareDialog(session, stage, exports));
        Menus.Commands commands = new Menus.Commands(
                materials::choose,
                () -> find.get().show(),
                () -> TargetDialog.show(session, stage),
                () -> compare.get().show(),
                tour::start,
                errors::showLog,
                this::requestClose);

        ScrollPane controls =
                Widgets.styled(Widgets.scrolling(new DesignPanel(session, materials, commands.find())), "side");
        // The sketch then shrinks before the column scrolls.
        controls.setFitToHeight(true);
        SliderMenu.install(session, controls);
        FiguresPanel figures = new FiguresPanel(session, commands.compare(), commands.target());
        NoticeBar notice = new NoticeBar(session.notices(), session.workspace().draggingProperty());
        PanelLayout everything =
                new PanelLayout(session, board, new LayoutRoot(controls), figures, notice, preferences);
        everything.visibleProperty().bind(board.filledLayer().visibleProperty().not());
        StackPane centre = new StackPane(everything, board.filledLayer());
        centre.setMinSize(0, 0);
        // With no preferred size of its own, it leaves the strips below it all the height that they need.
        centre.setPrefSize(0, 0);

        MenuBar menus = new Menus(session, stage, document, exports, board, commands).bar();
        HBox top = Widgets.styled(Widgets.row(menus, new Spacer(), new StatusLabel(session)), "top");
        VBox root = Widgets.withId(new VBox(top, Widgets.growing(centre), notice, tour), "window");
        Appearance.followWidth(root);
        return root;
    }

    private void handleKeys(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // A text field would swallow these even with nothing of its own to undo.
            boolean typing = EntryField.isBeingEdited(scene.getFocusOwner());
            if (!typing && Menus.UNDO.match(event)) {
                session.edits().afterwards(session.workspace()::undo);
                event.consume();
            } else if (!typing && Menus.REDO.stream().anyMatch(keys -> keys.match(event))) {
                session.edits().afterwards(session.workspace()::redo);
                event.consume();
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                session.settings().filling.set(Optional.empty());
                session.notices().dismiss();
            }
        });
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            Optional<File> dropped = event.getDragboard().getFiles().stream().findFirst();
            // A dialog that opened here would hold up the program from which the file came.
            dropped.ifPresent(file -> Platform.runLater(() -> openDropped(file.toPath())));
            event.setDropCompleted(dropped.isPresent());
        });
    }

    /** Material files have endings of every kind, so whatever is not a design is taken for one. */
    void openDropped(Path file) {
        if (String.valueOf(file.getFileName()).matches("(?i).*\\.(?:dbrr|json)(?:\\.\\w+)?")) {
            document.open(file);
        } else {
            materials.open(file);
        }
    }

    private void offerTour(Tour tour, Preferences preferences) {
        BooleanProperty offered = new SimpleBooleanProperty();
        preferences.keepFlag("tourOffered", offered);
        if (!offered.get() && session.notices().isClear()) {
            offered.set(true);
            session.notices()
                    .inform(
                            "New here? A ten-minute tour shows why a plain slab can make a narrow beam.",
                            new Notices.Offer("Take the tour", tour::start));
        }
    }

    private void requestClose() {
        EntryField.commitAt(stage.getScene().getFocusOwner());
        session.edits().afterwards(() -> UnfinishedExports.beforeQuitting(stage, session.writes(), this::close));
    }

    private void close() {
        document.close(work -> {
            session.workspace().endTour();
            Project atClosing = session.workspace().project();
            autoSave.store(
                    work,
                    () -> {
                        if (session.workspace().project().equals(atClosing)) {
                            stage.hide();
                        } else {
                            // An edit that was made while the disk was busy must be stored too.
                            requestClose();
                        }
                    },
                    problem -> Dialogs.ask(stage, "Close", problem, new Notices.Offer("Close anyway", stage::hide)));
        });
    }
}
