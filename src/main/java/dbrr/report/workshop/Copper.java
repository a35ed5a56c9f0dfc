package dbrr.report.workshop;

import dbrr.report.kind.AntennaSection;
import dbrr.solver.PrintedSheet;
import java.util.ArrayList;
import java.util.List;

/**
 * The copper of a printed sheet on a round board: the one geometry behind the Gerber files and the drawing. One patch,
 * or one crossing of strips, is on the disc's axis. Lengths are in metres.
 */
public record Copper(PrintedSheet sheet, double diameter) {
    /** Copper stays this far from the edge, as board makers ask for a routed outline. */
    private static final double EDGE_CLEARANCE = 0.3e-3;

    /** On a tiny disc the clearance is no more than this share of the diameter. */
    private static final double MOST_CLEARANCE = 0.01;

    /** A rectangle of copper around a centre. */
    public record Piece(double x, double y, double halfWidth, double halfHeight) {}

    /** Returns the width of a strip, or the side of a patch. */
    public double width() {
        return AntennaSection.metalWidth(sheet);
    }

    /** Returns every whole patch that fits, or each strip at the greatest length that fits. */
    public List<Piece> pieces() {
        double radius = diameter / 2 - Math.min(EDGE_CLEARANCE, MOST_CLEARANCE * diameter);
        double period = sheet.periodMetres();
        double half = width() / 2;
        int reach = (int) (radius / period);
        List<Piece> pieces = new ArrayList<>();
        for (int row = -reach; row <= reach; row++) {
            double offset = row * period;
            double edge = Math.abs(offset) + half;
            double halfChord = Math.sqrt(Math.max(0, radius * radius - edge * edge));
            if (!sheet.isMesh()) {
                int columns = (int) Math.floor((halfChord - half) / period);
                for (int column = -columns; column <= columns; column++) {
                    pieces.add(new Piece(column * period, offset, half, half));
                }
            } else if (halfChord >= half) {
                pieces.add(new Piece(offset, 0, half, halfChord));
                pieces.add(new Piece(0, offset, halfChord, half));
            }
        }
        return pieces;
    }
}
