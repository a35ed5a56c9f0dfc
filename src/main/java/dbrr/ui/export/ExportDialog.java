package dbrr.ui.export;

import atlantafx.base.theme.Styles;
import dbrr.plot.PlotView;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.PageSize;
import dbrr.plot.export.PlotImage;
import dbrr.plot.view.ViewData;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import dbrr.ui.files.Preferences;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Background;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Outcome;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks how to export a plot, and shows the result as it is chosen. Keep one, and show it again. */
public final class ExportDialog {
    /** Fetches the data of a view for the present design. */
    public interface DataSource {
        void fetch(PlotView view, Consumer<Outcome<ViewData>> delivery);
    }

    /** A plot that has been previewed, and so is known to export. */
    public record Export(PlotView view, ViewData data, ImageOptions options) {}

    private record Preview(Export export, Image image) {}

    /** The preview has this many pixels for each of the screen's, which smooths its small lettering. */
    private static final double OVERSAMPLING = 2;

    private final ExportSettings settings;
    private final DataSource source;
    private final LatestRunner<Preview> runner;
    private final ObjectProperty<PlotView> view = new SimpleObjectProperty<>(PlotView.MAP);
    private final ExportForm form;
    private final ImageView picture = Widgets.withId(new ImageView(), "image-preview");
    private final StackPane frame = Widgets.styled(new StackPane(picture), "preview-frame");
    private final Label summary = Widgets.withId(Widgets.paragraph("", "muted"), "image-summary");
    private final Dialog<ButtonType> dialog;
    private final Button exportButton;

    /**
     * Each opening of the dialog has its own map, so that a slow solve cannot bring in the design of an earlier one.
     */
    private Map<PlotView, Optional<Outcome<ViewData>>> fetched = new EnumMap<>(PlotView.class);

    private @Nullable Export ready;
    private boolean refused;
    private boolean exportWhenReady;

    public ExportDialog(
            Window owner,
            Preferences preferences,
            Background background,
            DataSource source,
            Consumer<Export> onChosen) {
        this.source = source;
        settings = new ExportSettings(preferences);
        runner = new LatestRunner<>(background, outcome -> outcome.deliver(this::showPreview, this::refuse));
        form = new ExportForm(settings, view);
        picture.setPreserveRatio(true);
        picture.fitWidthProperty().bind(frame.widthProperty().subtract(2));
        picture.fitHeightProperty().bind(frame.heightProperty().subtract(2));
        picture.setAccessibleText("Preview of the export");
        VBox right = Widgets.column(Widgets.growing(frame), summary, form.curves(), form.limits());

        HBox content = Widgets.withId(
                new HBox(
                        Widgets.styled(Widgets.column(form.file(), form.parts()), "export-choices"),
                        Widgets.growing(right)),
                "image-form");
        ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        dialog = Dialogs.create(owner, "Export image", content, export, Dialogs.cancel());
        exportButton = Widgets.withId((Button) dialog.getDialogPane().lookupButton(export), "image-export");
        // A uniform width is worked out once, and would clip the label after the text has been made larger.
        dialog.getDialogPane()
                .getButtonTypes()
                .forEach(type ->
                        ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(type), false));
        exportButton.addEventFilter(ActionEvent.ACTION, this::holdUntilPreviewed);
        content.addEventFilter(KeyEvent.KEY_PRESSED, ExportDialog::previewOnEnter);
        dialog.setOnHidden(event -> {
            Export chosen = ready;
            runner.cancel();
            fetched.clear();
            if (chosen != null && export.equals(dialog.getResult())) {
                Platform.runLater(() -> onChosen.accept(chosen));
            }
        });
        settings.onChanged(this::refresh);
        view.addListener((property, before, now) -> refresh());
    }

    public void show(PlotView first) {
        view.set(first);
        fetched = new EnumMap<>(PlotView.class);
        picture.setImage(null);
        exportWhenReady = false;
        form.display();
        dialog.setResult(null);
        dialog.show();
        refresh();
    }

    /** Enter in a field that has been edited shows the result. Only a second one exports. */
    private static void previewOnEnter(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER
                && event.getTarget() instanceof Node field
                && EntryField.isBeingEdited(field)) {
            EntryField.commitAt(field);
            event.consume();
        }
    }

    /** A size that is too small must be refused here, and not after a file has been chosen. */
    private void holdUntilPreviewed(ActionEvent event) {
        boolean accepted = form.commit();
        if (!accepted || ready == null) {
            exportWhenReady = accepted && !refused;
            event.consume();
        }
    }

    private void refresh() {
        if (!dialog.isShowing()) {
            return;
        }
        ready = null;
        refused = false;
        PlotView wanted = view.get();
        Outcome<ViewData> data = fetched.getOrDefault(wanted, Optional.empty()).orElse(null);
        form.offer(
                data == null
                        ? List.of()
                        : data.value().map(ViewData::namedCurves).orElse(List.of()));
        if (data == null) {
            runner.cancel();
            picture.setImage(null);
            say("Solving…");
            fetch(wanted);
            return;
        }
        double width = OVERSAMPLING * Math.max(frame.getWidth(), frame.prefWidth(-1));
        double height = OVERSAMPLING * Math.max(frame.getHeight(), frame.prefHeight(-1));
        data.map(solved -> new Export(wanted, solved, settings.options(wanted, solved)))
                .deliver(
                        export -> runner.replace(() ->
                                new Preview(export, PlotImage.preview(export.data(), export.options(), width, height))),
                        this::refuse);
    }

    /** An empty entry stands for data that is on its way. */
    private void fetch(PlotView wanted) {
        Map<PlotView, Optional<Outcome<ViewData>>> ofThisOpening = fetched;
        if (ofThisOpening.putIfAbsent(wanted, Optional.empty()) == null) {
            source.fetch(wanted, outcome -> {
                ofThisOpening.put(wanted, Optional.of(outcome));
                refresh();
            });
        }
    }

    private void showPreview(Preview preview) {
        ready = preview.export();
        picture.setImage(preview.image());
        say(describe(preview.export().options()));
        if (exportWhenReady) {
            exportWhenReady = false;
            exportButton.fire();
        }
    }

    private void refuse(String reason) {
        runner.cancel();
        refused = true;
        exportWhenReady = false;
        picture.setImage(null);
        say(reason);
    }

    private void say(String text) {
        summary.setText(text);
        summary.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
    }

    private static String describe(ImageOptions options) {
        PageSize size = options.size();
        double inchesPerUnit = size.pointsPerUnit() / PageSize.POINTS_PER_INCH;
        DoubleFunction<String> inches =
                units -> Numbers.text(Typeset.round(units * inchesPerUnit, 4).doubleValue());
        String physical = inches.apply(size.layoutWidth()) + " × " + inches.apply(size.layoutHeight()) + " in";
        return options.format() == ImageFormat.PNG
                ? "A PNG of " + size.pixelWidth() + " × " + size.pixelHeight() + " pixels: " + physical + " at "
                        + Numbers.text(size.dpi()) + " dpi."
                : options.format() + " of " + physical + ", with its font embedded.";
    }
}
