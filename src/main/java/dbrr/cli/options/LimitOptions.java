package dbrr.cli.options;

import dbrr.solver.radiation.Target;
import dbrr.text.Bandwidths;
import dbrr.text.DiameterText;
import dbrr.text.Numbers;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a target may ask for besides a directivity at a frequency. */
public class LimitOptions {
    @Option(
            names = "--min-bandwidth",
            paramLabel = "WIDTH",
            description =
                    "The width of the target's band, such as 2%% or 200MHz. The directivity must hold over it, and the passive half-power band must be at least as wide.")
    @Nullable
    String minBandwidth;

    @Option(
            names = "--max-thickness",
            paramLabel = "LENGTH",
            description = "The greatest thickness allowed, such as 10mm.")
    @Nullable
    String maxThickness;

    @Option(
            names = "--max-diameter",
            paramLabel = "LENGTH",
            description = "The greatest diameter allowed. An infinite antenna is judged by its needed diameter.")
    @Nullable
    String maxDiameter;

    boolean hasLimits() {
        return minBandwidth != null || maxThickness != null || maxDiameter != null;
    }

    public Target withLimits(Target start) {
        Target target = start;
        if (minBandwidth != null) {
            target = Arguments.value(
                    "--min-bandwidth",
                    minBandwidth,
                    text -> start.withBandwidth(Bandwidths.parse(text, start.frequencyHz())));
        }
        if (maxThickness != null) {
            target = withLength("--max-thickness", maxThickness, start, target::withMaxThicknessMetres);
        }
        if (maxDiameter != null) {
            target = withLength("--max-diameter", maxDiameter, start, target::withMaxDiameterMetres);
        }
        return target;
    }

    private static Target withLength(String option, String text, Target target, DoubleFunction<Target> limit) {
        return Arguments.value(
                option,
                text,
                length -> limit.apply(DiameterText.metres(length, target.frequencyHz(), Numbers::lengthMetres)));
    }
}
