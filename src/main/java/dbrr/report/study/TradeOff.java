package dbrr.report.study;

import dbrr.report.FigureOfMerit;
import dbrr.report.PlottedFigure;
import dbrr.solver.Design;
import dbrr.text.Names;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each kind of antenna costs in bandwidth and size at each directivity, at one frequency. */
public record TradeOff(Assumptions assumptions, Samples samples) {
    /** Below this the beam is hardly narrower than that of a dipole over the ground, which has about 8 dBi. */
    public static final int LEAST_DBI = 12;

    /** At this every kind has under a tenth of a per cent of bandwidth. */
    public static final int MOST_DBI = 36;

    public static final PlottedFigure BANDWIDTH =
            PlottedFigure.of(FigureOfMerit.BANDWIDTH).only("passive_bandwidth", "Passive bandwidth");
    public static final PlottedFigure DIAMETER = PlottedFigure.of(FigureOfMerit.NEEDED_DIAMETER);

    /** The figures that are traded against the directivity. */
    public static final List<PlottedFigure> FIGURES =
            List.of(BANDWIDTH, PlottedFigure.THICKNESS, DIAMETER, PlottedFigure.of(FigureOfMerit.GAIN));

    public static final String DIRECTIVITY_COLUMN = "directivity_dbi";

    private static final int PER_KIND = MOST_DBI - LEAST_DBI + 1;
    private static final List<TradeOffKind> KINDS = List.of(TradeOffKind.values());

    /** Returns the trade-off with no point solved yet. It has a point at every whole dBi. */
    public static TradeOff of(Assumptions assumptions) {
        return new TradeOff(
                assumptions,
                new Samples(
                        KINDS.size(),
                        PER_KIND,
                        i -> SolvedPoint.attempt(
                                () -> KINDS.get(i / PER_KIND).solve(assumptions, LEAST_DBI + i % PER_KIND))));
    }

    /** Solves one kind's point alone. */
    public static SolvedPoint solve(TradeOffKind kind, Assumptions assumptions, double dbi) {
        return SolvedPoint.attempt(() -> kind.solve(assumptions, dbi));
    }

    public TradeOff with(Samples more) {
        return new TradeOff(assumptions, more);
    }

    /** Returns a kind's points that have been solved, gaps included, by their directivity in dBi. */
    public NavigableMap<Integer, SolvedPoint> points(TradeOffKind kind) {
        NavigableMap<Integer, SolvedPoint> points = new TreeMap<>();
        for (int i = 0; i < PER_KIND; i++) {
            int dbi = LEAST_DBI + i;
            samples.get(KINDS.indexOf(kind) * PER_KIND + i).ifPresent(point -> points.put(dbi, point));
        }
        return points;
    }

    /** Returns a sentence for each kind with what its curve takes as given, and why if it has no design at all. */
    public List<String> statements() {
        return KINDS.stream()
                .map(kind -> {
                    Collection<SolvedPoint> points = points(kind).values();
                    boolean isMissing = points.size() == PER_KIND
                            && points.stream().allMatch(point -> point.design().isEmpty());
                    return Typeset.capitalised(kind.title()) + ": " + kind.assumed(assumptions) + "."
                            + (isMissing
                                    ? " It has no curve. "
                                            + Typeset.symbols(List.copyOf(points)
                                                    .get(PER_KIND / 2)
                                                    .whyMissing())
                                    : "");
                })
                .toList();
    }

    /** Returns a sentence on which kinds do best and worst at the whole dBi nearest to a directivity, if any reach it. */
    public Optional<String> summaryAt(double dbi) {
        int whole = (int) Math.max(LEAST_DBI, Math.min(MOST_DBI, Math.round(dbi)));
        return extremes(whole, BANDWIDTH)
                .flatMap(bands -> extremes(whole, PlottedFigure.THICKNESS)
                        .map(heights ->
                                "At " + whole + " dBi the band runs " + bands + ", and the height " + heights + "."));
    }

    private Optional<String> extremes(int dbi, PlottedFigure figure) {
        NavigableMap<Double, String> ranked = new TreeMap<>();
        for (TradeOffKind kind : KINDS) {
            SolvedPoint point = points(kind).get(dbi);
            if (point == null) {
                return Optional.empty();
            }
            double number = point.number(figure.columns().get(0).name());
            if (!Double.isNaN(number)) {
                ranked.put(number, figure.axisUnit(number).text(number, 3) + " (" + kind.title() + ")");
            }
        }
        return ranked.size() < 2
                ? Optional.empty()
                : Optional.of("from " + ranked.firstEntry().getValue() + " to "
                        + ranked.lastEntry().getValue());
    }

    public static List<String> csvHeader() {
        return Stream.concat(Stream.of("kind"), columns()).toList();
    }

    private static Stream<String> columns() {
        return Stream.concat(
                Stream.of(DIRECTIVITY_COLUMN),
                FIGURES.stream().map(figure -> figure.columns().get(0).name()));
    }

    /** Returns a row for each design that was found, with what a function makes of the design added at its end. */
    public List<List<Object>> csvRows(Function<Design, List<?>> more) {
        List<List<Object>> rows = new ArrayList<>();
        for (TradeOffKind kind : KINDS) {
            for (SolvedPoint point : points(kind).values()) {
                point.design().ifPresent(design -> {
                    List<Object> row = new ArrayList<>(List.of(Names.of(kind)));
                    columns().map(point::number).forEach(row::add);
                    row.addAll(more.apply(design));
                    rows.add(row);
                });
            }
        }
        return rows;
    }
}
