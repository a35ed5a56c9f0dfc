package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.console.Progress;
import dbrr.cli.options.Arguments;
import dbrr.io.Csv;
import dbrr.io.project.AntennaFormat;
import dbrr.report.study.Assumption;
import dbrr.report.study.Assumptions;
import dbrr.report.study.TradeOff;
import dbrr.solver.radiation.Target;
import dbrr.text.Numbers;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "trade-off", description = "Print what each kind of antenna costs at each directivity, as CSV.")
final class TradeOffCommand extends Task {
    @Option(names = "--freq", paramLabel = "FREQUENCY", required = true, description = "With its unit, such as 20GHz.")
    String freq = "";

    @Option(names = "--plasma-mu", paramLabel = "X", description = "The permeability of the plasma slab (default 1).")
    @Nullable
    String plasmaMu;

    @Option(
            names = "--mnz-eps",
            paramLabel = "X",
            description = "The permittivity of the mu-near-zero slab (default 1).")
    @Nullable
    String mnzEps;

    @Option(
            names = "--loss",
            paramLabel = "FREQUENCY",
            description = "Both slabs' Drude collision frequency (default 0).")
    @Nullable
    String loss;

    @Option(
            names = "--wire-radius",
            paramLabel = "LENGTH",
            description = "That of the stock wire (default about λ0/120).")
    @Nullable
    String wireRadius;

    @Option(names = "--conductivity", paramLabel = "S", description = "In S/m, or a metal (default copper).")
    @Nullable
    String conductivity;

    @Option(names = "--wire-layers", paramLabel = "N", description = "The layers of the wire medium (default 4).")
    @Nullable
    String wireLayers;

    @Option(names = "--cover-eps", paramLabel = "X", description = "The covers' εr (default that of alumina).")
    @Nullable
    String coverEps;

    @Option(names = "--board-eps", paramLabel = "X", description = "The board's εr (default that of RO4003C).")
    @Nullable
    String boardEps;

    @Option(
            names = "--board-thickness",
            paramLabel = "LENGTH",
            description = "With its unit (default a standard one near λ0/35).")
    @Nullable
    String boardThickness;

    @Option(names = "--min-feature", paramLabel = "LENGTH", description = "The least gap or strip (default 0.15mm).")
    @Nullable
    String minFeature;

    @Override
    void run(Console console) throws IOException {
        double hertz = Arguments.value(
                "--freq",
                freq,
                text -> Target.of(Numbers.frequencyHz(text), TradeOff.LEAST_DBI).frequencyHz());
        Map<Assumption, String> typed = new EnumMap<>(Assumption.class);
        for (Assumption each : Assumption.values()) {
            Arguments.optional(each.option(), text(each), each::checked).ifPresent(text -> typed.put(each, text));
        }
        TradeOff tradeOff = TradeOff.of(new Assumptions(hertz, typed));
        tradeOff = tradeOff.with(tradeOff.samples()
                .completed(new Progress(console, tradeOff.samples().size(), "searches")::reached));
        Csv.write(
                console.out(),
                Stream.concat(TradeOff.csvHeader().stream(), Stream.of("options"))
                        .toList(),
                tradeOff.csvRows(design ->
                        List.of(new Csv.OwnOptions(DesignCommand.commandLine(AntennaFormat.options(design))))));
        tradeOff.statements().forEach(console::note);
    }

    private @Nullable String text(Assumption assumption) {
        return switch (assumption) {
            case PLASMA_MU -> plasmaMu;
            case MNZ_EPS -> mnzEps;
            case LOSS -> loss;
            case WIRE_RADIUS -> wireRadius;
            case CONDUCTIVITY -> conductivity;
            case WIRE_LAYERS -> wireLayers;
            case COVER_EPS -> coverEps;
            case BOARD_EPS -> boardEps;
            case BOARD_THICKNESS -> boardThickness;
            case MIN_FEATURE -> minFeature;
        };
    }
}
