package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.text.material.MaterialModels;
import dbrr.ui.model.Component;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Says that a constant value below 1 cannot hold over a band, and offers the Drude model that has the same value. */
final class PassivityNote extends VBox {
    PassivityNote(Session session) {
        setId("passivity");
        Label text = Widgets.paragraph("", "muted", "small-print");
        Hyperlink offer = Widgets.link(
                "to-drude",
                "Use a Drude model instead",
                "Replaces the constant with a plasma that has the same value at the design frequency. That shows the bandwidth of a real material.",
                () -> session.notices().attempt(() -> toDrude(session.workspace())));
        getChildren().addAll(text, Widgets.styled(offer, "small-print"));
        Runnable display = () -> {
            List<Component> low = constantsBelowOne(session.workspace().design());
            // The tour comes to this in its own time.
            Widgets.setShown(
                    this,
                    !low.isEmpty() && !session.workspace().touringProperty().get());
            text.setText("A passive material cannot keep "
                    + low.stream().map(Component::symbol).collect(Collectors.joining(" or "))
                    + " below 1 over a band. The headline bandwidth allows for that.");
        };
        session.watchAtReadingPace(project -> display.run());
        session.workspace().touringProperty().addListener((property, before, now) -> display.run());
    }

    /** The materials along z do not act at broadside, so they leave the bandwidth alone. */
    private static List<Component> constantsBelowOne(Design design) {
        return Stream.of(Component.EPS, Component.MU)
                .filter(component -> component
                                .own(design)
                                .filter(material -> !material.isDispersive())
                                .isPresent()
                        && component.value(design).getReal() < 1)
                .toList();
    }

    private static void toDrude(Workspace workspace) {
        Design design = workspace.design();
        workspace.edit(next -> constantsBelowOne(design)
                .forEach(component -> component.set(
                        next, MaterialModels.DRUDE.through(component.value(design), design.frequencyHz()))));
    }
}
