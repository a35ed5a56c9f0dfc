package dbrr.io.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dbrr.io.AtomicFile;
import dbrr.report.kind.WorkshopFile;
import dbrr.report.workshop.Copper;
import dbrr.report.workshop.Dimensions;
import dbrr.report.workshop.SizedDesign;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import dbrr.text.stack.StackText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip file for a board maker: a Gerber X2 file for each printed sheet, the board's outline, and a list of the layers. */
public final class GerberArchive {
    public static final String ENDING = ".zip";

    /** The files count in nanometres, so a feature of this size is right to a thousandth. */
    private static final double LEAST_FEATURE_METRES = 1e-6;

    /** The files have four digits before the point. */
    private static final double MAX_DIAMETER_METRES = 19;

    /** This many periods make about 800 000 patches, and a file of 20 MB. */
    private static final int MAX_PERIODS_ACROSS = 1000;

    private static final String README = "README.txt";
    private static final String OUTLINE = "outline.gbr";

    private final SizedDesign sized;
    private final Stack stack;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final List<String> notes;

    /**
     * Makes the files. A design with no diameter is solved for one, so this is not for the JavaFX thread.
     *
     * @throws InvalidInputException if the design has no printed sheet, or one that the files cannot hold
     */
    public GerberArchive(Design design, Optional<Target> target) {
        WorkshopFile.GERBER.require(design);
        sized = SizedDesign.of(design, target, false);
        stack = design.stack().orElseThrow();
        notes = new ArrayList<>(sized.notes());
        double diameter = sized.diameterMetres();
        for (int i = 0; i < stack.items().size(); i++) {
            if (stack.items().get(i) instanceof PrintedSheet sheet) {
                check(sheet, i);
                files.put(name(i), GerberImage.copper(new Copper(sheet, diameter), layerName(i)));
                if (!sheet.isMesh() && !isBoard(i - 1) && !isBoard(i + 1)) {
                    notes.add("The patches of item " + (i + 1) + " have air on both sides. Add the board that is to"
                            + " carry them, since it moves the resonance.");
                }
            }
        }
        files.put(OUTLINE, GerberImage.outline(diameter / 2));
        Dimensions etching = Dimensions.ofEtching(sized);
        etching.etchingCaution().ifPresent(notes::add);
        files.put(README, readMe(etching));
    }

    private void check(PrintedSheet sheet, int index) {
        String item = "item " + (index + 1);
        double period = sheet.periodMetres();
        double finest = Math.min(sheet.featureMetres(), period - sheet.featureMetres());
        double widest = Math.min(MAX_DIAMETER_METRES, MAX_PERIODS_ACROSS * period);
        if (finest < LEAST_FEATURE_METRES) {
            throw new InvalidInputException("The finest feature of " + item + " is " + Typeset.length(finest)
                    + ", and a Gerber file needs at least " + Typeset.length(LEAST_FEATURE_METRES) + ".");
        }
        if (sized.diameterMetres() > widest) {
            throw new InvalidInputException(
                    "A disc of " + Typeset.length(sized.diameterMetres()) + " is too large for a Gerber file of " + item
                            + ". The largest is " + Typeset.length(widest) + ".");
        }
        if (sized.diameterMetres() < 2 * period) {
            throw new InvalidInputException("A disc of " + Typeset.length(sized.diameterMetres())
                    + " is too small for the pattern of " + item + ", whose period is " + Typeset.length(period) + ".");
        }
    }

    private String name(int index) {
        return "item-" + (index + 1) + "-" + StackText.kind(stack.items().get(index)) + ".gbr";
    }

    private boolean isBoard(int index) {
        return index >= 0
                && index < stack.items().size()
                && stack.items().get(index) instanceof Layer layer
                && !layer.isAir();
    }

    /** Names a sheet's copper layer. A board is a run of items with no air in it, and its top face is layer 1. */
    private String layerName(int index) {
        if (!isBoard(index + 1)) {
            return "L1,Top";
        }
        int number = 2;
        for (int above = index + 1; isBoard(above) || (isBoard(above + 1) && isSheet(above)); above++) {
            number += stack.items().get(above) instanceof PrintedSheet ? 1 : 0;
        }
        return "L" + number + (isBoard(index - 1) ? ",Inr" : ",Bot");
    }

    private boolean isSheet(int index) {
        return !(stack.items().get(index) instanceof Layer);
    }

    private String readMe(Dimensions etching) {
        double hertz = sized.design().frequencyHz();
        StringJoiner lines = new StringJoiner("\n", "", "\n");
        lines.add("A printed antenna for " + Typeset.frequency(hertz, 6) + ", from DBRR Explorer");
        lines.add("");
        lines.add("Every board is a disc of " + Typeset.length(sized.diameterMetres(), 6) + " (" + OUTLINE + ").");
        lines.add("Remove all other copper. Use no solder mask or legend: the design does not allow for them.");
        lines.add(
                "The design takes the copper as a lossless sheet of no thickness. Use the thinnest foil, such as 18 µm,");
        lines.add("and a finish with no nickel in it.");
        lines.add("");
        lines.add("From the top down to the ground plane:");
        for (int i = stack.items().size() - 1; i >= 0; i--) {
            StackItem item = stack.items().get(i);
            lines.add("  " + (i + 1) + ". " + StackText.describe(item, hertz)
                    + (item instanceof PrintedSheet ? " (" + name(i) + ", copper " + layerName(i) + ")" : ""));
            if (item instanceof PrintedSheet sheet) {
                String feature = sheet.isMesh() ? "width" : "gap";
                lines.add("     Finished " + feature + ": "
                        + etching.of((i + 1) + "." + feature).text() + " mm");
            }
        }
        lines.add("");
        lines.add(etching.note());
        lines.add(SizedDesign.MOUNTING + " The boards have no holes.");
        lines.add(SizedDesign.GROUND);
        notes.forEach(lines::add);
        return lines.toString();
    }

    /** Writes the archive, and returns what the user should know about it, in sentences. */
    public List<String> write(Path file) throws IOException {
        AtomicFile.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, String> each : files.entrySet()) {
                    zip.putNextEntry(new ZipEntry(each.getKey()));
                    zip.write(each.getValue().getBytes(UTF_8));
                }
            }
        });
        List<String> said = new ArrayList<>(notes);
        said.add("The archive holds " + String.join(", ", files.keySet()) + ".");
        return said;
    }
}
