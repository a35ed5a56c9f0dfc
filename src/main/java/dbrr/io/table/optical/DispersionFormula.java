package dbrr.io.table.optical;

import dbrr.solver.input.InvalidInputException;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** The nine formulas of the refractiveindex.info database (Polyanskiy, Sci. Data 11, 94, 2024), with λ in µm. */
final class DispersionFormula {
    /** The longest formulas run to C17. */
    private static final int USUAL_COEFFICIENTS = 17;

    private final int number;
    /** C1 is c[1], and coefficients that are not given are 0. */
    private final double[] c;

    DispersionFormula(int number, double[] coefficients) {
        this.number = number;
        this.c = new double[Math.max(USUAL_COEFFICIENTS, coefficients.length) + 2];
        Arrays.setAll(c, i -> i == 0 || i > coefficients.length ? 0 : coefficients[i - 1]);
    }

    double indexSquared(double microns) {
        double square = microns * microns;
        DoubleBinaryOperator power = (factor, exponent) -> factor * Math.pow(microns, exponent);
        return switch (number) {
            case 1 -> 1 + c[1] + pairs(2, (factor, pole) -> factor * square / (square - pole * pole));
            case 2 -> 1 + c[1] + pairs(2, (factor, pole) -> factor * square / (square - pole));
            case 3 -> c[1] + pairs(2, power);
            case 4 ->
                c[1]
                        + term(2, Math.pow(microns, c[3]) / (square - Math.pow(c[4], c[5])))
                        + term(6, Math.pow(microns, c[7]) / (square - Math.pow(c[8], c[9])))
                        + pairs(10, power);
            case 5 -> squared(c[1] + pairs(2, power));
            case 6 -> squared(1 + c[1] + pairs(2, (factor, pole) -> factor / (pole - 1 / square)));
            case 7 -> {
                double herzberger = 1 / (square - 0.028);
                yield squared(c[1]
                        + herzberger * (c[2] + herzberger * c[3])
                        + square * (c[4] + square * (c[5] + square * c[6])));
            }
            case 8 -> {
                double lorentzLorenz = c[1] + term(2, square / (square - c[3])) + c[4] * square;
                yield (1 + 2 * lorentzLorenz) / (1 - lorentzLorenz);
            }
            case 9 ->
                c[1] + term(2, 1 / (square - c[3])) + term(4, (microns - c[5]) / (squared(microns - c[5]) + c[6]));
            default -> throw new InvalidInputException("there is no formula " + number + ".");
        };
    }

    /** A term that is absent adds nothing, even on the pole that its zeros would give it. */
    private double term(int factor, double rest) {
        return c[factor] == 0 ? 0 : c[factor] * rest;
    }

    private double pairs(int first, DoubleBinaryOperator term) {
        double sum = 0;
        for (int i = first; i + 1 < c.length; i += 2) {
            sum += c[i] == 0 ? 0 : term.applyAsDouble(c[i], c[i + 1]);
        }
        return sum;
    }

    private static double squared(double value) {
        return value * value;
    }
}
