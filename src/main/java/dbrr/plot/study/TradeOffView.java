package dbrr.plot.study;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.export.PrintSize;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.report.PlottedFigure;
import dbrr.report.study.Assumption;
import dbrr.report.study.Assumptions;
import dbrr.report.study.SolvedPoint;
import dbrr.report.study.TradeOff;
import dbrr.solver.Design;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Every kind of antenna side by side, at the design's frequency. It shares the Study tab. */
public final class TradeOffView extends View<TradeOffData> {
    public static final Setting<List<PlottedFigure>> FIGURES = Setting.of(
            List.of(TradeOff.BANDWIDTH, PlottedFigure.THICKNESS),
            given -> given.value(
                    "--figures", text -> StudyView.parseFigures(text, TradeOff.FIGURES, TradeOff.FIGURES.size())),
            new Setting.Option("--figures", "A,B", "Any of bandwidth, thickness, needed-diameter and gain."));

    static final String TITLE = "Trade-off between kinds";

    private static final Map<Assumption, Setting<String>> ASSUMED = new EnumMap<>(Assumption.class);

    static {
        for (Assumption each : Assumption.values()) {
            ASSUMED.put(
                    each,
                    Setting.of(
                            "",
                            given -> given.value(each.option(), each::checked),
                            new Setting.Option(each.option(), "X", each.help())));
        }
    }

    /** Returns the setting that holds an assumption as it was typed, or the empty string for its usual value. */
    public static Setting<String> setting(Assumption assumption) {
        return Objects.requireNonNull(ASSUMED.get(assumption));
    }

    public TradeOffView() {
        super(
                TradeOffData.class,
                "trade-off",
                TITLE,
                "Study",
                "",
                Stream.<Setting<?>>concat(Stream.of(FIGURES, SharedSettings.TARGET), ASSUMED.values().stream())
                        .toList(),
                Set.of(Part.DESIGN, Part.CURSOR, Part.TARGET, Part.PINS));
    }

    @Override
    public boolean isRefinedAtRest() {
        return true;
    }

    @Override
    public double printShape(Design design) {
        return PrintSize.TALL_SHAPE;
    }

    @Override
    public TradeOffData solve(ViewRequest request) {
        Map<Assumption, String> typed = new EnumMap<>(Assumption.class);
        ASSUMED.forEach((assumption, setting) -> typed.put(assumption, request.get(setting)));
        typed.values().removeIf(String::isEmpty);
        Assumptions assumptions = new Assumptions(request.design().frequencyHz(), typed);
        TradeOff tradeOff = request.previous(TradeOffData.class)
                .map(TradeOffData::tradeOff)
                .filter(shown -> shown.assumptions().equals(assumptions))
                .orElseGet(() -> TradeOff.of(assumptions));
        List<TradeOffData.Mark> marks = new ArrayList<>();
        marks.add(new TradeOffData.Mark(
                "this design", SolvedPoint.of(request.solution().get())));
        request.pins().forEach(pin -> marks.add(new TradeOffData.Mark(pin.name(), SolvedPoint.of(pin.solution()))));
        return new TradeOffData(
                request.design(),
                tradeOff.with(StudyView.advance(tradeOff.samples(), request)),
                List.copyOf(marks),
                request.get(FIGURES),
                request.get(SharedSettings.TARGET));
    }

    /** Each point has a budget of its own. */
    @Override
    public TradeOffData solveWithinBudget(ViewRequest request) {
        return solve(request);
    }

    @Override
    public Plot<TradeOffData> newPlot(ViewHost host) {
        TradeOffPlot plot = new TradeOffPlot();
        plot.setOnChosen(host::adopt);
        return plot;
    }
}
