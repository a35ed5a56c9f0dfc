package dbrr.ui.design;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.text.CircuitUnit;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.DipoleMatchEdit;
import dbrr.ui.session.Session;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TitledPane;

/** The fold that gives wires a real dipole, and matches it. Its title says whether they have one. */
final class DipoleFold extends TitledPane {
    private static final String LENGTH = "dipole.length";
    private static final String LINE = "dipole.impedance";

    private final Session session;
    private final DesignEdits edits;
    private final DesignFields controls;

    DipoleFold(Session session) {
        this.session = session;
        edits = new DesignEdits(session);
        controls = new DesignFields(session);
        setId("feed");

        Widgets.explained(this, "A real dipole in place of the point source, which gives S11 and the realised gain.");
        Widgets.fillWhenOpen(this, session.settings().dipoleOpen, this::content);
        session.workspace().watch(project -> display());
    }

    private static Optional<Dipole> dipole(Design design) {
        return design.wires().flatMap(Wires::dipole);
    }

    private void display() {
        Design design = session.workspace().design();
        Widgets.setShown(this, DipoleMatchEdit.appliesTo(design));
        setText(dipole(design)
                .map(own -> "Feed: " + Typeset.length(own.lengthMetres(), 3) + " dipole")
                .orElse("Feed: ideal point source"));

        controls.display();
    }

    private Node content() {
        DipoleMatchEdit match = new DipoleMatchEdit(session);
        Button button = Widgets.withId(Widgets.button("Match", DipoleMatchEdit.MEANING, match::start), "match");
        button.textProperty().bind(match.busyProperty().map(busy -> busy ? "Matching…" : "Match"));
        Hyperlink remove = Widgets.link(
                "remove-dipole", "Remove", "Go back to the point source.", () -> remove(controls::finished));
        EntryField length = controls.entryAnsweredLater(
                LENGTH,
                "Length",
                "The dipole's length from end to end. Leave it empty for a point source, which has no impedance.",
                this::enterLength);
        length.setPrompt("none");
        EntryField radius = controls.field(
                "dipole.radius",
                "Radius",
                "The radius of the dipole's wire, which is of the same metal as the others.");
        EntryField line = controls.entryAnsweredLater(
                LINE,
                "Line Z₀",
                "The impedance of the line that feeds the dipole, to which S11 and the realised gain refer.",
                this::enterLine);
        controls.onDisplay(LINE, ohms -> line.display(Numbers.text(ohms.value()), "Ω"));
        controls.onDisplay("period", any -> {
            Optional<Dipole> dipole = dipole(session.workspace().design());
            dipole.ifPresentOrElse(
                    own -> length.display(own.lengthMetres(), controls.lengthUnit()),
                    () -> length.display("", controls.lengthUnit().symbol()));
            Stream.of(radius, line, remove).forEach(control -> Widgets.setShown(control, dipole.isPresent()));
        });
        controls.display();
        return Widgets.column(
                Widgets.row(Widgets.styled(button, Styles.ACCENT), new Spacer(), remove), length, radius, line);
    }

    /** A first length makes a dipole of the wires' own radius. */
    private void enterLength(String text, Consumer<String> done) {
        if (text.isBlank()) {
            remove(done);
            return;
        }
        double metres = Numbers.lengthMetres(text, controls.lengthUnit());
        edits.change(
                LENGTH,
                (design, next) -> {
                    Wires wires = design.wires().orElseThrow();
                    next.wires(wires.withDipole(wires.dipole()
                            .map(own -> own.withLengthMetres(metres))
                            .orElseGet(() -> Dipole.of(metres, wires.radiusMetres()))));
                },
                other -> dipole(other)
                        .map(own -> EntryField.distance(own.lengthMetres(), metres))
                        .orElse(1.0),
                done);
    }

    private void enterLine(String text, Consumer<String> done) {
        double ohms = Numbers.hasUnit(text) ? CircuitUnit.OHMS.parse(text) : Numbers.real(text);
        edits.set(LINE, ohms, other -> EntryField.distance(DesignFields.valueIn(other, LINE), ohms), done);
    }

    private void remove(Consumer<String> done) {
        edits.change(
                LENGTH,
                (design, next) -> next.wires(design.wires().orElseThrow().withoutDipole()),
                other -> dipole(other).isEmpty() ? 0 : 1,
                done);
    }
}
