package dbrr.report.study;

import dbrr.report.PlottedFigure;
import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.work.Budget;
import dbrr.text.Messages;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One design with the numbers of its figures, or the reason that there is no such design.
 *
 * @param cells by CSV column; empty if there is no design
 * @param whyMissing a sentence; empty if there is a design
 */
public record SolvedPoint(Optional<Design> design, Map<String, PlottedFigure.Cell> cells, String whyMissing) {
    /** The work that one point may take. A disc of a thousand wavelengths needs a few seconds. */
    private static final double BUDGET_SECONDS = 20;

    public static SolvedPoint of(Solution solution) {
        Map<String, PlottedFigure.Cell> cells = new HashMap<>();
        for (PlottedFigure figure : PlottedFigure.ALL) {
            figure.columns()
                    .forEach(column -> cells.put(column.name(), column.read().apply(solution)));
        }
        return new SolvedPoint(Optional.of(solution.design()), Collections.unmodifiableMap(cells), "");
    }

    /** Solves a point. If it is refused, or is too much work, the point is a gap with that reason. */
    static SolvedPoint attempt(Supplier<Solution> solve) {
        try {
            return Budget.ofSeconds(BUDGET_SECONDS)
                    .attempt(() -> of(solve.get()))
                    .orElseGet(() -> missing("This point is left out: " + Budget.REASON + "."));
        } catch (InvalidInputException | SolverException refusal) {
            return missing(Messages.of(refusal));
        }
    }

    private static SolvedPoint missing(String reason) {
        return new SolvedPoint(Optional.empty(), Map.of(), reason);
    }

    public PlottedFigure.Cell cell(String column) {
        return cells.getOrDefault(column, new PlottedFigure.Cell(Double.NaN, whyMissing));
    }

    /** Returns the number in a CSV column, or NaN if there is none. */
    public double number(String column) {
        return cell(column).number();
    }

    /** Returns a figure on one line, as in "Beamwidth E 9.3°, H 10°". */
    public String text(PlottedFigure figure) {
        List<PlottedFigure.Column> columns = figure.columns();
        List<String> texts =
                columns.stream().map(column -> figure.text(cell(column.name()))).toList();
        return figure.title() + " "
                + (texts.stream().distinct().count() == 1
                        ? texts.get(0)
                        : IntStream.range(0, texts.size())
                                .mapToObj(i -> columns.get(i).label() + " " + texts.get(i))
                                .collect(Collectors.joining(", ")));
    }
}
