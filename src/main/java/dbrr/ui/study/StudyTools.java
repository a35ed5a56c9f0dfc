package dbrr.ui.study;

import dbrr.plot.PlotView;
import dbrr.plot.study.TradeOffView;
import dbrr.report.PlottedFigure;
import dbrr.report.study.TradeOff;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Segments;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The controls above the two plots of the Study tab. They take as few rows as the width allows. */
public final class StudyTools {
    static final String STYLESHEET =
            Objects.requireNonNull(StudyTools.class.getResource("study.css")).toExternalForm();

    private StudyTools() {}

    /** Returns the header of a view, with a button at the end of its first row, if the view is of the Study tab. */
    public static Optional<Node> header(Session session, PlotView view, Region button) {
        if (view != PlotView.STUDY && view != PlotView.TRADE_OFF) {
            return Optional.empty();
        }
        FlowPane tools = Widgets.styled(new FlowPane(), "study-tools");
        // Each of the two plots has its own pair of buttons, in which its own is always the selected one.
        Segments<PlotView> plots = new Segments<>(session.settings()::reveal);
        plots.add(
                PlotView.STUDY,
                view.id() + "-to-study",
                "This antenna",
                "Plot figures against one parameter of the present antenna.");
        plots.add(
                PlotView.TRADE_OFF,
                view.id() + "-to-trade-off",
                "All kinds",
                "Set every kind of antenna side by side at this frequency, to see what a narrower beam costs.");
        plots.display(view);
        session.settings().tab.subscribe(() -> Platform.runLater(() -> plots.display(view)));
        tools.getChildren().add(plots);
        tools.getChildren()
                .addAll(view == PlotView.STUDY ? new ParameterTools(session).nodes() : tradeOffTools(session));
        button.setMinWidth(Region.USE_PREF_SIZE);
        HBox header = Widgets.styled(new HBox(Widgets.growing(tools), button), "study-header");
        header.getStylesheets().add(STYLESHEET);
        return Optional.of(header);
    }

    private static List<Node> tradeOffTools(Session session) {
        Property<List<PlottedFigure>> figures = session.settings().property(TradeOffView.FIGURES);
        FigureMenu menu = new FigureMenu(TradeOff.FIGURES, TradeOff.FIGURES.size(), figures::setValue);
        figures.subscribe(menu::display);
        Supplier<AssumptionsDialog> dialog = Widgets.builtOnce(
                () -> new AssumptionsDialog(session, menu.getScene().getWindow()));
        Button assumptions = Widgets.button(
                "Assumptions…",
                "See and change each curve's material, wire or board.",
                () -> dialog.get().show());
        return List.of(Widgets.withId(menu, "trade-off-figures"), Widgets.withId(assumptions, "trade-off-assumptions"));
    }
}
