package dbrr.plot.drawing;

import dbrr.report.workshop.WireDisc;
import dbrr.solver.Wires;
import dbrr.text.Typeset;
import java.util.stream.DoubleStream;

/** The whole disc from the top and, below that, from the side, looking along the wires. Lengths on paper are in mm. */
final class ScaledViews {
    private static final double AXIS_X = 84;
    private static final double TOP_CENTRE_Y = 67;
    private static final double MAX_DIAMETER = 108;
    private static final double SIDE_TOP = 135;
    private static final double MAX_HEIGHT = 38;

    /** Lines or dots closer than this would print as a blot. */
    private static final double MIN_PITCH = 0.8;

    private static final double MIN_DOT_RADIUS = 0.25;
    private static final double DIPOLE_HALF_LENGTH = 4;

    private final Sheet sheet;
    private final DrawingData data;
    private final WireDisc disc;
    private final Wires wires;

    ScaledViews(Sheet sheet, DrawingData data) {
        this.sheet = sheet;
        this.data = data;
        disc = data.disc();
        wires = disc.wires();
    }

    void paint() {
        double least = 1000 * disc.diameterMetres() / MAX_DIAMETER;
        top(reduction(least));
        side(reduction(Math.max(least, 1000 * wires.thicknessMetres() / MAX_HEIGHT)));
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

    private static String scale(double reduction) {
        return reduction < 1 ? Typeset.number(1 / reduction) + " : 1" : "1 : " + Typeset.number(reduction);
    }

    private void top(double reduction) {
        double perMetre = 1000 / reduction;
        double radius = perMetre * disc.diameterMetres() / 2;
        int stride = (int) Math.ceil(MIN_PITCH / (perMetre * wires.periodMetres()));
        sheet.heading(
                "Top view, " + scale(reduction) + (stride > 1 ? ", with one wire in " + stride + " drawn" : ""), 3, 4);
        for (int index = stride / 2; index < disc.pairs(); index += stride) {
            double x = perMetre * disc.offsetMetres(index);
            double half = perMetre * disc.lengthMetres(index) / 2;
            sheet.line(DrawingRole.WIRE, AXIS_X - x, TOP_CENTRE_Y - half, AXIS_X - x, TOP_CENTRE_Y + half);
            sheet.line(DrawingRole.WIRE, AXIS_X + x, TOP_CENTRE_Y - half, AXIS_X + x, TOP_CENTRE_Y + half);
        }
        sheet.circle(DrawingRole.RIM, AXIS_X, TOP_CENTRE_Y, radius);
        sheet.line(DrawingRole.CENTRE_LINE, AXIS_X - radius, TOP_CENTRE_Y, AXIS_X + radius, TOP_CENTRE_Y);
        sheet.line(DrawingRole.CENTRE_LINE, AXIS_X, TOP_CENTRE_Y - radius - 2, AXIS_X, TOP_CENTRE_Y + radius + 2);
        double halfDipole = wires.dipole()
                .map(dipole -> perMetre * dipole.lengthMetres() / 2)
                .orElse(DIPOLE_HALF_LENGTH);
        sheet.line(DrawingRole.DIPOLE, AXIS_X, TOP_CENTRE_Y - halfDipole, AXIS_X, TOP_CENTRE_Y + halfDipole);
        double outside = 0.75 * radius + 2;
        sheet.arrow(AXIS_X + outside, TOP_CENTRE_Y - outside, AXIS_X + 0.5, TOP_CENTRE_Y - 0.5);
        sheet.beside("Dipole, along y", AXIS_X + outside, TOP_CENTRE_Y - outside, 1, 0);
        sheet.width(
                "Ø " + data.text(disc.diameterMetres()),
                AXIS_X - radius,
                AXIS_X + radius,
                TOP_CENTRE_Y,
                TOP_CENTRE_Y + radius + 8);
        axes("y", 22);
    }

    private void side(double reduction) {
        double perMetre = 1000 / reduction;
        double radius = perMetre * disc.diameterMetres() / 2;
        double height = perMetre * wires.thicknessMetres();
        double ground = SIDE_TOP + 8 + (MAX_HEIGHT + height) / 2;
        boolean dotted = perMetre * wires.periodMetres() >= MIN_PITCH;
        sheet.heading(
                "Side view, " + scale(reduction) + (dotted ? "" : ", with each layer drawn as a line"), 3, SIDE_TOP);
        sheet.ground(AXIS_X - radius, AXIS_X + radius, ground);
        double dot = Math.max(MIN_DOT_RADIUS, perMetre * wires.radiusMetres());
        for (int layer = 0; layer < wires.layers(); layer++) {
            double y = ground - perMetre * wires.heightMetres(layer);
            if (dotted) {
                for (int pair = 0; pair < disc.pairs(); pair++) {
                    sheet.dot(DrawingRole.WIRE, AXIS_X - perMetre * disc.offsetMetres(pair), y, dot);
                    sheet.dot(DrawingRole.WIRE, AXIS_X + perMetre * disc.offsetMetres(pair), y, dot);
                }
            } else {
                double reach = perMetre * disc.offsetMetres(disc.pairs() - 1);
                sheet.line(DrawingRole.WIRE, AXIS_X - reach, y, AXIS_X + reach, y);
            }
        }
        sheet.line(DrawingRole.CENTRE_LINE, AXIS_X, ground - height - 3, AXIS_X, ground + 3);
        sheet.dot(DrawingRole.DIPOLE, AXIS_X, ground - perMetre * disc.dipoleHeightMetres(), 0.6);
        sheet.height(
                data.text(wires.thicknessMetres()), ground - height, ground, AXIS_X - radius - 1, AXIS_X - radius - 6);
        sheet.beside("Ground", AXIS_X + radius + 1, ground + 0.5, 1, 0);
        axes("z", SIDE_TOP + 18);
    }

    private void axes(String up, double y) {
        sheet.arrow(6, y, 14, y);
        sheet.beside("x", 14, y, 1, 0);
        sheet.arrow(6, y, 6, y - 8);
        sheet.beside(up, 6, y - 8, 0, -1);
    }
}
