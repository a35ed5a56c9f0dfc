package dbrr.ui.learn;

import static dbrr.ui.model.Panel.CONTROLS;
import static dbrr.ui.model.Panel.DISPERSION;
import static dbrr.ui.model.Panel.FIELD;
import static dbrr.ui.model.Panel.FIGURES;
import static dbrr.ui.model.Panel.TABS;

import dbrr.plot.PlotView;
import dbrr.plot.field.FieldView;
import dbrr.plot.study.TradeOffView;
import dbrr.report.PlottedFigure;
import dbrr.report.study.TradeOff;
import dbrr.ui.model.Panel;
import dbrr.ui.model.ViewSettings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** The steps of the guided tour. The moving field is in all but the last, and each brings in at most one new panel. */
public enum TourStep {
    GROUND("A dipole over a bare ground", "pane-field", PlotView.PATTERN, FIELD),
    SLAB("Add the slab", "pane-field", PlotView.PATTERN, FIELD, CONTROLS),
    LEAK("A slow leak makes a narrow beam", "pane-pattern", PlotView.PATTERN, FIELD, CONTROLS, TABS),
    LINE("The slab is a shorted transmission line", "sketch", PlotView.PATTERN, FIELD, CONTROLS, TABS),
    RESONANCE("At resonance β equals α", "pane-dispersion", PlotView.PATTERN, FIELD, CONTROLS, TABS, DISPERSION),
    CONE("A thicker slab makes a cone", "pane-field", PlotView.PATTERN, FIELD, CONTROLS, TABS, DISPERSION),

    MAP("Which materials work", "pane-map", PlotView.PATTERN, FIELD, CONTROLS, TABS, Panel.MAP),
    BANDS("What the four bands mean", "pane-map", PlotView.PATTERN, FIELD, CONTROLS, TABS, Panel.MAP),
    SOURCE("Which source to use", "sketch", PlotView.FREQUENCY, FIELD, CONTROLS, TABS, FIGURES),
    LIMITS("Where the DBRR misleads", "pane-pattern", PlotView.PATTERN, FIELD, CONTROLS, TABS, Panel.MAP),
    BAND("The price is bandwidth", "pane-frequency", PlotView.FREQUENCY, FIELD, CONTROLS, TABS),
    SIZE("How large it is", "pane-diameter", PlotView.DIAMETER, FIELD, CONTROLS, TABS),
    RINGS("The lower lobe needs magnetic resonators", "pane-frequency", PlotView.FREQUENCY, FIELD, CONTROLS, TABS),
    WIRES("An ENZ slab can be made of wires", "pane-field", PlotView.PATTERN, FIELD, CONTROLS, TABS, FIGURES),
    TRADE_OFF(
            "What a narrow beam costs, and when to choose this antenna",
            "pane-trade-off",
            PlotView.TRADE_OFF,
            CONTROLS,
            TABS);

    /** Wavelengths to each side: enough for the wider of the two lit areas that the first steps compare. */
    private static final double COMPARED_HALF_WIDTH = 12;

    /** The magnetic dipole's beam about fills a colour scale that ends here; see {@link FieldView#HELD_LEVEL}. */
    private static final double COMPARED_LEVEL = 0.25;

    private final String title;
    private final String targetId;
    private final PlotView tab;

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf is immutable.
    private final Set<Panel> panels;

    TourStep(String title, String targetId, PlotView tab, Panel... panels) {
        this.title = title;
        this.targetId = targetId;
        this.tab = tab;
        this.panels = Set.copyOf(List.of(panels));
    }

    public String title() {
        return title;
    }

    /** The id of the node that the step points at. */
    public String targetId() {
        return targetId;
    }

    PlotView tab() {
        return tab;
    }

    /**
     * Gives the plots the settings that this step's words rely on. Scales that followed the design would make a wider field
     * look narrower, stretch a cone's angle, and make a weak source as bright as a strong one.
     */
    void arrange(ViewSettings settings) {
        if (Set.of(SLAB, LEAK, LINE, RESONANCE, CONE, SOURCE, LIMITS, BAND, RINGS)
                .contains(this)) {
            settings.property(FieldView.HELD_HALF_WIDTH).setValue(OptionalDouble.of(COMPARED_HALF_WIDTH));
        }
        if (this == TRADE_OFF) {
            settings.property(TradeOffView.FIGURES)
                    .setValue(List.of(TradeOff.BANDWIDTH, TradeOff.DIAMETER, PlottedFigure.THICKNESS));
        }
        if (this == SOURCE) {
            settings.property(FieldView.HELD_LEVEL).setValue(OptionalDouble.of(COMPARED_LEVEL));
        }
    }

    public Set<Panel> panels() {
        return panels;
    }

    /** Solves for the step's numbers, so it is not for the JavaFX thread. */
    public Lesson lesson() {
        return switch (this) {
            case GROUND -> Lessons.ground();
            case SLAB -> Lessons.slab();
            case LEAK -> Lessons.leak();
            case LINE -> Lessons.line();
            case RESONANCE -> Lessons.resonance();
            case CONE -> Lessons.cone();

            case MAP -> Lessons.map();
            case BANDS -> Lessons.bands();
            case SOURCE -> Lessons.source();
            case LIMITS -> Lessons.limits();
            case BAND -> Lessons.band();
            case SIZE -> Lessons.size();
            case RINGS -> Lessons.rings();
            case WIRES -> Lessons.wires();
            case TRADE_OFF -> Lessons.tradeOff();
        };
    }
}
