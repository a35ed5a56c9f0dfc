package dbrr.plot.map;

import dbrr.report.Verdict;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.Source;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/**
 * The line above the map. It says how to use the map, or why a click may disappoint and what to do about it. Its height
 * never changes, so that the map stays still.
 */
final class MapAdvice extends Region {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final String BACK = "Back to resonance";
    private static final String WRONG_SOURCE = "Wrong source.";

    /** In half wavelengths. A slab that reflects little keeps half its power at any thickness, however far off. */
    private static final double NEAR = 0.05;

    private final Label words = new Label();
    private final Button resonance;
    private final Button antenna;
    private final HBox row;

    MapAdvice(Runnable returnToResonance, Runnable showAntenna) {
        setId("map-advice");
        resonance = button(
                "back-to-resonance",
                BACK,
                "Ticks “Stay on resonance”, so that the thickness and the source suit each material that you choose.",
                returnToResonance);
        antenna = button("show-antenna", "Show the antenna", "Draws this antenna to scale.", showAntenna);
        row = new HBox(words, resonance, antenna);
        row.getStyleClass().add("row");
        // As the root of its own layout, the row does not make the window lay itself out when its words change.
        row.setManaged(false);
        getChildren().add(row);
    }

    private static Button button(String id, String text, String help, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setAccessibleHelp(help);
        button.getStyleClass().add("accent");
        button.setMinWidth(USE_PREF_SIZE);
        button.setVisible(false);
        button.managedProperty().bind(button.visibleProperty());
        button.setOnAction(event -> action.run());
        return button;
    }

    void show(MapData data) {
        Optional<String> detuning = detuning(data.design());
        resonance.setText(detuning.equals(Optional.of(WRONG_SOURCE)) ? "Change the source" : BACK);
        resonance.setVisible(detuning.isPresent() && !data.hasNothingToShow());
        antenna.setVisible(data.hasNothingToShow());
        words.pseudoClassStateChanged(WARNING, resonance.isVisible());
        if (resonance.isVisible()) {
            words.setText(detuning.orElseThrow());
        } else if (antenna.isVisible()) {
            words.setText("");
        } else if (data.subject().isLayer()) {
            words.setText("A click moves layer " + data.subject().item() + ".");
        } else {
            words.setText(
                    data.design().media().isEmpty()
                            ? "A click puts a slab in place of the "
                                    + AntennaDescription.of(data.design()).noun() + "."
                            : "Click in the DBRR for a narrow beam.");
        }
    }

    /** How a slab departs from what the map describes, which is its first resonance with the matching source. */
    private static Optional<String> detuning(Design design) {
        if (design.hOverLambda1().isEmpty() || MapPoint.of(design).isEmpty()) {
            return Optional.empty();
        }
        double ratio = design.hOverLambda1().getAsDouble();
        double first = design.matchingSource() == Source.ELECTRIC ? 0.5 : 0.25;
        double halfWavesPast = 2 * (ratio - first);
        if (Math.abs(halfWavesPast) > 1e-9) {
            boolean isNear = Math.abs(halfWavesPast) < NEAR && !Verdict.isUnderHalfPower(design);
            boolean isHigher = halfWavesPast > 0.5 && Math.abs(halfWavesPast - Math.rint(halfWavesPast)) < 1e-9;
            return Optional.of(isHigher ? "Higher resonance." : isNear ? "Near resonance." : "Off resonance.");
        }
        return design.source() == design.matchingSource() ? Optional.empty() : Optional.of(WRONG_SOURCE);
    }

    @Override
    protected void layoutChildren() {
        row.resize(getWidth(), getHeight());
    }
}
