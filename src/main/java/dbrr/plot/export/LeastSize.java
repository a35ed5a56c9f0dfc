package dbrr.plot.export;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import java.util.function.DoublePredicate;

/** Refuses a physical size that cannot hold a plot's labels, and finds by trial the least one that can. */
final class LeastSize {
    /** Tries a size, given in units of the layout. */
    interface Trial {
        boolean holdsLabels(double width, double height);
    }

    /** A side of this many times the font's size leaves any plot room. */
    private static final double AMPLE_EM = 120;

    private static final double HUNDREDTH_INCH = PrintSize.METRES_PER_INCH / 100;
    private static final double MILLIMETRE = 1e-3;

    private final PrintSize size;
    private final Trial trial;
    private final boolean inInches;

    /** The answer is a whole number of these, in metres. */
    private final double step;

    LeastSize(PrintSize size, Trial trial) {
        this.size = size;
        this.trial = trial;
        inInches = Math.abs(Math.IEEEremainder(size.widthMetres(), HUNDREDTH_INCH)) < 1e-9;
        step = inInches ? HUNDREDTH_INCH : MILLIMETRE;
    }

    /** Throws {@link InvalidInputException} if the size is too small. */
    void require() {
        double width = size.widthMetres();
        double height = size.heightMetres();
        if (holds(width, height)) {
            return;
        }
        double ample = Math.max(Math.max(width, height), AMPLE_EM * PrintSize.UNITS_PER_EM / size.units(1));
        if (!holds(ample, ample)) {
            // No size would help, so this one is not to blame.
            return;
        }
        String least;
        if (Math.abs(height / width - PrintSize.USUAL_SHAPE) < 1e-6) {
            double wider = least(width, ample, side -> holds(side, PrintSize.USUAL_SHAPE * side));
            least = "a width of " + text(wider);
            if (holds(width, 2 * width)) {
                least += ", or a height of " + text(least(height, 2 * width, side -> holds(width, side)))
                        + " at this width";
            }
        } else {
            boolean widerWillDo = height >= width && holds(ample, height);
            double tall = widerWillDo ? height : ample;
            double wider = holds(width, tall) ? width : least(width, ample, side -> holds(side, tall));
            double higher = holds(wider, height) ? height : least(height, ample, side -> holds(wider, side));
            least = text(wider) + " by " + text(higher);
        }
        throw new InvalidInputException(
                text(width) + " by " + text(height) + " is too small to hold this plot's labels at "
                        + Numbers.text(size.fontPoints()) + " pt. The least that would do is " + least + ".");
    }

    private boolean holds(double widthMetres, double heightMetres) {
        return trial.holdsLabels(size.units(widthMetres), size.units(heightMetres));
    }

    /** By bisection, the first whole number of steps that is enough. */
    private double least(double tooShort, double enough, DoublePredicate isEnough) {
        long low = (long) (tooShort / step + 1e-6);
        long high = (long) Math.ceil(enough / step);
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (isEnough.test(middle * step)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high * step;
    }

    private String text(double metres) {
        double value = metres / (inInches ? PrintSize.METRES_PER_INCH : MILLIMETRE);
        return Numbers.text(Typeset.round(value, 6).doubleValue()) + (inInches ? " in" : " mm");
    }
}
