package dbrr.io.workshop;

import dbrr.report.workshop.Copper;
import java.math.BigDecimal;
import java.util.function.Consumer;

/**
 * The text of one Gerber X2 file, after Ucamco's "The Gerber Layer Format Specification". The origin is on the disc's
 * axis. Coordinates are millimetres with six decimals, and so are written as whole nanometres.
 */
final class GerberImage {
    private static final long OUTLINE_WIDTH_NANOMETRES = 50_000;

    private final StringBuilder text = new StringBuilder();

    private static String of(String function, String comment, Consumer<GerberImage> objects) {
        GerberImage image = new GerberImage();
        image.word("G04 " + comment);
        image.extended("TF.GenerationSoftware,DBRR Explorer,DBRR Explorer");
        image.extended("TF.Part,Single");
        image.extended("TF.SameCoordinates");
        image.extended("TF.FileFunction," + function);
        image.extended("TF.FilePolarity,Positive");
        image.extended("FSLAX46Y46");
        image.extended("MOMM");
        image.extended("LPD");
        image.word("G01");
        objects.accept(image);
        image.word("M02");
        return image.text.toString();
    }

    /** Returns the round edge of the board. */
    static String outline(double radiusMetres) {
        return of("Profile,NP", "The edge of the board", image -> {
            image.aperture("Profile", "C," + millimetres(OUTLINE_WIDTH_NANOMETRES));
            long radius = nanometres(radiusMetres);
            image.word(point(radiusMetres, 0) + "D02");
            image.word("G75");
            image.word("G03");
            image.word("X" + -radius + "Y0I" + -radius + "J0D01");
            image.word("X" + radius + "Y0I" + radius + "J0D01");
        });
    }

    /**
     * Returns the copper of a printed sheet. Each patch is a flash, and each strip a region.
     *
     * @param layer its place in the board, such as "L1,Top"
     */
    static String copper(Copper copper, String layer) {
        boolean mesh = copper.sheet().isMesh();
        return of("Copper," + layer, mesh ? "A mesh of crossed strips" : "Square patches", image -> {
            String side = millimetres(nanometres(copper.width()));
            image.aperture("OtherCopper,Antenna", "R," + side + "X" + side);
            if (mesh) {
                // Older readers take a file with no flash for another format, so the central crossing is one.
                image.word(point(0, 0) + "D03");
            }
            for (Copper.Piece piece : copper.pieces()) {
                if (mesh) {
                    image.rectangle(
                            piece.x() - piece.halfWidth(),
                            piece.y() - piece.halfHeight(),
                            piece.x() + piece.halfWidth(),
                            piece.y() + piece.halfHeight());
                } else {
                    image.word(point(piece.x(), piece.y()) + "D03");
                }
            }
        });
    }

    private void rectangle(double left, double bottom, double right, double top) {
        word("G36");
        word(point(left, bottom) + "D02");
        word(point(right, bottom) + "D01");
        word(point(right, top) + "D01");
        word(point(left, top) + "D01");
        word(point(left, bottom) + "D01");
        word("G37");
    }

    /** Defines the file's one aperture, and selects it. */
    private void aperture(String function, String shape) {
        extended("TA.AperFunction," + function);
        extended("ADD10" + shape);
        word("D10");
    }

    private void word(String command) {
        text.append(command).append("*\n");
    }

    private void extended(String command) {
        text.append('%').append(command).append("*%\n");
    }

    private static String point(double xMetres, double yMetres) {
        return "X" + nanometres(xMetres) + "Y" + nanometres(yMetres);
    }

    private static long nanometres(double metres) {
        return Math.round(1e9 * metres);
    }

    private static String millimetres(long nanometres) {
        return BigDecimal.valueOf(nanometres, 6).toPlainString();
    }
}
