package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.io.Json;
import dbrr.solver.Design;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import dbrr.text.Names;
import dbrr.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "poles", description = "List every TE and TM pole near kρ = 0, proper and improper.")
final class PolesCommand extends Task {
    @Option(
            names = "--radius",
            paramLabel = "R",
            description = "List the poles with |kρ|/k0 under this radius (default: as in the window).")
    @Nullable
    String radius;

    @Option(names = "--json", description = "Print a JSON object instead of the table.")
    boolean json;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Override
    void run(Console console) throws IOException {
        Design design = options.design(console);
        double reach =
                Arguments.optional("--radius", radius, Numbers::real).orElseGet(() -> Poles.framingRadius(design));
        List<Pole> poles = Poles.within(design, reach);
        if (json) {
            new Json()
                    .with("radius", reach)
                    .with("poles", poles.stream().map(PolesCommand::toJson).toList())
                    .writeTo(console.out());
            return;
        }
        console.line("Poles with |kρ| < " + Numbers.text(reach) + " k0: " + poles.size());
        if (!poles.isEmpty()) {
            List<List<String>> rows = new ArrayList<>(List.of(List.of("", "β/k0", "α/k0", "Sheet", "Kind", "kz0/k0")));
            poles.forEach(pole -> rows.add(toRow(pole)));
            console.table(rows);
        }
    }

    private static Json toJson(Pole pole) {
        return new Json()
                .with("polarisation", pole.polarisation().name())
                .with("beta", pole.beta())
                .with("alpha", pole.alpha())
                .with("kz0", pole.kz0())
                .with("kind", Names.of(pole.kind()))
                .with("proper", pole.isProper());
    }

    private static List<String> toRow(Pole pole) {
        return List.of(
                pole.polarisation().name(),
                Numbers.text(pole.beta()),
                Numbers.text(pole.alpha()),
                pole.isProper() ? "proper" : "improper",
                Names.of(pole.kind()),
                Numbers.text(pole.kz0()));
    }
}
