package dbrr.ui.design;

import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Notices;
import java.util.List;
import javafx.scene.Node;

/** Makes the controls for the kind of dipole and its height. */
final class SourceControls {
    private final Workspace workspace;
    private final Notices notices;
    private final DesignFields fields;

    SourceControls(Session session, DesignFields fields) {
        workspace = session.workspace();
        notices = session.notices();
        this.fields = fields;
    }

    Node kind() {
        Choice<Source> choice = new Choice<>(
                "Source",
                List.of(Source.values()),
                source -> source == Source.ELECTRIC ? "Electric dipole" : "Magnetic dipole",
                source -> notices.attempt(() -> workspace.choose(
                        "source", project -> project.design().source(), source, () -> setSource(source))));
        fields.onDisplay(design -> choice.display(design.source()));
        return Widgets.captioned(
                "Source",
                "A horizontal electric dipole inside the antenna, such as a short wire, or a magnetic dipole on the"
                        + " ground, such as a slot. Each couples best where its own field is strongest.",
                Widgets.withId(choice, "source"));
    }

    /** Only a slab's resonance depends on its source. */
    private void setSource(Source source) {
        if (AntennaDescription.of(workspace.design()).isUniform()) {
            workspace.override(design -> design.withSource(source));
        } else {
            workspace.edit(next -> next.source(source));
        }
    }

    Node height() {
        EntryField field = fields.entry(
                "height",
                "Dipole at hₛ/h",
                "The electric dipole's height as a fraction of the thickness, above 0 and up to 1, or as a length with its unit."
                        + " It can be dragged in the sketch too. Among wires or layers, leave it empty for the usual place.",
                text -> {
                    if (text.isBlank()
                            && !AntennaDescription.of(workspace.design()).isUniform()) {
                        workspace.choose(
                                Workspace.SOURCE_HEIGHT,
                                project -> project.design().hasDefaultSourceHeight(),
                                true,
                                () -> workspace.edit(Design.Builder::defaultSourceHeight));
                        return;
                    }
                    double height = Numbers.hasUnit(text)
                            ? Numbers.lengthMetres(text) / workspace.design().thicknessMetres()
                            : Numbers.real(text);
                    fields.adjust(
                            Workspace.SOURCE_HEIGHT,
                            Design::sourceHeight,
                            height,
                            () -> workspace.edit(next -> next.sourceHeight(height)));
                });
        fields.onDisplay(design -> {
            boolean electric = design.source() == Source.ELECTRIC;
            field.setDisable(!electric);
            field.setPrompt(
                    design.hasDefaultSourceHeight()
                            ? "auto: " + Typeset.number(design.sourceHeight(), 3)
                            : electric ? "" : "on the ground");
            if (electric && !design.hasDefaultSourceHeight()) {
                field.display(design.sourceHeight());
            } else {
                field.display("");
            }
        });
        return field;
    }
}
