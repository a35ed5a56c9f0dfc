package dbrr.io.table.optical;

import dbrr.io.table.cells.Row;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Tabulates a formula so finely that ε, interpolated linearly in frequency, follows it. */
final class FormulaRows {
    private static final int FIRST_INTERVALS = 200;
    private static final double TOLERANCE = 1e-6;
    /** Bounds the table at 12 801 rows, even across a pole. */
    private static final int MAX_HALVINGS = 6;

    private final DispersionFormula formula;
    private final int line;
    private final List<Row> rows = new ArrayList<>();

    private FormulaRows(DispersionFormula formula, int line) {
        this.formula = formula;
        this.line = line;
    }

    /** Rows of the wavelength in µm and n, each said to be on the given line. */
    static List<Row> of(DispersionFormula formula, double shortest, double longest, int line) {
        FormulaRows table = new FormulaRows(formula, line);
        table.add(shortest);
        double from = shortest;
        for (int i = 1; i <= FIRST_INTERVALS && shortest < longest; i++) {
            double to = i == FIRST_INTERVALS
                    ? longest
                    : shortest * Math.pow(longest / shortest, (double) i / FIRST_INTERVALS);
            table.addUpTo(from, to, MAX_HALVINGS);
            from = to;
        }
        return table.rows;
    }

    private void addUpTo(double from, double to, int halvings) {
        double middle = 2 / (1 / from + 1 / to);
        double exact = formula.indexSquared(middle);
        double interpolated = (formula.indexSquared(from) + formula.indexSquared(to)) / 2;
        if (halvings > 0 && Math.abs(interpolated - exact) > TOLERANCE * Math.abs(exact)) {
            addUpTo(from, middle, halvings - 1);
            addUpTo(middle, to, halvings - 1);
        } else {
            add(to);
        }
    }

    private void add(double microns) {
        double square = formula.indexSquared(microns);
        if (!Double.isFinite(square) || !Double.isFinite(microns)) {
            throw new InvalidInputException("line " + line + ": the formula has no finite value in part of its range.");
        }
        double size = Math.sqrt(Math.abs(square));
        Complex index = square < 0 ? new Complex(0, size) : new Complex(size);
        rows.add(new Row(line, List.of(Numbers.text(microns), Numbers.text(index))));
    }
}
