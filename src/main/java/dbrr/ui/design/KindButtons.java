package dbrr.ui.design;

import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Antenna;
import dbrr.text.Names;
import dbrr.ui.session.KindSwitch;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** The row of buttons that chooses the kind of antenna. */
final class KindButtons extends HBox {
    private final Session session;
    private final ToggleGroup group = new ToggleGroup();
    private boolean showing;

    KindButtons(Session session) {
        this.session = session;
        getStyleClass().addAll("segments", "kinds");
        for (Antenna.Kind kind : Antenna.Kind.values()) {
            ToggleButton button = Widgets.explained(
                    new ToggleButton(AntennaDescription.title(kind)),
                    AntennaDescription.meaning(kind) + " Each kind comes back as you left it.");
            button.setId("kind-" + Names.of(kind));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setUserData(kind);
            button.setToggleGroup(group);
            getChildren().add(Widgets.growing(button));
        }
        group.selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                display();
            } else if (!showing) {
                new KindSwitch(session).switchTo((Antenna.Kind) now.getUserData(), this::display);
            }
        });
        session.watchAtReadingPace(project -> display());
    }

    private void display() {
        Antenna.Kind present = session.workspace().design().antenna().kind();
        showing = true;
        group.getToggles().stream()
                .filter(toggle -> present.equals(toggle.getUserData()))
                .forEach(group::selectToggle);
        showing = false;
    }
}
