package dbrr.ui.design;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.text.DiameterText;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.KindSwitch;
import dbrr.ui.session.Session;
import dbrr.ui.sketch.SlabSketch;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Segments;
import dbrr.ui.widget.Widgets;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The controls that set the design, down the left of the window. It shows those of one kind of antenna at a time. */
public final class DesignPanel extends VBox {

    private final DesignEdits edits;
    private final Workspace workspace;

    private final DesignFields fields;

    /** @param findDesign opens the search from a specification */
    public DesignPanel(Session session, MaterialImport materials, Runnable findDesign) {
        workspace = session.workspace();

        getStyleClass().addAll("column", "design-panel");
        edits = new DesignEdits(session);
        fields = new DesignFields(session);
        ThicknessControls thickness = new ThicknessControls(session, fields);
        SourceControls source = new SourceControls(session, fields);

        Button find = Widgets.button(
                "Find a design…", "List designs that reach a given directivity at a given frequency.", findDesign);
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.label("Design", "heading"),
                                new Spacer(),
                                Widgets.withId(Widgets.styled(find, Styles.FLAT, Styles.ACCENT), "find")),
                        kindButtons(session),
                        antennaControls(session, materials),
                        forSlab(thickness.ratio(session.results())),
                        stayOnResonance(),
                        forSlab(thickness.length()),
                        frequency(),
                        diameter(),
                        shownIf(AntennaDescription::takesMagneticDipole, source.kind()),
                        source.height(),
                        new DipoleFold(session),
                        forSlab(new MaterialFold(session, materials)),
                        new SlabSketch(session));
        // Only the sketch may give up height. Labels that did would cut their text short.
        for (Node child : getChildren()) {
            if (child instanceof Region part && !(part instanceof SlabSketch)) {
                part.setMinHeight(USE_PREF_SIZE);
            }
        }
        session.watchAtReadingPace(project -> fields.display());
        // A slider that was dragged to a refused value goes back to the design's.
        workspace.draggingProperty().addListener((property, before, dragging) -> fields.display());
    }

    /** A scroll pane asks with no width, at which the notes would count as one line each and be cut with no bar. */
    @Override
    protected double computeMinHeight(double width) {
        return super.computeMinHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
    }

    private Node kindButtons(Session session) {
        Segments<Antenna.Kind> buttons =
                new Segments<>(kind -> new KindSwitch(session).switchTo(kind, fields::display));
        for (Antenna.Kind kind : Antenna.Kind.values()) {
            buttons.add(
                    kind,
                    "kind-" + Names.of(kind),
                    AntennaDescription.title(kind),
                    AntennaDescription.meaning(kind) + " Each kind comes back as you left it.");
        }
        fields.onDisplay(design -> buttons.display(design.antenna().kind()));
        return Widgets.styled(buttons, "kinds");
    }

    private Node forSlab(Node control) {
        return shownIf(AntennaDescription::isUniform, control);
    }

    private Node shownIf(Predicate<AntennaDescription> applies, Node control) {
        fields.onDisplay(design -> Widgets.setShown(control, applies.test(AntennaDescription.of(design))));
        return control;
    }

    /** A kind's controls are built when they are first wanted, which keeps the start quick. */
    private Node antennaControls(Session session, MaterialImport materials) {
        VBox slot = new VBox();
        Map<Antenna.Kind, AntennaControls> built = new EnumMap<>(Antenna.Kind.class);
        fields.onDisplay(design -> {
            Antenna.Kind present = design.antenna().kind();
            built.computeIfAbsent(present, kind -> {
                        AntennaControls controls = AntennaControls.of(kind, session, materials);
                        slot.getChildren().add(controls);
                        return controls;
                    })
                    .display();
            built.forEach((kind, controls) -> Widgets.setShown(controls, kind == present));
        });
        return slot;
    }

    private Node stayOnResonance() {
        CheckBox box = Widgets.explained(
                new CheckBox("Stay on resonance"),
                "Keeps the antenna at its first resonance as you change it. A slab gets h = λ₁/2 with an"
                        + " electric dipole where η ≥ 1, and λ₁/4 with a magnetic dipole where η < 1."
                        + " For wires it tunes the period, or the height of a single grid. For layers it tunes the lowest one."
                        + " The box clears itself if you set one of those by hand.");
        box.setOnAction(event -> edits.setStayOnResonance(box.isSelected(), fields::finished));
        fields.onDisplay(design -> {
            box.setSelected(workspace.project().stayOnResonance());
            box.setDisable(!design.canBeTuned());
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
        EntryField field = fields.entryAnsweredLater(
                "frequency",
                "Frequency f",
                "The design frequency. Any unit may be typed: 900 MHz. A slab keeps its h or its h/λ₁, whichever you set last.",
                this::enterFrequency);
        fields.onDisplay(design -> field.display(design.frequencyHz(), Unit.forFrequency(design.frequencyHz())));
        return field;
    }

    private void enterFrequency(String text, Consumer<String> done) {
        double hertz =
                Numbers.frequencyHz(text, Unit.forFrequency(workspace.design().frequencyHz()));
        edits.set("freq", hertz, other -> EntryField.distance(other.frequencyHz(), hertz), done);
    }
}
