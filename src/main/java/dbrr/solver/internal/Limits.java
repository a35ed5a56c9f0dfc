package dbrr.solver.internal;

import dbrr.solver.input.InvalidInputException;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.complex.Complex;

/** The input that the solver accepts. Each check returns its argument or names the value and what is allowed. */
public final class Limits {
    public static final double SPEED_OF_LIGHT = 299_792_458;

    /** η0 (CODATA 2018). */
    public static final double FREE_SPACE_OHMS = 376.730313668;

    public static final double MIN_MATERIAL = 1e-8;
    public static final double MAX_MATERIAL = 1e8;
    public static final double MIN_HZ = 1e3;
    public static final double MAX_HZ = 1e15;
    public static final double MIN_H_OVER_LAMBDA1 = 1e-4;
    public static final double MAX_H_OVER_LAMBDA1 = 50;
    public static final double MIN_DIAMETER_OVER_LAMBDA0 = 0.01;
    public static final double MAX_DIAMETER_OVER_LAMBDA0 = 1000;
    public static final double MAX_STACK_H_OVER_LAMBDA0 = 50;

    /** A thicker dipole is no thin wire. */
    public static final double MIN_DIPOLE_LENGTH_OVER_RADIUS = 10;

    public static final int MAX_ROWS = 5_000_000;
    public static final int MAX_POLES = 10_000;

    /** A value derived from one on a limit may round to just past it. */
    private static final double ROUNDING = 1e-12;

    private Limits() {}

    public static boolean within(double value, double low, double high) {
        return value >= low * (1 - ROUNDING) && value <= high * (1 + ROUNDING);
    }

    public static double frequency(double hertz) {
        if (!within(hertz, MIN_HZ, MAX_HZ)) {
            throw new InvalidInputException(
                    "The frequency is " + Text.hertz(hertz) + "; it must be from 1 kHz to 1000 THz.");
        }
        return hertz;
    }

    /** A model's own frequency, which may lie anywhere from zero up. */
    public static double modelFrequency(String name, double hertz) {
        if (!(hertz >= 0 && hertz <= 1e24)) {
            throw new InvalidInputException(
                    "The " + name + " is " + Text.hertz(hertz) + "; it must be from 0 to 1e24 Hz.");
        }
        return hertz + 0.0;
    }

    public static double highFrequencyValue(double value) {
        if (!(Math.abs(value) <= MAX_MATERIAL)) {
            throw new InvalidInputException(
                    "The high-frequency value (inf) is " + Text.number(value) + "; its magnitude must be at most 1e8.");
        }
        return value + 0.0;
    }

    public static double onMap(String symbol, double value) {
        if (!within(value, MIN_MATERIAL, MAX_MATERIAL)) {
            throw new InvalidInputException(
                    symbol + " is " + Text.number(value) + "; here it must be positive, from 1e-8 to 1e8.");
        }
        return value;
    }

    public static double hOverLambda1(double value) {
        if (!within(value, MIN_H_OVER_LAMBDA1, MAX_H_OVER_LAMBDA1)) {
            throw new InvalidInputException("h/λ1 is " + Text.number(value) + "; it must be from 1e-4 to 50.");
        }
        return value;
    }

    public static double length(String name, double metres) {
        if (!(metres > 0 && Double.isFinite(metres))) {
            throw new InvalidInputException(
                    "The " + name + " is " + Text.metres(metres) + "; it must be a length above zero.");
        }
        return metres;
    }

    public static double diameter(double metres, double hertz) {
        double wavelengths = length("diameter", metres) / (SPEED_OF_LIGHT / hertz);
        if (!within(wavelengths, MIN_DIAMETER_OVER_LAMBDA0, MAX_DIAMETER_OVER_LAMBDA0)) {
            throw new InvalidInputException("A diameter of " + Text.metres(metres) + " at " + Text.hertz(hertz) + " is "
                    + Text.number(wavelengths, 6) + " λ0; it must be from 0.01 to 1000 λ0.");
        }
        return metres;
    }

    public static double factor(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException(
                    "The factor is " + Text.number(value) + "; it must be a number above zero.");
        }
        return value;
    }

    public static double sourceHeight(double value) {
        if (!(value > 0 && value <= 1)) {
            throw new InvalidInputException("The source height hs/h is " + Text.number(value)
                    + "; it must be above 0 (the ground) and at most 1 (the top of the antenna).");
        }
        return value;
    }

    public static double directivityDbi(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(
                    "The directivity is " + Text.number(value) + "; it must be a number of dBi.");
        }
        return value;
    }

    public static Complex passive(String subject, Complex value) {
        if (value.getImaginary() > 0) {
            throw new InvalidInputException(subject + " is " + Text.complex(value)
                    + ", and a positive imaginary part means gain. Time goes as exp(+jωt), so loss is a negative"
                    + " imaginary part, as in " + Text.complex(value.conjugate()) + ".");
        }
        return value;
    }

    /** Ends a long computation whose thread has been interrupted. */
    public static void stopIfInterrupted(Thread thread) {
        if (thread.isInterrupted()) {
            throw new CancellationException("The computation was cancelled.");
        }
    }
}
