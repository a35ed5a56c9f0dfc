package dbrr.ui.model;

import dbrr.plot.PlotView;
import dbrr.plot.map.MapView;
import dbrr.plot.view.Setting;
import dbrr.plot.view.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the user has chosen to look at. None of it is part of the design, or of undo. */
public final class ViewSettings {
    /** The plots that share the tabbed pane, in order. */
    public static final List<PlotView> TABS = placed(View.Place.TAB);

    /** The pages under the verdict. */
    public enum Page {
        /** None of them, which leaves the room to the map. */
        CLOSED,
        FIGURES,
        TOLERANCES,
        PINS
    }

    public final ObjectProperty<PlotView> tab = new SimpleObjectProperty<>(PlotView.PATTERN);
    public final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CLOSED);
    /** The panels in sight. Only the tour changes them. */
    public final ObjectProperty<Set<Panel>> panels = new SimpleObjectProperty<>(Panel.USUAL);

    /** The plot that fills the window, if any. */
    public final ObjectProperty<Optional<PlotView>> filling = new SimpleObjectProperty<>(Optional.empty());
    /** The plot that had the focus last, on which the shortcuts act. */
    public final ObjectProperty<PlotView> active = new SimpleObjectProperty<>(PlotView.MAP);

    public final BooleanProperty materialOpen = new SimpleBooleanProperty();
    public final BooleanProperty dipoleOpen = new SimpleBooleanProperty();
    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final BooleanProperty largeText = new SimpleBooleanProperty();

    private final Map<Setting<?>, Property<?>> ofViews = new HashMap<>();

    /** Every setting that a view declares. */
    public static List<Setting<?>> declared() {
        return Stream.of(PlotView.values())
                .<Setting<?>>flatMap(view -> view.definition().settings().stream())
                .distinct()
                .toList();
    }

    private static List<PlotView> placed(View.Place place) {
        return Stream.of(PlotView.values())
                .filter(view -> view.definition().place() == place)
                .toList();
    }

    /** The present value of a view's setting. */
    @SuppressWarnings("unchecked")
    public <T> Property<T> property(Setting<T> setting) {
        return (Property<T>) ofViews.computeIfAbsent(setting, key -> new SimpleObjectProperty<>(setting.initial()));
    }

    public Map<Setting<?>, Object> valuesFor(PlotView view) {
        Map<Setting<?>, Object> values = new HashMap<>();
        view.definition()
                .settings()
                .forEach(setting -> values.put(setting, property(setting).getValue()));
        return values;
    }

    public Set<PlotView> visiblePlots() {
        Set<PlotView> views = EnumSet.of(filling.get().orElse(tab.get()));
        if (filling.get().isEmpty()) {
            views.addAll(placed(View.Place.PANE));
            if (isInOwnPanel(PlotView.FIELD)) {
                views.add(PlotView.FIELD);
            }
        }
        return views;
    }

    /** Whether a plot has left its tab for a panel of its own. */
    public boolean isInOwnPanel(PlotView view) {
        return view == PlotView.FIELD && panels.get().contains(Panel.FIELD);
    }

    private Panel panelOf(PlotView view) {
        return switch (view) {
            case MAP -> Panel.MAP;
            case DISPERSION -> Panel.DISPERSION;
            default -> isInOwnPanel(view) ? Panel.FIELD : Panel.TABS;
        };
    }

    /** Brings a plot into sight and makes it the active one. */
    public void reveal(PlotView view) {
        if (!panels.get().contains(panelOf(view))) {
            panels.set(Panel.USUAL);
        }
        if (TABS.contains(view) && !isInOwnPanel(view)) {
            tab.set(view);
        }
        if (filling.get().isPresent()) {
            filling.set(Optional.of(view));
        }
        if (view == PlotView.MAP) {
            property(MapView.SHOWN_REGARDLESS).setValue(true);
        }
        active.set(view);
    }

    /** Lets a plot fill the window, or brings the others back if it does already. */
    public void toggleFilling(PlotView view) {
        boolean fills = filling.get().equals(Optional.of(view));
        reveal(view);
        filling.set(fills ? Optional.empty() : Optional.of(view));
    }

    /** Shows plain plots in the given panels, and returns the action that restores the present choices. */
    public Runnable simplify(Set<Panel> shownPanels, PlotView shownTab) {
        List<Runnable> undo = new ArrayList<>(List.of(
                reset(filling, Optional.empty()),
                reset(tab, shownTab),
                reset(active, PlotView.FIELD),
                reset(panels, shownPanels),
                reset(page, Page.CLOSED),
                reset(MapView.RANGE),
                reset(dipoleOpen, false),
                reset(materialOpen, false)));
        declared().forEach(setting -> undo.add(reset(setting)));
        // The field must be back in its tab before that tab is chosen.
        Collections.reverse(undo);
        return () -> undo.forEach(Runnable::run);
    }

    private <T> Runnable reset(Setting<T> setting) {
        return reset(property(setting), setting.initial());
    }

    private static <T> Runnable reset(Property<T> setting, T plain) {
        T chosen = setting.getValue();
        setting.setValue(plain);
        return () -> setting.setValue(chosen);
    }
}
