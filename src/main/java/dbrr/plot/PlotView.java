package dbrr.plot;

import dbrr.plot.diameter.DiameterView;
import dbrr.plot.dispersion.DispersionView;
import dbrr.plot.field.FieldView;
import dbrr.plot.frequency.FrequencyView;
import dbrr.plot.map.MapView;
import dbrr.plot.pattern.PatternView;
import dbrr.plot.pattern3d.Pattern3dView;
import dbrr.plot.poles.PolesView;
import dbrr.plot.study.StudyView;
import dbrr.plot.study.TradeOffView;
import dbrr.plot.view.View;
import dbrr.solver.input.InvalidInputException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The views. A constant here puts a view in the window, its menus, the export dialog and the {@code plot} command. */
public enum PlotView {
    MAP(new MapView()),
    DISPERSION(new DispersionView()),
    PATTERN(new PatternView()),
    THREE_D(new Pattern3dView()),
    FREQUENCY(new FrequencyView()),
    POLES(new PolesView()),
    FIELD(new FieldView()),
    DIAMETER(new DiameterView()),
    STUDY(new StudyView()),
    TRADE_OFF(new TradeOffView());

    @SuppressWarnings("ImmutableEnumChecker") // A view is immutable.
    private final View<?> view;

    PlotView(View<?> view) {
        this.view = view;
    }

    /** The view with this {@link #id()}, in any letter case. */
    public static PlotView named(String id) {
        for (PlotView view : values()) {
            if (view.id().equalsIgnoreCase(id.strip())) {
                return view;
            }
        }
        String known = Arrays.stream(values()).map(PlotView::id).collect(Collectors.joining(", "));
        throw new InvalidInputException("There is no view \"" + id + "\". The views are " + known + ".");
    }

    public View<?> definition() {
        return view;
    }

    /** The name in commands and files. */
    public String id() {
        return view.id();
    }

    public String title() {
        return view.title();
    }
}
