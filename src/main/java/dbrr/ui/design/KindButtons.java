package dbrr.ui.design;

import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Antenna;
import dbrr.text.Names;
import dbrr.ui.model.KindSwitch;
import dbrr.ui.model.Session;
import dbrr.ui.widget.Widgets;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** The row of buttons that chooses the kind of antenna. */
final class KindButtons extends HBox {
    private final Session session;

    KindButtons(Session session) {
        this.session = session;
        getStyleClass().addAll("segments", "kinds");
        for (Antenna.Kind kind : Antenna.Kind.values()) {
            ToggleButton button = Widgets.explained(
                    new ToggleButton(AntennaDescription.title(kind)),
                    AntennaDescription.meaning(kind) + " Each kind comes back as you left it.");
            button.setId("kind-" + Names.of(kind));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> {
                display();
                new KindSwitch(session).switchTo(kind, this::display);
            });
            getChildren().add(Widgets.growing(button));
        }
        session.workspace().watch(project -> display());
    }

    private void display() {
        Antenna.Kind present = session.workspace().design().antenna().kind();
        Antenna.Kind[] kinds = Antenna.Kind.values();
        for (int i = 0; i < kinds.length; i++) {
            ((ToggleButton) getChildren().get(i)).setSelected(kinds[i] == present);
        }
    }
}
