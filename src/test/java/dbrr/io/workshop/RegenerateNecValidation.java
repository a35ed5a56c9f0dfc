package dbrr.io.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.export.HeadlessPlot;
import dbrr.plot.export.ImageOptions;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.text.Metal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs nec2c on exported decks, and rewrites the tables and the figure of the pages on wires and on the feed. Its name keeps it out of the ordinary
 * test run; run it with {@code mvn -q test -Dtest=RegenerateNecValidation}.
 */
class RegenerateNecValidation {
    private static final Path PAGE = Path.of("assets", "docs", "wires.md");
    private static final Path FEED_PAGE = PAGE.resolveSibling("feed.md");
    private static final double HERTZ = 10e9;

    @Test
    void regenerate(@TempDir Path folder) throws IOException, InterruptedException {
        List<NecComparison> antennas = List.of(
                NecComparison.run("1 layer", resonant(1, 0.25e-3), 100e6, folder),
                NecComparison.run("2 layers", resonant(2, 0.5e-3), 150e6, folder),
                NecComparison.run("3 layers", resonant(3, 0.25e-3), 150e6, folder),
                NecComparison.run("4 layers", resonant(4, 0.1e-3), 100e6, folder),
                NecComparison.run("1 layer, too small", resonant(1, 0.25e-3).withDiameterMetres(0.075), 150e6, folder),
                NecComparison.run("2 layers, wider", resonant(2, 0.5e-3).withDiameterMetres(0.15), 150e6, folder));
        String page = Files.readString(PAGE);
        page = withRows(page, "| Antenna | Directivity", antennas, NecComparison::resultRow);
        page = withRows(page, "| Antenna | a (mm)", antennas, NecComparison::antennaRow);
        Files.writeString(PAGE, page);
        Files.write(
                PAGE.resolveSibling("validation").resolve("nec.png"),
                HeadlessPlot.draw(() -> NecFigure.of(antennas), ImageOptions.of(720, 500, 1.5), note -> {}));
        assertThat(Files.readString(PAGE))
                .contains(antennas.stream().map(NecComparison::resultRow).toList());
    }

    @Test
    void regenerateFed(@TempDir Path folder) throws IOException, InterruptedException {
        Design one = fed(resonant(1, 0.25e-3), 11.2e-3, 0.25e-3, 0.35);
        Design two = fed(resonant(2, 0.5e-3), 12e-3, 0.1e-3, 0.66);
        Design three = fed(resonant(3, 0.25e-3), 11.7e-3, 0.15e-3, 0.4);
        Design four = fed(resonant(4, 0.1e-3), 12.3e-3, 0.1e-3, 0.44);
        List<List<FedNecComparison>> antennas = List.of(
                FedNecComparison.run("1 layer", one, 100e6, folder),
                FedNecComparison.run("2 layers", two, 150e6, folder),
                FedNecComparison.run("3 layers", three, 150e6, folder),
                FedNecComparison.run("4 layers", four, 100e6, folder),
                FedNecComparison.run("1 layer, too small", one.withDiameterMetres(0.075), 150e6, folder),
                FedNecComparison.run("2 layers, wider", two.withDiameterMetres(0.15), 150e6, folder));
        List<FedNecComparison> all = antennas.stream().flatMap(List::stream).toList();
        List<FedNecComparison> middles =
                antennas.stream().map(each -> each.get(each.size() / 2)).toList();
        String page = withRows(Files.readString(FEED_PAGE), "| Antenna | GHz", all, FedNecComparison::resultRow);
        Files.writeString(FEED_PAGE, withRows(page, "| Antenna | Dipole", middles, FedNecComparison::antennaRow));
        assertThat(all).allMatch(each -> Math.abs(each.differenceDb()) <= 0.15);
    }

    private static Design fed(Design design, double length, double radius, double height) {
        return WireDisc.of(design, Optional.empty())
                .design()
                .withSourceHeight(height)
                .withWires(design.wires().orElseThrow().withDipole(Dipole.of(length, radius)));
    }

    /** Tuning keeps the period only of a single grid. */
    private static Design resonant(int layers, double radiusMetres) {
        return Design.of(
                Wires.of(6e-3, radiusMetres, layers)
                        .withConductivity(Metal.COPPER.conductivity())
                        .tunedTo(HERTZ),
                HERTZ);
    }

    private static <T> String withRows(String page, String headerStart, List<T> antennas, Function<T, String> row) {
        Matcher table = Pattern.compile("(" + Pattern.quote(headerStart) + ".*\\n.*\\n)(\\|.*\\n)*")
                .matcher(page);
        assertThat(table.find()).as("the table that starts " + headerStart).isTrue();
        String rows = antennas.stream().map(row).collect(Collectors.joining("\n", "", "\n"));
        return table.replaceFirst("$1" + Matcher.quoteReplacement(rows));
    }
}
