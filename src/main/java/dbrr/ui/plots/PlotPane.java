package dbrr.ui.plots;

import dbrr.plot.PlotView;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewData;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.results.Frame;
import dbrr.ui.results.Results;
import dbrr.ui.results.Slot;
import dbrr.ui.session.PlotEdits;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Outcome;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A plot under its heading and tools. It shows its part of each frame. */
public final class PlotPane<D extends ViewData> extends VBox {
    private static final String SOLVING = "Solving…";

    private final Plot<D> plot;
    private final Class<D> type;
    private final PlotView view;
    private final Results results;
    private @Nullable Outcome<ViewData> shown;

    private PlotPane(Session session, PlotView view, View<D> definition) {
        plot = definition.newPlot(new PlotEdits(session));
        type = definition.dataType();
        this.view = view;
        results = session.results();
        ViewSettings settings = session.settings();
        setId("pane-" + view.id());
        getStyleClass().add("plot-pane");
        getChildren()
                .addAll(
                        PlotHeader.of(view, plot.tools(), session),
                        Widgets.growing(Widgets.withId(plot, "plot-" + view.id())));
        plot.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> settings.active.set(view));
        // A tab pane takes the focus at any press that reaches it, and the arrow keys would then change tabs.
        plot.addEventHandler(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        focusWithinProperty().addListener((property, before, within) -> {
            if (within) {
                settings.active.set(view);
            }
        });
        plot.showMessage(SOLVING);
        results.watch(this::show);
        // The map's ring follows the pointer without waiting for a solve.
        if (view != PlotView.MAP) {
            results.marksStale(plot, Slot.of(view));
        }
    }

    public static PlotPane<?> of(Session session, PlotView view) {
        return new PlotPane<>(session, view, view.definition());
    }

    Plot<D> plot() {
        return plot;
    }

    /** What the plot shows, with its zoom or rotation. */
    Optional<ViewData> data() {
        return plot.data().map(ViewData.class::cast);
    }

    /** Other data, with this plot's zoom or rotation. */
    ViewData adapt(ViewData data) {
        return plot.adapt(type.cast(data));
    }

    private void show(Frame frame) {
        plot.setCancelled(results.wasStopped(Slot.of(view)));
        Outcome<ViewData> outcome = frame.get(Slot.of(view)).orElse(null);
        if (Objects.equals(outcome, shown)) {
            return;
        }
        shown = outcome;
        if (outcome == null) {
            // Out of sight or not solved yet: it must not come back into view with another design's results.
            plot.showMessage(SOLVING);
        } else {
            outcome.deliver(data -> plot.show(type.cast(data)), plot::showMessage);
        }
    }
}
