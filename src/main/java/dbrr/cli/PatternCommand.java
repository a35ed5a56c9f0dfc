package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.FullWaveOption;
import dbrr.io.Csv;
import dbrr.solver.Polarisation;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.FarField;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "pattern", description = "Print the E- and H-plane patterns as CSV, in dB relative to broadside.")
final class PatternCommand extends Task {
    /** The share of a step by which the last angle may overshoot and still count as the end, as with a step of 1/3. */
    private static final double SLACK = 1e-6;

    @Option(names = "--from", paramLabel = "DEG", description = "First angle from broadside (default -90).")
    String from = "-90";

    @Option(names = "--to", paramLabel = "DEG", description = "Last angle (default 90).")
    String to = "90";

    @Option(
            names = "--step",
            paramLabel = "DEG",
            description = "Even spacing (default: uneven angles that resolve every peak and null).")
    @Nullable
    String step;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Mixin
    FullWaveOption fullWave = new FullWaveOption();

    @Override
    void run(Console console) throws IOException {
        double first = Arguments.value("--from", from, PatternCommand::angle);
        double last = Arguments.value("--to", to, PatternCommand::angle);
        if (first > last) {
            throw new InvalidInputException("--from " + from + " must not be greater than --to " + to + ".");
        }
        Optional<double[]> even = Arguments.optional("--step", step, text -> evenAngles(first, last, text));
        FarField field = fullWave.farField(options.design(console), console);
        double[] angles = even.orElseGet(() -> resolvingAngles(first, last, field));
        if (field.hasBroadsideNull()) {
            console.note("This pattern has a null at broadside, so levels are relative to its peak.");
        }
        Csv csv = new Csv(console.out(), List.of("theta_deg", "e_plane_db", "h_plane_db"));
        for (double theta : angles) {
            csv.numbers(theta, field.levelDb(Polarisation.TM, theta), field.levelDb(Polarisation.TE, theta));
        }
    }

    private static double angle(String text) {
        double degrees = Numbers.angleDeg(text);
        if (Math.abs(degrees) > 90) {
            throw new InvalidInputException(Messages.quote(text) + " is below the ground: angles are from -90 to 90.");
        }
        return degrees;
    }

    private static double[] evenAngles(double first, double last, String stepText) {
        double spacing = Numbers.angleDeg(stepText);
        if (spacing <= 0) {
            throw new InvalidInputException(Messages.quote(stepText) + " must be greater than 0.");
        }
        double rows = Math.floor((last - first) / spacing + SLACK) + 1;
        if (rows > Csv.MAX_ROWS) {
            throw new InvalidInputException(
                    Messages.quote(stepText) + " is so small that the output would pass " + Csv.ROW_LIMIT + ".");
        }
        // In decimal, so that three steps of 0.1 give 0.3.
        BigDecimal start = BigDecimal.valueOf(first);
        BigDecimal increment = BigDecimal.valueOf(spacing);
        double[] angles = new double[(int) rows];
        Arrays.setAll(
                angles,
                i -> Math.min(
                        last,
                        start.add(increment.multiply(BigDecimal.valueOf(i))).doubleValue()));
        return angles;
    }

    private static double[] resolvingAngles(double first, double last, FarField field) {
        double reach = Math.max(Math.abs(first), Math.abs(last));
        double[] half = reach == 0 ? new double[0] : field.sampleAnglesDeg(reach);
        DoubleStream between = Arrays.stream(half)
                .flatMap(theta -> DoubleStream.of(0.0 - theta, theta))
                .filter(theta -> first < theta && theta < last);
        return DoubleStream.concat(DoubleStream.of(first, last), between)
                .sorted()
                .distinct()
                .toArray();
    }
}
