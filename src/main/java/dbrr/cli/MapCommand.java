package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.io.Csv;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.MaterialMap;
import dbrr.text.Names;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "map", description = "Print a figure over the whole μr–εr map, each material at its first resonance.")
final class MapCommand extends Task {
    static final String QUANTITIES =
            "directivity, enhancement, bandwidth, passive-bandwidth, thickness, needed-diameter or alpha-error";

    private static final int LARGEST_SIZE = (int) Math.sqrt(Csv.MAX_ROWS);

    @Option(names = "--quantity", paramLabel = "Q", description = QUANTITIES + " (default directivity).")
    String quantity = "directivity";

    @Option(names = "--size", paramLabel = "N", description = "Points on each axis, from 1e-6 to 1e6 (default 121).")
    String size = "121";

    @Override
    void run(Console console) throws IOException {
        MapQuantity chosen = Arguments.value("--quantity", quantity, MapCommand::quantity);
        int count = Arguments.count("--size", size, 2, LARGEST_SIZE, "a larger map would pass " + Csv.ROW_LIMIT);
        double[] axis = MaterialMap.logSpaced(1e-6, 1e6, count);
        MaterialMap map = MaterialMap.of(chosen, axis, axis);
        new Csv(console.out(), List.of("eps_r", "mu_r", column(chosen)))
                .grid(axis, axis, row -> map.value(row / count, row % count));
    }

    static MapQuantity quantity(String name) {
        return Names.parse(name, MapQuantity.values());
    }

    private static String column(MapQuantity quantity) {
        return switch (quantity) {
            case DIRECTIVITY -> "directivity_dbi";
            case ENHANCEMENT -> "enhancement";
            case BANDWIDTH -> "bandwidth";
            case PASSIVE_BANDWIDTH -> "passive_bandwidth";
            case THICKNESS -> "h_over_lambda0";
            case NEEDED_DIAMETER -> "needed_diameter_over_lambda0";
            case ALPHA_ERROR -> "alpha_error";
        };
    }
}
