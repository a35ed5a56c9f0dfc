package dbrr.ui.study;

import dbrr.plot.study.TradeOffView;
import dbrr.report.study.Assumption;
import dbrr.solver.material.Material;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.text.stack.Board;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** States what each curve of the trade-off takes as given, and changes it. The plot follows while it is open. */
final class AssumptionsDialog {
    private static final String OTHER_MATERIAL = "Other";

    private final Session session;
    private final Dialog<ButtonType> dialog;
    private final List<Runnable> displays = new ArrayList<>();

    AssumptionsDialog(Session session, Window owner) {
        this.session = session;
        Node slabs = group(
                "Plasma and MNZ slabs",
                "Models of a metamaterial that varies as slowly with frequency as a passive material can.",
                field(Assumption.PLASMA_MU),
                field(Assumption.MNZ_EPS),
                field(Assumption.LOSS));
        Node wires = group(
                "Wire medium and one grid",
                "Parallel wires in air. The period sets the directivity.",
                field(Assumption.WIRE_RADIUS),
                field(Assumption.CONDUCTIVITY),
                field(Assumption.WIRE_LAYERS));
        Node covers = group(
                "Covers",
                "The fewest plates over air, up to three. Their thickness sets the directivity.",
                material(Assumption.COVER_EPS));
        Node printed = group(
                "Printed sheet",
                "Patches or a mesh on one board over air, whichever has more bandwidth.",
                material(Assumption.BOARD_EPS),
                field(Assumption.BOARD_THICKNESS),
                field(Assumption.MIN_FEATURE));
        Button reset = Widgets.button("Reset all", "Go back to the usual value of every assumption.", () -> {
            Stream.of(Assumption.values()).forEach(each -> property(each).setValue(""));
            display();
        });
        VBox content = Widgets.column(
                Widgets.styled(new HBox(Widgets.column(slabs, wires), Widgets.column(covers, printed)), "groups"),
                Widgets.withId(reset, "assumptions-reset"));
        content.getStylesheets().add(StudyTools.STYLESHEET);
        dialog = Dialogs.companion(owner, "Assumptions of the trade-off", Widgets.withId(content, "assumptions"));
        session.workspace().watch(project -> display());
    }

    void show() {
        dialog.show();
    }

    private void display() {
        displays.forEach(Runnable::run);
    }

    private static Node group(String title, String meaning, Node... controls) {
        VBox group =
                Widgets.column(Widgets.label(title, "heading"), Widgets.paragraph(meaning, "muted", "small-print"));
        group.getChildren().addAll(controls);
        return Widgets.styled(group, "group");
    }

    private Property<String> property(Assumption assumption) {
        return session.settings().property(TradeOffView.setting(assumption));
    }

    private String text(Assumption assumption) {
        String typed = property(assumption).getValue();
        return typed.isEmpty() ? assumption.usual(session.workspace().design().frequencyHz()) : typed;
    }

    private void set(Assumption assumption, String text) {
        property(assumption).setValue(text.isBlank() ? "" : assumption.checked(text));
        display();
    }

    private EntryField field(Assumption assumption) {
        EntryField field = new EntryField(
                "assume-" + Names.of(assumption),
                assumption.title(),
                assumption.help() + " Empty the field to go back to that.",
                text -> set(
                        assumption,
                        assumption.isLength() && !text.isBlank()
                                ? Numbers.lengthText(Numbers.lengthMetres(text, Unit.MM))
                                : text));
        displays.add(() -> {
            if (assumption.isLength()) {
                field.display(assumption.parse(text(assumption)).getReal(), Unit.MM);
            } else {
                field.display(text(assumption));
            }
        });
        return field;
    }

    /** Returns a permittivity's field under the list of common boards and ceramics. */
    private Node material(Assumption assumption) {
        Choice<String> list = new Choice<>(
                "Material",
                Stream.concat(Board.COMMON.stream().map(Board::name), Stream.of(OTHER_MATERIAL))
                        .toList(),
                name -> name,
                name -> Board.COMMON.stream()
                        .filter(board -> board.name().equals(name))
                        .forEach(board ->
                                set(assumption, Numbers.text(board.eps().valueAt(board.frequencyHz())))));
        Label source = Widgets.paragraph("", "muted", "small-print", "source");
        displays.add(() -> {
            Optional<Board> board = Board.withEps(Material.constant(assumption.parse(text(assumption))));
            list.display(board.map(Board::name).orElse(OTHER_MATERIAL));
            source.setText(board.map(Board::description).orElse("Choose a listed material, or type any permittivity."));
        });
        return Widgets.column(
                Widgets.captioned(
                        "Material",
                        "A common board or ceramic, with its maker's typical values.",
                        Widgets.withId(list, "material-" + Names.of(assumption))),
                field(assumption),
                source);
    }
}
