package dbrr.plot.field;

import dbrr.solver.Design;
import dbrr.text.Typeset;

/** The words of the field's labels. */
final class FieldWords {
    /** Scales that differ by less than this look the same. */
    private static final double SAME_SCALE = 1.06;

    private FieldWords() {}

    /** For example {@code 30.0 mm (2.00 λ₀)}. */
    static String length(Design design, double metres) {
        return (metres < 0 ? "−" : "") + Typeset.length(Math.abs(metres), 3) + " ("
                + Typeset.number(metres / design.wavelengthMetres(), 3) + " λ₀)";
    }

    /** Says how a height is drawn, given its scale over that of a width; nothing if they are the same. */
    static String heightScale(double ratio, boolean brief) {
        double factor = Math.max(ratio, 1 / ratio);
        if (factor < SAME_SCALE) {
            return "";
        }
        String number = Typeset.number(factor, 2);
        if (brief) {
            return ", height " + (ratio > 1 ? "× " : "÷ ") + number;
        }
        return ", height " + (ratio > 1 ? "stretched " : "squeezed ") + (factor >= 1e4 ? "by " + number : number + "×");
    }

    /** Says how many times stronger a field is than its colours; nothing if they are true. */
    static String colourScale(double factor) {
        return factor == 1 ? "" : ", field drawn " + Typeset.number(factor, 2) + "× fainter";
    }

    /** Says how many layers of wires are drawn, given that one in so many is; nothing if all are. */
    static String layersShown(int layers, int stride) {
        return stride == 1 ? "" : ", " + (layers + stride - 1) / stride + " of " + layers + " layers shown";
    }
}
