package dbrr.ui.design;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dbrr.solver.Design;
import dbrr.text.DiameterText;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.model.Session;
import dbrr.ui.model.WireEdits;
import dbrr.ui.model.Workspace;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Notices;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The controls that set the design, down the left of the window. It shows those of one structure at a time. */
public final class DesignPanel extends VBox {
    private static final PseudoClass WIRES = PseudoClass.getPseudoClass("wires");

    private final WireEdits wireEdits;
    private final Workspace workspace;
    private final Notices notices;
    private final DesignFields fields;

    /** @param findDesign opens the search from a specification */
    public DesignPanel(Session session, MaterialImport materials, Runnable findDesign) {
        workspace = session.workspace();
        notices = session.notices();
        getStyleClass().addAll("column", "design-panel");
        wireEdits = new WireEdits(session);
        fields = new DesignFields(workspace);
        ThicknessControls thickness = new ThicknessControls(session, fields);
        SourceControls source = new SourceControls(session, fields);
        MaterialControls material = new MaterialControls(session);
        fields.onDisplay(design -> material.display());
        Node wireSlot = wireSlot(session);
        Button find = Widgets.button(
                "Find a design…", "List designs that reach a given directivity at a given frequency.", findDesign);
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.label("Design", "heading"),
                                new Spacer(),
                                Widgets.withId(Widgets.styled(find, Styles.FLAT, Styles.ACCENT), "find")),
                        new StructureLink(session),
                        forSlab(material),
                        wireSlot,
                        forSlab(thickness.ratio(session.results())),
                        stayOnResonance(),
                        forSlab(thickness.length()),
                        frequency(),
                        diameter(),
                        forSlab(source.kind()),
                        source.height(),
                        forSlab(new MaterialFold(session, materials)),
                        new SlabSketch(session));
        // Only the sketch may give up height. Labels that did would cut their text short.
        for (Node child : getChildren()) {
            if (child instanceof Region part && !(part instanceof SlabSketch)) {
                part.setMinHeight(USE_PREF_SIZE);
            }
        }
        workspace.watch(project -> fields.display());
        // A slider that was dragged to a refused value goes back to the design's.
        workspace.draggingProperty().addListener((property, before, dragging) -> fields.display());
    }

    /** A scroll pane asks with no width, at which the notes would count as one line each and be cut with no bar. */
    @Override
    protected double computeMinHeight(double width) {
        return super.computeMinHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
    }

    private Node forSlab(Node control) {
        fields.onDisplay(design -> Widgets.setShown(control, design.wires().isEmpty()));
        return control;
    }

    /** The wires' controls are built when they are first wanted, which keeps the start quick. */
    private Node wireSlot(Session session) {
        VBox slot = new VBox();
        fields.onDisplay(design -> {
            boolean wired = design.wires().isPresent();
            if (wired && slot.getChildren().isEmpty()) {
                slot.getChildren().add(new WireControls(session));
            }
            slot.getChildren().forEach(controls -> ((WireControls) controls).display());
            Widgets.setShown(slot, wired);
            pseudoClassStateChanged(WIRES, wired);
        });
        return slot;
    }

    private Node stayOnResonance() {
        CheckBox box = Widgets.explained(
                new CheckBox("Stay on resonance"),
                "Keeps the first resonance and the source that it enhances as the material changes: λ₁/2 with an"
                        + " electric dipole where η ≥ 1, and λ₁/4 with a magnetic dipole where η < 1."
                        + " For wires it tunes the period, or the height of a single grid."
                        + " Setting by hand what it chooses releases it.");
        box.setOnAction(event -> {
            if (fields.isWired()) {
                wireEdits.setStayOnResonance(box.isSelected(), refusal -> {
                    if (!refusal.isEmpty()) {
                        notices.refuse(refusal);
                    }
                    fields.display();
                });
            } else {
                notices.attempt(() -> workspace.setStayOnResonance(box.isSelected()));
                fields.display();
            }
        });
        fields.onDisplay(design -> {
            box.setSelected(workspace.project().stayOnResonance());
            box.setDisable(design.index().isEmpty() && design.wires().isEmpty());
        });
        return Widgets.withId(box, "stay");
    }

    private Node diameter() {
        EntryField field = fields.entry(
                "diameter",
                "Diameter d",
                "The antenna's diameter, as a length or in wavelengths: 200 mm, 12 λ0. It can be dragged on the Size"
                        + " tab too. Leave it empty for an infinite antenna.",
                text -> workspace.setDiameter(DiameterText.parse(
                        text,
                        workspace.design(),
                        length -> Numbers.lengthMetres(length, diameterUnit(workspace.design())))));
        field.setPrompt("infinite");
        fields.onDisplay(design -> design.diameterMetres()
                .ifPresentOrElse(
                        metres -> field.display(metres, diameterUnit(design)),
                        () -> field.display("", diameterUnit(design).symbol())));
        return field;
    }

    /** With no diameter yet, the unit that suits a few wavelengths. */
    private static Unit diameterUnit(Design design) {
        return Unit.forLength(design.diameterMetres().orElse(3 * design.wavelengthMetres()));
    }

    private Node frequency() {
        EntryField field = EntryField.answeredLater(
                "frequency",
                "Frequency f",
                "The design frequency. Any unit may be typed: 900 MHz. Of a slab's h and h/λ₁, the one that was set last stays.",
                this::enterFrequency,
                fields::display);
        fields.onDisplay(design -> field.display(design.frequencyHz(), Unit.forFrequency(design.frequencyHz())));
        return field;
    }

    private void enterFrequency(String text, Consumer<String> done) {
        double hertz =
                Numbers.frequencyHz(text, Unit.forFrequency(workspace.design().frequencyHz()));
        if (fields.isWired()) {
            wireEdits.setFrequency(
                    hertz, project -> EntryField.distance(project.design().frequencyHz(), hertz), done);
        } else {
            fields.adjust(
                    "frequency", Design::frequencyHz, hertz, () -> workspace.edit(next -> next.frequencyHz(hertz)));
            done.accept("");
        }
    }
}
