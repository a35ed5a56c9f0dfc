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

/** Lays out the controls and two columns of plots, and shows only the panels that the settings ask for. */
final class PanelLayout extends HBox {

    /** The map's column is the wider one. It is wide enough for the square that the window's height allows. */
    private static final double MAP_COLUMN_SHARE = 0.56;

    private final PlotBoard board;
    private final Node controls;
    private final Region map;
    private final Region figures;
    private final Region tabs;
    private final Split middle;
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
        middle = new Split(Orientation.VERTICAL, map, figures, Split.FIT_SECOND);
        middle.leastSecondHeightProperty().bind(figures.neededHeightProperty());
        middle.setLentHeight(() -> notice.isManaged() ? notice.getHeight() : 0);
        session.settings().page.subscribe(page -> middle.setLocked(page == ViewSettings.Page.CLOSED));
        right = new Split(Orientation.VERTICAL, board.slot(PlotView.DISPERSION), tabs, 0.46);
        columns = new Split(Orientation.HORIZONTAL, middle, right, MAP_COLUMN_SHARE);
        Map.of("map", middle, "dispersion", right, "columns", columns).forEach((name, split) -> {
            preferences.keepNumber("divider." + name, split.positionProperty());
            session.workspace().touringProperty().addListener((property, before, now) -> split.setTemporary(now));
        });
        getChildren().addAll(controls, Widgets.growing(columns));
        session.settings().panels.addListener((property, before, now) -> arrange(now));
    }

    private void arrange(Set<Panel> panels) {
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
        if (panels.contains(Panel.DISPERSION)) {
            onRight.add(board.slot(PlotView.DISPERSION));
        }
        if (panels.contains(Panel.TABS)) {
            onRight.add(tabs);
        }
        Widgets.setShown(controls, panels.contains(Panel.CONTROLS));
        // The field may be changing columns, and must leave one before it joins the other.
        middle.getItems().retainAll(inMiddle);
        right.show(onRight);
        middle.show(inMiddle);
        columns.show(
                onRight.isEmpty() ? List.of(middle) : inMiddle.isEmpty() ? List.of(right) : List.of(middle, right));
    }
}
