package dbrr.ui;

import atlantafx.base.controls.Spacer;
import dbrr.plot.PlotView;
import dbrr.plot.map.MapData;
import dbrr.plot.map.MapView;
import dbrr.report.Headline;
import dbrr.ui.results.Frame;
import dbrr.ui.results.Slot;
import dbrr.ui.session.Session;
import dbrr.ui.sketch.ScaleDrawing;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Outcome;
import java.util.Optional;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The map or, for a design of which the map has nothing to say, the antenna to scale. */
final class MapPanel extends StackPane {
    private final Session session;
    private final Node map;
    private final Property<Boolean> mapWanted;
    private @Nullable AntennaPane antenna;

    MapPanel(Session session, Node map) {
        super(map);
        this.session = session;
        this.map = map;
        mapWanted = session.settings().property(MapView.SHOWN_REGARDLESS);
        mapWanted.addListener((property, before, now) -> update());
        session.workspace().draggingProperty().addListener((property, before, now) -> update());
        session.results().watch(frame -> update());
    }

    private void update() {
        session.results().frame().ifPresent(this::show);
    }

    private void show(Frame frame) {
        Optional<MapData> blank = frame.get(Slot.of(PlotView.MAP))
                .flatMap(Outcome::value)
                .map(MapData.class::cast)
                .filter(MapData::hasNothingToShow);
        // A drag may cross the border between the two many times.
        if (!session.workspace().draggingProperty().get()) {
            if (blank.isEmpty()) {
                mapWanted.setValue(false);
            }
            map.setVisible(blank.isEmpty() || mapWanted.getValue());
        }
        if (antenna == null && !map.isVisible()) {
            antenna = new AntennaPane();
            antenna.visibleProperty().bind(map.visibleProperty().not());
            getChildren().add(antenna);
        }
        if (antenna != null && antenna.isVisible()) {
            antenna.show(frame, blank.map(MapData::absence).orElse(""));
        }
    }

    private final class AntennaPane extends VBox {
        private final Label reason = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "why-no-map");
        private final ScaleDrawing drawing = new ScaleDrawing();

        AntennaPane() {
            setId("pane-antenna");
            getStyleClass().add("plot-pane");
            Button toMap = Widgets.button(
                    "Show the map", "A click on the map chooses a slab.", () -> mapWanted.setValue(true));
            getChildren()
                    .addAll(
                            Widgets.styled(
                                    Widgets.row(
                                            Widgets.label("The antenna to scale, from the side", "heading"),
                                            new Spacer(),
                                            Widgets.withId(Widgets.styled(toMap, "flat", "accent"), "show-map")),
                                    "plot-header"),
                            reason,
                            Widgets.growing(drawing));
        }

        void show(Frame frame, String whyNoMap) {
            reason.setText(whyNoMap);
            drawing.show(
                    frame.design(),
                    frame.report()
                            .value()
                            .map(report -> report.headline().get(Headline.DIAMETER))
                            .map(Headline.Figure::value)
                            .orElse(Double.NaN));
        }
    }
}
