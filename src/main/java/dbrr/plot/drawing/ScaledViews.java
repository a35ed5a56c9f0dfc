package dbrr.plot.drawing;

import dbrr.report.workshop.Dimensions;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.text.Typeset;
import java.util.stream.DoubleStream;

/**
 * The whole disc from the top and, below that, from the side, looking along y. It draws the outline, the dipole and the
 * overall sizes, and each kind of antenna draws its own parts inside. Lengths on paper are in mm.
 */
final class ScaledViews {
    static final double AXIS_X = 84;
    static final double TOP_CENTRE_Y = 65;

    /** Lines or dots closer than this would print as a blot. */
    static final double MIN_PITCH = 0.8;

    private static final double MAX_DIAMETER = 108;
    private static final double SIDE_TOP = 133;
    private static final double MAX_HEIGHT = 30;

    /** The ground has no size of its own, and is drawn this much past the rim to show that it is wider. */
    private static final double GROUND_MARGIN = 4;

    private final Sheet sheet;
    private final Design design;
    private final Dimensions dimensions;
    private final double diameter;
    private final double height;

    /** Millimetres of paper for each metre of the antenna, in the top view. */
    final double topScale;

    final double sideScale;

    /** Where the side view has the face of the ground. */
    final double groundY;

    ScaledViews(Sheet sheet, Design design, Dimensions dimensions) {
        this.sheet = sheet;
        this.design = design;
        this.dimensions = dimensions;
        diameter = design.diameterMetres().orElseThrow();
        height = design.antenna().thicknessMetres();
        double least = 1000 * diameter / MAX_DIAMETER;
        topScale = 1000 / reduction(least);
        sideScale = 1000 / reduction(Math.max(least, 1000 * height / MAX_HEIGHT));
        groundY = SIDE_TOP + 6 + (MAX_HEIGHT + sideScale * height) / 2;
    }

    /** The next round n of a scale 1 : n, or for an enlargement the inverse of one. */
    private static double reduction(double least) {
        double ratio = Math.max(least, 1 / least);
        double decade = Math.pow(10, Math.floor(Math.log10(ratio)));
        return DoubleStream.of(1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
                .map(step -> least < 1 ? 1 / (step * decade) : step * decade)
                .filter(reduction -> reduction >= least)
                .min()
                .orElse(least);
    }

    private static String scale(double perMetre) {
        return perMetre > 1000 ? Typeset.number(perMetre / 1000) + " : 1" : "1 : " + Typeset.number(1000 / perMetre);
    }

    /**
     * Finishes the top view.
     *
     * @param remark what to add to its heading
     * @param dipoleMetres the dipole's length, or 0 for a point source
     */
    void top(String remark, double dipoleMetres) {
        double radius = topScale * diameter / 2;
        sheet.heading("Top view, " + scale(topScale) + remark, 3, 4);
        sheet.circle(DrawingRole.RIM, AXIS_X, TOP_CENTRE_Y, radius);
        sheet.line(DrawingRole.CENTRE_LINE, AXIS_X - radius, TOP_CENTRE_Y, AXIS_X + radius, TOP_CENTRE_Y);
        sheet.line(DrawingRole.CENTRE_LINE, AXIS_X, TOP_CENTRE_Y - radius - 2, AXIS_X, TOP_CENTRE_Y + radius + 2);
        double half = dipoleMetres > 0 ? topScale * dipoleMetres / 2 : 4;
        sheet.line(DrawingRole.DIPOLE, AXIS_X, TOP_CENTRE_Y - half, AXIS_X, TOP_CENTRE_Y + half);
        double outside = 0.75 * radius + 2;
        sheet.arrow(AXIS_X + outside, TOP_CENTRE_Y - outside, AXIS_X + 0.5, TOP_CENTRE_Y - 0.5);
        String source = design.source() == Source.ELECTRIC ? "Dipole" : "Slot";
        sheet.beside(source + ", along y", AXIS_X + outside, TOP_CENTRE_Y - outside, 1, 0);
        sheet.width(
                "Ø " + dimensions.of(Dimensions.DIAMETER).text(),
                AXIS_X - radius,
                AXIS_X + radius,
                TOP_CENTRE_Y,
                TOP_CENTRE_Y + radius + 8);
        axes("y", 22);
    }

    /**
     * Finishes the side view.
     *
     * @param overall the text of the overall height
     */
    void side(String remark, String overall) {
        double radius = sideScale * diameter / 2;
        double top = groundY - sideScale * height;
        sheet.heading("Side view, " + scale(sideScale) + remark, 3, SIDE_TOP);
        sheet.ground(AXIS_X - radius - GROUND_MARGIN, AXIS_X + radius + GROUND_MARGIN, groundY);
        sheet.line(DrawingRole.CENTRE_LINE, AXIS_X, top - 3, AXIS_X, groundY + 3);
        sheet.dot(DrawingRole.DIPOLE, AXIS_X, groundY - sideScale * design.sourceHeight() * height, 0.6);
        sheet.height(overall, top, groundY, AXIS_X - radius - 1, AXIS_X - radius - GROUND_MARGIN - 3);
        sheet.beside("Ground", AXIS_X + radius + GROUND_MARGIN + 1, groundY + 0.5, 1, 0);
        axes("z", SIDE_TOP + 15);
    }

    private void axes(String up, double y) {
        sheet.arrow(6, y, 14, y);
        sheet.beside("x", 14, y, 1, 0);
        sheet.arrow(6, y, 6, y - 8);
        sheet.beside(up, 6, y - 8, 0, -1);
    }
}
