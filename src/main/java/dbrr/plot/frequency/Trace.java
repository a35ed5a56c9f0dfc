package dbrr.plot.frequency;

import dbrr.plot.chart.DataTable;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.FullResponse;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.radiation.FrequencyResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One design's curves against frequency: those of its full solution if it has one, or else of its disc's estimate, or
 * else of the infinite antenna.
 *
 * @param referenceHz the frequency at which the same dipole in free space gives 0 dB
 */
record Trace(
        String name,
        StyleRole role,
        Design design,
        FrequencyResponse response,
        Optional<FullResponse> full,
        double referenceHz) {
    private static final List<String> COLUMNS = List.of(
            "frequency_hz",
            "broadside_power_db",
            "directivity_dbi",
            "pin",
            "disc_broadside_power_db",
            "disc_directivity_dbi",
            "full_broadside_power_db",
            "full_directivity_dbi",
            "realised_gain_dbi",
            "s11_db",
            "resistance_ohm",
            "reactance_ohm");

    boolean hasDisc() {
        return full.isPresent()
                || IntStream.range(0, response.size()).anyMatch(i -> !Double.isNaN(response.discPowerDb(i)));
    }

    /** Returns the full solution if it has a dipole. */
    Optional<FullResponse> fed() {
        return full.filter(any -> FullWave.isFed(design));
    }

    /** A response is relative to its own design frequency, and a dipole's free-space power goes as f². */
    private double offsetDb() {
        return 20 * Math.log10(design.frequencyHz() / referenceHz);
    }

    private double powerDb(FullResponse.Point point) {
        return point.powerDb() - 20 * Math.log10(referenceHz);
    }

    Curve power() {
        IntToDoubleFunction level = hasDisc() ? response::discPowerDb : response::powerDb;
        return full.map(solved -> solved.curve(role, this::powerDb))
                .orElseGet(() -> curve(role, i -> level.applyAsDouble(i) + offsetDb()));
    }

    Curve directivity(StyleRole look) {
        return full.map(solved -> solved.curve(look, FullResponse.Point::directivityDbi))
                .orElseGet(() -> curve(look, hasDisc() ? response::discDirectivityDbi : response::directivityDbi));
    }

    Curve curve(StyleRole look, IntToDoubleFunction value) {
        return Curve.of(look, response.size(), response::frequencyHz, value);
    }

    /** Returns each trace's rows in turn, with only the columns that some trace fills. The full solution has rows of its own. */
    static DataTable table(List<Trace> traces) {
        String last = traces.stream().anyMatch(trace -> trace.fed().isPresent())
                ? "reactance_ohm"
                : traces.stream().anyMatch(trace -> trace.full.isPresent())
                        ? "full_directivity_dbi"
                        : traces.stream().anyMatch(Trace::hasDisc) ? "disc_directivity_dbi" : "pin";
        int columns = COLUMNS.indexOf(last) + 1;
        return new DataTable(
                COLUMNS.subList(0, columns),
                traces.stream()
                        .flatMap(Trace::rows)
                        .map(row -> Stream.concat(row.stream(), Stream.generate(() -> Double.NaN))
                                .limit(columns)
                                .toList())
                        .toList());
    }

    private Stream<List<Object>> rows() {
        double none = Double.NaN;
        return Stream.concat(
                IntStream.range(0, response.size())
                        .mapToObj(i -> List.of(
                                response.frequencyHz(i),
                                response.powerDb(i) + offsetDb(),
                                response.directivityDbi(i),
                                name,
                                response.discPowerDb(i) + offsetDb(),
                                response.discDirectivityDbi(i))),
                full.stream()
                        .flatMap(solved -> solved.points().stream())
                        .map(point -> List.of(
                                point.hertz(),
                                none,
                                none,
                                name,
                                none,
                                none,
                                powerDb(point),
                                point.directivityDbi(),
                                point.realisedGainDbi(),
                                point.s11Db(),
                                point.ohms().getReal(),
                                point.ohms().getImaginary())));
    }
}
