package dbrr.ui.model;

import dbrr.io.Verdict;
import dbrr.solver.design.Solution;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A solution in words: the verdict, and each figure as the exact solver and the closed forms give it. */
public record Report(String verdict, Map<Figure, String> exact, Map<Figure, String> closedForm, List<String> warnings) {
    /** What there is to say of a design that could not be solved. */
    public static final Report EMPTY = new Report("", Map.of(), Map.of(), List.of());

    static Report of(Solution solution) {
        Map<Figure, String> exact = new EnumMap<>(Figure.class);
        Map<Figure, String> closedForm = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            exact.put(figure, figure.exact(solution));
            closedForm.put(figure, solution.estimate().map(figure::closedForm).orElse(""));
        }
        // The note on passivity stands beside the material, with its remedy.
        List<String> warnings = solution.warnings().stream()
                .filter(warning -> !warning.startsWith("A passive material"))
                .toList();
        return new Report(Verdict.of(solution), exact, closedForm, warnings);
    }
}
