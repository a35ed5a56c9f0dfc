package dbrr.report.compare;

import dbrr.report.FigureOfMerit;
import dbrr.report.Listing;
import dbrr.report.Reading;
import dbrr.report.compliance.ToleranceReport;
import dbrr.report.kind.AntennaDescription;
import dbrr.report.kind.DesignProperty;
import dbrr.solver.Design;
import dbrr.solver.design.Drift;
import dbrr.solver.design.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Several designs and their figures, lined up.
 *
 * @param lines the properties, then the figures, leaving out any that applies to none of the designs
 * @param csv each design's exact values by column
 */
public record Comparison(List<String> names, List<Design> designs, List<Line> lines, List<Map<String, Object>> csv) {
    public static final Comparison EMPTY = new Comparison(List.of(), List.of(), List.of(), List.of());

    /** The name of the present design beside its pins. */
    public static final String CURRENT = "Current";

    /**
     * The CSV's first columns, which keep their places because scripts may count them. Those of newer figures follow,
     * and last any that a kind of antenna adds.
     */
    private static final List<String> RELEASED_COLUMNS = List.of("""
            name eps_r_re eps_r_im mu_r_re mu_r_im frequency_hz thickness_m source directivity_dbi enhancement bandwidth
            radiation_efficiency beamwidth_e_deg beamwidth_h_deg eps_r_model mu_r_model eps_z_re eps_z_im eps_z_model
            mu_z_re mu_z_im mu_z_model wire_layers wire_period_m wire_radius_m wire_spacing_m wire_first_m
            wire_conductivity_s_per_m h_over_lambda1 source_height diameter_m disc_directivity_dbi disc_beamwidth_e_deg
            disc_beamwidth_h_deg needed_diameter_m beta_tm beta_te alpha_tm alpha_te passive_bandwidth band_peak_hz
            gain_dbi broadside_loss_db index impedance""".split("\\s"));

    /** One property or figure, with a cell for each design. A property has no definition. */
    public record Line(String title, String definition, List<String> cells) {}

    /** Lines up designs under the names that the user gave them. */
    public static Comparison of(List<String> names, List<Solution> solutions) {
        return of(names, solutions, titles(solutions), Listing.COMPARISON);
    }

    /** Returns the titles of every design's properties: those of the antennas, kind by kind, and then the common ones. */
    private static List<String> titles(List<Solution> solutions) {
        List<Design> designs = solutions.stream()
                .map(Solution::design)
                .sorted(Comparator.comparing(design -> design.antenna().kind()))
                .toList();
        return Stream.concat(
                        designs.stream()
                                .map(design -> AntennaDescription.of(design).properties()),
                        designs.stream().map(DesignProperty::common))
                .flatMap(List::stream)
                .map(DesignProperty::title)
                .distinct()
                .toList();
    }

    static Comparison of(List<String> names, List<Solution> solutions, List<String> properties, Listing listing) {
        List<Design> designs = solutions.stream().map(Solution::design).toList();
        List<Line> lines = new ArrayList<>();
        List<Map<String, Object>> csv = names.stream().map(Comparison::startRow).toList();
        List<List<DesignProperty>> rows =
                designs.stream().map(DesignProperty::of).toList();
        for (String title : properties) {
            List<DesignProperty> cells = rows.stream()
                    .map(own -> own.stream()
                            .filter(row -> row.title().equals(title))
                            .findAny()
                            .orElse(new DesignProperty(title, "–", false)))
                    .toList();
            if (cells.stream().anyMatch(DesignProperty::isOwn)) {
                lines.add(new Line(
                        title, "", cells.stream().map(DesignProperty::text).toList()));
            }
        }
        Map<String, Line> figures = new LinkedHashMap<>();
        for (FigureOfMerit figure : FigureOfMerit.in(listing)) {
            List<Reading> readings = solutions.stream().map(figure::read).toList();
            if (readings.stream().anyMatch(Reading::applies)) {
                figures.put(figure.title(), line(figure, readings, figures.get(figure.title())));
            }
            IntStream.range(0, csv.size())
                    .forEach(i -> csv.get(i).putAll(readings.get(i).csv()));
        }
        lines.addAll(figures.values());
        for (int i = 0; i < designs.size(); i++) {
            for (Map.Entry<String, Object> cell :
                    DesignProperty.columns(designs.get(i)).entrySet()) {
                put(csv, i, cell.getKey(), cell.getValue());
            }
        }
        return new Comparison(List.copyOf(names), designs, List.copyOf(lines), csv);
    }

    /** A disc's full solution has the same titles as its estimate, and takes the estimate's place in that line. */
    private static Line line(FigureOfMerit figure, List<Reading> readings, @Nullable Line earlier) {
        List<String> cells = IntStream.range(0, readings.size())
                .mapToObj(i -> earlier == null || readings.get(i).applies()
                        ? readings.get(i).text()
                        : earlier.cells().get(i))
                .toList();
        return new Line(
                figure.title(), (earlier == null ? "" : earlier.definition() + "\n") + figure.definition(), cells);
    }

    /** Sets one design's cell. The other designs get an empty cell in that column, unless they have one of their own. */
    private static void put(List<Map<String, Object>> rows, int design, String column, Object value) {
        rows.forEach(row -> row.putIfAbsent(column, Double.NaN));
        rows.get(design).put(column, value);
    }

    private static Map<String, Object> startRow(String name) {
        Map<String, Object> row = new LinkedHashMap<>();
        RELEASED_COLUMNS.forEach(column -> row.put(column, Double.NaN));
        row.put("name", name);
        return row;
    }

    /**
     * Adds a line and two CSV columns for each tolerance that any of the designs has.
     *
     * @param reports one for each design, in order
     */
    public Comparison withTolerances(List<ToleranceReport> reports) {
        Map<String, List<String>> cells = new LinkedHashMap<>();
        List<Map<String, Object>> rows =
                csv.stream().<Map<String, Object>>map(LinkedHashMap::new).toList();
        for (int i = 0; i < reports.size(); i++) {
            for (ToleranceReport.DriftLine line : reports.get(i).drifts()) {
                cells.computeIfAbsent(line.title(), title -> new ArrayList<>(Collections.nCopies(reports.size(), "–")))
                        .set(i, line.down().equals(line.up()) ? line.down() : line.down() + ", " + line.up());
                String column = "tolerance_" + line.key().replaceAll("\\W", "_");
                put(rows, i, column + "_down", fraction(line, Drift::down));
                put(rows, i, column + "_up", fraction(line, Drift::up));
            }
        }
        List<Line> all = new ArrayList<>(lines);
        cells.forEach((title, texts) ->
                all.add(new Line("−3 dB tolerance: " + title, ToleranceReport.HALF_POWER_MEANING, List.copyOf(texts))));
        return new Comparison(names, designs, List.copyOf(all), rows);
    }

    private static double fraction(ToleranceReport.DriftLine line, Function<Drift, OptionalDouble> side) {
        return line.drift().map(side).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    }

    public List<String> csvHeader() {
        return csv.isEmpty() ? RELEASED_COLUMNS : List.copyOf(csv.get(0).keySet());
    }

    public List<List<Object>> csvRows() {
        return csv.stream().map(row -> List.copyOf(row.values())).toList();
    }
}
