package dbrr.plot.drawing;

import static dbrr.plot.drawing.ScaledViews.AXIS_X;
import static dbrr.plot.drawing.ScaledViews.TOP_CENTRE_Y;

import dbrr.report.workshop.Copper;
import dbrr.report.workshop.Dimension;
import dbrr.report.workshop.Dimensions;
import dbrr.report.workshop.SizedDesign;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Source;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.text.Typeset;
import dbrr.text.stack.Board;
import dbrr.text.stack.StackText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The drawing of a stack: views to scale on the left; the list of items, a printed cell and the notes on the right. */
final class StackDrawing {
    private static final double LIST_TOP = 8;
    private static final double SWATCH_LEFT = Sheet.COLUMN_LEFT + 6;
    private static final double SWATCH_WIDTH = 8;
    private static final double TEXT_LEFT = SWATCH_LEFT + SWATCH_WIDTH + 1;

    /** The list and the printed cell share the column down to here, which leaves room for the notes. */
    private static final double LOWEST_NOTES_TOP = 147;

    private static final double MAX_ROW = 10;
    private static final double CELL = 15;
    private static final double CELL_SECTION = 2 * CELL + 19;

    /** A pattern finer than this on paper is not drawn in the top view. */
    private static final double MIN_CELL = 1.5;

    private static final Map<String, String> SYMBOLS = Map.of(
            "h", "thickness", "eps", "εᵣ", "mu", "μᵣ", "eps-z", "εz", "mu-z", "μz", "r", "R", "l", "L", "c", "C");

    private final Design design;
    private final Stack stack;
    private final Dimensions dimensions;

    /** The indices of the printed sheets, from the ground up. */
    private final int[] printed;

    StackDrawing(Design design, Dimensions dimensions) {
        this.design = design;
        this.dimensions = dimensions;
        stack = design.stack().orElseThrow();
        printed = IntStream.range(0, stack.items().size())
                .filter(i -> stack.items().get(i) instanceof PrintedSheet)
                .toArray();
    }

    void paint(Sheet sheet) {
        ScaledViews views = new ScaledViews(sheet, design, dimensions);
        views.top(printed.length == 0 ? "" : pattern(sheet, views.topScale, printed[printed.length - 1]), 0);
        side(sheet, views);
        double y = list(sheet);
        if (printed.length > 0) {
            cell(sheet, printed[printed.length - 1], y);
            y += CELL_SECTION;
        }
        sheet.notes("Layered antenna for " + Typeset.frequency(design.frequencyHz(), 6), y, notes());
    }

    /** Draws the copper of a printed sheet in the top view, and returns what to add to that view's heading. */
    private String pattern(Sheet sheet, double scale, int index) {
        PrintedSheet item = (PrintedSheet) stack.items().get(index);
        double diameter = design.diameterMetres().orElseThrow();
        if (scale * item.periodMetres() < MIN_CELL) {
            sheet.dot(DrawingRole.COPPER, AXIS_X, TOP_CENTRE_Y, scale * diameter / 2);
            return "; the pattern of item " + (index + 1) + " is too fine to show";
        }
        for (Copper.Piece piece : new Copper(item, diameter).pieces()) {
            sheet.block(
                    DrawingRole.COPPER,
                    AXIS_X + scale * piece.x(),
                    TOP_CENTRE_Y + scale * piece.y(),
                    scale * piece.halfWidth(),
                    scale * piece.halfHeight());
        }
        return ", with the copper of item " + (index + 1);
    }

    private void side(Sheet sheet, ScaledViews views) {
        double radius = views.sideScale * design.diameterMetres().orElseThrow() / 2;
        for (int i = 0; i < stack.items().size(); i++) {
            StackItem item = stack.items().get(i);
            double top = views.groundY - views.sideScale * stack.topMetres(i);
            swatch(sheet, item, AXIS_X, radius, top, views.sideScale * item.thicknessMetres());
        }
        views.side("", "(" + dimensions.of("1.h").rounded(1000 * stack.thicknessMetres()) + ")");
    }

    private static void swatch(Sheet sheet, StackItem item, double x, double halfWidth, double top, double height) {
        if (!(item instanceof Layer layer)) {
            sheet.line(DrawingRole.PRINTED, x - halfWidth, top + height / 2, x + halfWidth, top + height / 2);
        } else if (!layer.isAir()) {
            sheet.block(DrawingRole.BOARD, x, top + height / 2, halfWidth, height / 2);
            sheet.box(DrawingRole.BOARD, x - halfWidth, top, x + halfWidth, top + height);
        }
    }

    /** Lists the items from the top down, each beside a slice of it, and returns where the list ends. */
    private double list(Sheet sheet) {
        sheet.heading("The items from the top down, not to scale", Sheet.COLUMN_LEFT, 4);
        int count = stack.items().size();
        double room = LOWEST_NOTES_TOP - (printed.length == 0 ? 0 : CELL_SECTION) - LIST_TOP - 5;
        double row = Math.min(MAX_ROW, room / count);
        double y = LIST_TOP;
        for (int i = count - 1; i >= 0; i--, y += row) {
            sheet.beside(Integer.toString(i + 1), SWATCH_LEFT - 1, y + row / 2, -1, 0);
            swatch(sheet, stack.items().get(i), SWATCH_LEFT + SWATCH_WIDTH / 2, SWATCH_WIDTH / 2, y, row);
            sheet.fitted(describe(i), TEXT_LEFT, y + row / 2, Sheet.WIDTH - 2 - TEXT_LEFT, row);
        }
        sheet.ground(SWATCH_LEFT, SWATCH_LEFT + SWATCH_WIDTH, y);
        sheet.beside("Ground", TEXT_LEFT, y + 1.5, 1, 0);
        return y + 5;
    }

    /** Returns an item with every dimension and material that it has, as in "RO4003C: thickness 0.305 ±0.03, …". */
    private String describe(int index) {
        StackItem item = stack.items().get(index);
        String name = StackText.kind(item);
        if (item instanceof Layer layer) {
            name = layer.isAir()
                    ? "air"
                    : Board.withEps(layer.medium().eps()).map(Board::name).orElse(name);
        }
        StringJoiner parts = new StringJoiner(", ", name + ": ", "");
        String prefix = (index + 1) + ".";
        for (DesignParameter each : design.parameters()) {
            if (each.name().startsWith(prefix)) {
                String setting = each.name().substring(prefix.length());
                dimensions
                        .find(each.name())
                        .ifPresent(
                                found -> parts.add(SYMBOLS.getOrDefault(setting, setting) + " " + text(each, found)));
            }
        }
        if (item instanceof Layer layer) {
            Complex eps = layer.medium().eps().valueAt(design.frequencyHz());
            if (eps.getImaginary() != 0) {
                parts.add("tan δ " + Typeset.number(Math.abs(eps.getImaginary() / eps.getReal()), 2));
            }
        }
        return parts.toString();
    }

    private static String text(DesignParameter parameter, Dimension dimension) {
        return switch (parameter.unit()) {
            case OHMS -> dimension.text() + " Ω";
            case HENRIES -> dimension.times(1e9).text() + " nH";
            case FARADS -> dimension.times(1e12).text() + " pF";
            default -> dimension.text();
        };
    }

    /** Draws two periods of a printed sheet each way, with its dimensions. A very narrow feature is drawn wider. */
    private void cell(Sheet sheet, int index, double top) {
        PrintedSheet item = (PrintedSheet) stack.items().get(index);
        sheet.section("The copper of item " + (index + 1) + ", not to scale", top);
        double feature = CELL * Math.max(0.08, item.featureMetres() / item.periodMetres());
        double half = (item.isMesh() ? feature : CELL - feature) / 2;
        double x = Sheet.COLUMN_LEFT + 25;
        double y = top + 10 + CELL;
        for (double offset : new double[] {-CELL / 2, CELL / 2}) {
            if (item.isMesh()) {
                sheet.block(DrawingRole.COPPER, x + offset, y, half, CELL);
                sheet.block(DrawingRole.COPPER, x, y + offset, CELL, half);
            } else {
                sheet.block(DrawingRole.COPPER, x + offset, y - CELL / 2, half, half);
                sheet.block(DrawingRole.COPPER, x + offset, y + CELL / 2, half, half);
            }
        }
        String prefix = (index + 1) + ".";
        double middle = item.isMesh() ? x + CELL / 2 : x;
        String setting = item.isMesh() ? "width" : "gap";
        sheet.width(
                setting + " " + dimensions.of(prefix + setting).text(),
                middle - feature / 2,
                middle + feature / 2,
                y + CELL,
                y + CELL + 4);
        double edge = y - CELL / 2 - half;
        double right = x + CELL + 6;
        sheet.height("", edge, edge + CELL, x + CELL + 1, right);
        sheet.beside("period " + dimensions.of(prefix + "period").text(), right + 1, edge + CELL / 2, 1, 0);
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add((design.source() == Source.ELECTRIC
                        ? "Dipole: along y, centred on the disc's axis, "
                                + dimensions.of(Dimensions.DIPOLE_HEIGHT).text() + " above the ground."
                        : "Slot: in the ground, along y, centred on the disc's axis.")
                + " Its length and feed are not part of this design.");
        if (printed.length > 0) {
            notes.add("Etch thin copper from the Gerber files, and use no solder mask."
                    + dimensions.etchingCaution().map(words -> " " + words).orElse(""));
        }
        notes.add(SizedDesign.GROUND);
        notes.add(SizedDesign.MOUNTING);
        return notes;
    }
}
