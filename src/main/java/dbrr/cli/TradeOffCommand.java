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
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "trade-off",
        description = "Print what each kind of antenna costs at each directivity, as CSV.",
        modelTransformer = TradeOffCommand.AssumptionOptions.class)
final class TradeOffCommand extends Task {
    /** Adds an option for each assumption of the curves. */
    static final class AssumptionOptions implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (Assumption each : Assumption.values()) {
                command.addOption(OptionSpec.builder(each.option())
                        .type(String.class)
                        .paramLabel(each.isLength() ? "LENGTH" : "X")
                        .description(each.help())
                        .build());
            }
            return command;
        }
    }

    @Option(names = "--freq", paramLabel = "FREQUENCY", required = true, description = "With its unit, such as 20GHz.")
    String freq = "";

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    void run(Console console) throws IOException {
        double hertz = Arguments.value(
                "--freq",
                freq,
                text -> Target.of(Numbers.frequencyHz(text), TradeOff.LEAST_DBI).frequencyHz());
        Map<Assumption, String> typed = new EnumMap<>(Assumption.class);
        for (Assumption each : Assumption.values()) {
            String given =
                    Objects.requireNonNull(spec).findOption(each.option()).getValue();
            Arguments.optional(each.option(), given, each::checked).ifPresent(text -> typed.put(each, text));
        }
        TradeOff tradeOff = TradeOff.of(new Assumptions(hertz, typed));
        tradeOff = tradeOff.with(tradeOff.samples()
                .completed(new Progress(console, tradeOff.samples().size(), "searches")::reached));
        Csv.write(
                console.out(),
                Stream.concat(TradeOff.csvHeader().stream(), Stream.of("options"))
                        .toList(),
                tradeOff.csvRows(
                        design -> List.of(new Csv.OwnOptions(Arguments.commandLine(AntennaFormat.options(design))))));
        tradeOff.statements().forEach(console::note);
    }
}
