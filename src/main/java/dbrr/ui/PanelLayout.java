package dbrr.ui;

import dbrr.plot.PlotView;
import dbrr.ui.figures.FiguresPanel;
import dbrr.ui.files.Preferences;
import dbrr.ui.model.Panel;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.plots.PlotBoard;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Split;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Lays out the controls and two columns of plots, and shows only the panels that the settings ask for. */
final class PanelLayout extends HBox {

    /** The map's column is the wider one. It is wide enough for the square that the window's height allows. */
    private static final double MAP_COLUMN_SHARE = 0.56;

    private final PlotBoard board;
    private final Node controls;
    private final Region map;
    private final Region figures;
    private final Region tabs;
    private final Region dispersionOrPage;
    private final MapColumn middle;
    private final Split right;
    private final Split columns;

    /** @param notice the strip below, whose coming and going must not move the map */
    PanelLayout(
            Session session,
            PlotBoard board,
            Node controls,
            FiguresPanel figures,
            Region notice,
            Preferences preferences) {
        this.board = board;
        this.controls = controls;
        this.figures = figures;
        tabs = board.tabs();
        map = new MapPanel(session, board.slot(PlotView.MAP));
        middle = new MapColumn(session, map, figures, notice);
        ViewSettings settings = session.settings();
        // Under the map, a page of detail would have room for a few rows only, and would shrink the map.
        Node dispersion = board.slot(PlotView.DISPERSION);
        dispersion.visibleProperty().bind(settings.page.isEqualTo(ViewSettings.Page.CLOSED));
        figures.pages().visibleProperty().bind(dispersion.visibleProperty().not());
        dispersionOrPage = new StackPane(dispersion, figures.pages());
        right = new Split(Orientation.VERTICAL, dispersionOrPage, tabs, 0.46);
        columns = new Split(Orientation.HORIZONTAL, middle, right, MAP_COLUMN_SHARE);
        Map.of("dispersion", right, "columns", columns).forEach((name, split) -> {
            preferences.keepNumber("divider." + name, split.positionProperty());
            session.workspace().touringProperty().addListener((property, before, now) -> split.setTemporary(now));
        });
        getChildren().addAll(controls, Widgets.growing(columns));
        settings.panels.subscribe(() -> arrange(settings));
        settings.page.subscribe(() -> arrange(settings));
    }

    private void arrange(ViewSettings settings) {
        Set<Panel> panels = settings.panels.get();
        List<Region> inMiddle = new ArrayList<>();
        List<Region> onRight = new ArrayList<>();
        if (panels.contains(Panel.MAP)) {
            inMiddle.add(map);
        }
        if (panels.contains(Panel.FIELD)) {
            (panels.contains(Panel.MAP) ? onRight : inMiddle).add(board.fieldPanel());
        }
        if (panels.contains(Panel.FIGURES)) {
            inMiddle.add(figures);
        }
        if (panels.contains(Panel.DISPERSION) || settings.page.get() != ViewSettings.Page.CLOSED) {
            onRight.add(dispersionOrPage);
        }
        if (panels.contains(Panel.TABS)) {
            onRight.add(tabs);
        }
        Widgets.setShown(controls, panels.contains(Panel.CONTROLS));
        // The field may be changing columns, and must leave one before it joins the other.
        right.getItems().retainAll(onRight);
        middle.show(inMiddle);
        right.show(onRight);
        columns.show(
                onRight.isEmpty() ? List.of(middle) : inMiddle.isEmpty() ? List.of(right) : List.of(middle, right));
    }
}
