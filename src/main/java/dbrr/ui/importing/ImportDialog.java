package dbrr.ui.importing;

import dbrr.io.project.Project;
import dbrr.io.table.ImportedMaterial;
import dbrr.io.table.TableFile;
import dbrr.io.table.column.Column;
import dbrr.io.table.column.Parameter;
import dbrr.io.table.scattering.Sample;
import dbrr.plot.map.MapView;
import dbrr.plot.material.MaterialData;
import dbrr.plot.material.MaterialPlot;
import dbrr.report.material.DbrrRanges;
import dbrr.solver.material.TableMaterial;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Shows how one file is understood and the ε and μ that follow, and lets the user correct it before it is used. */
final class ImportDialog {
    private record Preview(
            ImportedMaterial material,
            Optional<MaterialData> eps,
            Optional<MaterialData> mu,
            Outcome<Placement> placement,
            String dbrrWords) {}

    private final Session session;
    private final Parameter wanted;
    private final int selectedItem;
    private final Dialog<ButtonType> dialog;
    private final Node importButton;
    private final LatestRunner<TableFile> reader;
    private final LatestRunner<Runnable> previewer;
    private final Label instruction = Widgets.paragraph("Reading the file…");
    private final ScrollPane cells = Widgets.withId(new ScrollPane(), "import-cells");
    private final SampleFields sampleFields = new SampleFields(this::refresh);
    private final MaterialPlot epsPlot = Widgets.withId(new MaterialPlot("ε"), "import-eps");
    private final MaterialPlot muPlot = Widgets.withId(new MaterialPlot("μ"), "import-mu");
    private final Label problem = Widgets.withId(Widgets.remark("error"), "import-problem");
    private final Label result = Widgets.withId(Widgets.remark(), "import-result");
    private final Label warnings = Widgets.withId(Widgets.remark(), "import-warnings");
    private final Label summary = Widgets.withId(Widgets.remark("muted"), "import-notes");
    private @Nullable ColumnGrid grid;
    private @Nullable Placement placement;

    ImportDialog(Session session, Window owner, Path path, Parameter wanted, Consumer<Placement> onImport) {
        this.session = session;
        selectedItem = session.settings().property(MapView.ITEM).getValue();
        this.wanted = wanted;
        reader = new LatestRunner<>(session.background(), outcome -> outcome.deliver(this::showFile, this::fail));
        previewer = new LatestRunner<>(session.background(), outcome -> outcome.deliver(Runnable::run, this::fail));
        ButtonType accept = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        dialog = Dialogs.create(owner, "Import " + path.getFileName(), layout(), accept, Dialogs.cancel());
        importButton = dialog.getDialogPane().lookupButton(accept);
        importButton.setDisable(true);
        dialog.setOnHidden(event -> {
            reader.cancel();
            previewer.cancel();
        });
        Dialogs.whenAnswered(dialog, answer -> {
            if (answer.equals(accept) && placement != null) {
                onImport.accept(placement);
            }
        });
        clearPlots();
        reader.replace(() -> TableFile.read(path));
    }

    void show() {
        dialog.show();
    }

    private Node layout() {
        cells.setMinHeight(Region.USE_PREF_SIZE);
        Widgets.setShown(sampleFields, false);
        ProgressBar progress = new ProgressBar();
        progress.visibleProperty().bind(reader.busyProperty().or(previewer.busyProperty()));
        ScrollPane words = Widgets.scrolling(Widgets.column(problem, result, warnings, summary));
        return Widgets.withId(
                Widgets.column(
                        Widgets.row(Widgets.growing(instruction), progress),
                        cells,
                        sampleFields,
                        Widgets.growing(Widgets.withId(
                                Widgets.row(Widgets.growing(epsPlot), Widgets.growing(muPlot)), "import-plots")),
                        Widgets.withId(words, "import-words")),
                "import");
    }

    private void showFile(TableFile file) {
        grid = new ColumnGrid(file, this::refresh);
        cells.setContent(grid);
        refresh();
        if (sampleFields.isVisible()) {
            sampleFields.focus();
        }
    }

    private void refresh() {
        if (grid == null) {
            return;
        }
        TableFile file = grid.file();
        List<Column> columns = grid.columns();
        boolean needsSample = TableFile.needSample(columns);
        Widgets.setShown(sampleFields, needsSample);
        instruction.setText(
                needsSample
                        ? "These are S-parameters. Describe the sample, and its ε and μ are retrieved."
                        : "Check what each column holds, and change whatever is wrong or not understood.");
        if (needsSample && sampleFields.lacksThickness()) {
            ask("Enter how thick the sample is, to retrieve its ε and μ.");
        } else if (needsSample) {
            Outcome.of(sampleFields::sample)
                    .deliver(
                            (Sample sample) ->
                                    preview(() -> file.faultIn(columns), () -> file.material(columns, sample)),
                            this::fail);
        } else {
            preview(() -> file.faultIn(columns), () -> file.material(columns));
        }
    }

    private void preview(Supplier<Optional<String>> choiceNeeded, Supplier<ImportedMaterial> read) {
        importButton.setDisable(true);
        placement = null;
        Project project = session.workspace().project();
        previewer.replace(() -> {
            Optional<String> needed = choiceNeeded.get();
            if (needed.isPresent()) {
                return () -> ask("This file needs a choice from the lists above: " + needed.get());
            }
            Preview preview = previewOf(read.get(), project);
            return () -> show(preview);
        });
    }

    private Preview previewOf(ImportedMaterial material, Project project) {
        Outcome<Placement> placed = Outcome.of(() -> new Placement(project, selectedItem, material, wanted));
        String dbrrWords = placed.value()
                .flatMap(each -> DbrrRanges.of(each.design()))
                .map(ranges -> " The material is then " + ranges.words() + ".")
                .orElse("");
        return new Preview(
                material, curves(material, Parameter.EPS), curves(material, Parameter.MU), placed, dbrrWords);
    }

    /** Asks for what the file does not say. Nothing is wrong yet, so this is not shown as an error. */
    private void ask(String request) {
        fail("");
        result.setText(request);
    }

    private static Optional<MaterialData> curves(ImportedMaterial material, Parameter parameter) {
        Optional<TableMaterial> inPlane = material.find(parameter);
        Optional<TableMaterial> alongZ = material.find(parameter.alongZ());
        return inPlane.or(() -> alongZ).map(any -> new MaterialData(parameter.symbol(), inPlane, alongZ));
    }

    private void show(Preview preview) {
        preview.eps().ifPresentOrElse(epsPlot::show, () -> epsPlot.showMessage("No column is read as ε."));
        preview.mu().ifPresentOrElse(muPlot::show, () -> muPlot.showMessage("No column is read as μ."));
        List<String> sentences = new ArrayList<>();
        placement = preview.placement().value().orElse(null);
        if (placement != null) {
            sentences.add("Import sets " + placement.symbols() + "." + preview.dbrrWords());
            sentences.addAll(placement.changes());
        }
        importButton.setDisable(placement == null);
        // The dialog opened with the focus on Cancel, its only control then, where Enter would throw the file away.
        if (importButton.getScene().getFocusOwner() instanceof Button) {
            importButton.requestFocus();
        }
        problem.setText(preview.placement().failure());
        result.setText(String.join(" ", sentences));
        warnings.setText(String.join(
                "\n",
                preview.material().warnings().stream()
                        .map(warning -> "Warning: " + warning)
                        .toList()));
        summary.setText(String.join(" ", preview.material().summary()));
    }

    private void fail(String reason) {
        previewer.cancel();
        placement = null;
        importButton.setDisable(true);
        if (grid == null) {
            instruction.setText("This file cannot be imported.");
        }
        problem.setText(reason);
        List.of(result, warnings, summary).forEach(label -> label.setText(""));
        clearPlots();
    }

    private void clearPlots() {
        epsPlot.showMessage("No ε yet.");
        muPlot.showMessage("No μ yet.");
    }
}
