package dbrr.ui.design;

import dbrr.solver.Antenna;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.session.Session;
import javafx.scene.layout.VBox;

/** The controls of one kind of antenna, which stand at the top of the design panel while the design is of that kind. */
abstract class AntennaControls extends VBox {
    AntennaControls() {
        getStyleClass().addAll("controls", "antenna-controls");
    }

    static AntennaControls of(Antenna.Kind kind, Session session, MaterialImport materials) {
        return switch (kind) {
            case SLAB -> new MaterialControls(session);
            case WIRES -> new WireControls(session);
            case STACK -> new StackControls(session, materials);
        };
    }

    /** Shows the workspace's design, which is of this kind. */
    abstract void display();
}
