package dbrr.cli.options;

import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.export.Palette;
import dbrr.solver.input.InvalidInputException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The colours of an exported plot, what it leaves out, and the limits of its axes. */
public final class ImageLookOptions {
    @Option(names = "--dark", description = "Use the dark theme instead of white.")
    boolean dark;

    @Option(names = "--black-and-white", description = "Greys only; dashes and markers tell the curves apart.")
    boolean blackAndWhite;

    @Option(names = "--no-caption", description = "Leave out the caption.")
    boolean noCaption;

    @Option(names = "--no-notes", description = "Leave out the remarks under the legend.")
    boolean noNotes;

    @Option(names = "--no-infinite", description = "Leave out the infinite antenna's curves beside a disc's.")
    boolean noInfinite;

    @Option(names = "--no-pins", description = "Leave out the file's pinned designs.")
    boolean noPins;

    @Option(
            names = "--no-design",
            description =
                    "Leave out the design's cursor, and its curves in a pattern or frequency response, so that only the pins are drawn.")
    boolean noDesign;

    @Option(names = "--no-target", description = "Leave out the target.")
    boolean noTarget;

    @Option(
            names = "--no-curve",
            paramLabel = "NAMES",
            description =
                    "Leave out curves, such as h-plane, power or beta-te,alpha-te. A wrong name lists the plot's own.")
    String noCurve = "";

    @Option(names = "--no-cursor", description = "Leave out the design's cursor, or its ring on the map.")
    boolean noCursor;

    @Option(names = "--no-paper-materials", description = "Leave the paper's and the ordinary materials off the map.")
    boolean noPaperMaterials;

    @Option(names = "--x-min", paramLabel = "V", description = "Left end of the x axis; a frequency needs its unit.")
    String xMin = "";

    @Option(names = "--x-max", paramLabel = "V", description = "Right end of the x axis.")
    String xMax = "";

    @Option(
            names = "--y-min",
            paramLabel = "V",
            description = "Lower end of the y axis, or the centre of a polar plot.")
    String yMin = "";

    @Option(names = "--y-max", paramLabel = "V", description = "Upper end of the y axis.")
    String yMax = "";

    @Option(
            names = "--y2-min",
            paramLabel = "V",
            description = "Lower end of the second y axis: the right-hand one, or the second panel's.")
    String rightMin = "";

    @Option(names = "--y2-max", paramLabel = "V", description = "Upper end of the second y axis.")
    String rightMax = "";

    public Palette palette() {
        if (dark && blackAndWhite) {
            throw new InvalidInputException("Give --dark or --black-and-white, not both.");
        }
        if (dark) {
            return Palette.DARK;
        }
        return blackAndWhite ? Palette.BLACK_AND_WHITE : Palette.COLOUR;
    }

    public ChartLook look() {
        AxisLimits limits = new AxisLimits(
                new AxisLimits.Ends(xMin, xMax),
                new AxisLimits.Ends(yMin, yMax),
                new AxisLimits.Ends(rightMin, rightMax));
        Set<Part> omitted = EnumSet.allOf(Part.class);
        omitted.removeIf(part -> !isOmitted(part));
        Set<String> curves = Pattern.compile("[,\\s]+")
                .splitAsStream(noCurve.toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        return new ChartLook(omitted, curves, limits);
    }

    private boolean isOmitted(Part part) {
        return switch (part) {
            case CAPTION -> noCaption;
            case NOTES -> noNotes;
            case DESIGN -> noDesign;
            case TARGET -> noTarget;
            case CURSOR -> noCursor;
            case LANDMARKS -> noPaperMaterials;
            case INFINITE -> noInfinite;
            case PINS -> noPins;
        };
    }
}
