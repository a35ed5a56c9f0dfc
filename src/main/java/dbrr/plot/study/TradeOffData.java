package dbrr.plot.study;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.chart.Plot;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.ViewData;
import dbrr.report.DesignText;
import dbrr.report.PlottedFigure;
import dbrr.report.study.SolvedPoint;
import dbrr.report.study.TradeOff;
import dbrr.report.study.TradeOffKind;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.text.Names;
import dbrr.text.Typeset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The trade-off at the design's frequency, and the figures of it that are drawn.
 *
 * @param marks the present design, and then the pins
 */
public record TradeOffData(
        Design design, TradeOff tradeOff, List<Mark> marks, List<PlottedFigure> figures, Optional<Target> target)
        implements ViewData {
    /** A design that is marked beside the curves, by the figures of its infinite antenna. */
    public record Mark(String name, SolvedPoint point) {
        double dbi() {
            return point.number(TradeOff.DIRECTIVITY_COLUMN);
        }
    }

    /** A design on a kind's curve, which the user can adopt. */
    record Choice(TradeOffKind kind, int dbi, SolvedPoint point) {
        Design design() {
            return point.design().orElseThrow();
        }
    }

    /** Returns the designs that have been found, kind by kind and by rising directivity. */
    Stream<Choice> choices() {
        return Stream.of(TradeOffKind.values())
                .flatMap(kind -> tradeOff.points(kind).entrySet().stream()
                        .map(entry -> new Choice(kind, entry.getKey(), entry.getValue())))
                .filter(choice -> choice.point().design().isPresent());
    }

    /**
     * Returns the choice a step from the present design, along its curve or else among the kinds at its directivity. From a
     * design that is on no curve, it returns the one of the nearest directivity.
     */
    Optional<Choice> neighbour(boolean alongCurve, int step) {
        return choices()
                .filter(each -> each.design().equals(design))
                .findAny()
                .map(from -> {
                    List<Choice> line = choices()
                            .filter(each -> alongCurve ? each.kind() == from.kind() : each.dbi() == from.dbi())
                            .toList();
                    return line.get(Math.max(0, Math.min(line.size() - 1, line.indexOf(from) + step)));
                })
                .or(() -> choices()
                        .min(Comparator.comparingDouble(
                                each -> Math.abs(each.dbi() - marks.get(0).dbi()))));
    }

    @Override
    public String title() {
        return TradeOffView.TITLE;
    }

    @Override
    public boolean isPartial() {
        return !tradeOff.samples().isComplete();
    }

    String frequency() {
        return Typeset.frequency(tradeOff.assumptions().frequencyHz(), 6);
    }

    @Override
    public String description() {
        return FigurePanel.titles(figures) + " against directivity at " + frequency()
                + ", for each kind of antenna at its first resonance.";
    }

    @Override
    public String caption() {
        return captionWithoutDesign() + " This design: " + DesignText.of(design) + ".";
    }

    @Override
    public String captionWithoutDesign() {
        return tradeOff.assumptions().brief();
    }

    @Override
    public List<NamedCurve> namedCurves() {
        List<NamedCurve> kinds = Stream.of(TradeOffKind.values())
                .map(kind -> NamedCurve.of(Names.of(kind), Typeset.capitalised(kind.title()), StudyRole.of(kind)))
                .toList();
        return NamedCurve.withPins(kinds, marks.stream().skip(1).map(Mark::name).toList());
    }

    @Override
    public Set<StyleRole> roles(ChartLook.Part part) {
        return part == ChartLook.Part.DESIGN || part == ChartLook.Part.CURSOR
                ? Set.of(StudyRole.THIS_DESIGN)
                : Set.of();
    }

    @Override
    public TradeOffData withoutPins() {
        return new TradeOffData(design, tradeOff, marks.subList(0, 1), figures, target);
    }

    @Override
    public DataTable table() {
        return new DataTable(TradeOff.csvHeader(), tradeOff.csvRows(any -> List.of()));
    }

    @Override
    public Plot<?> newPlot() {
        return new TradeOffPlot().showing(this);
    }
}
