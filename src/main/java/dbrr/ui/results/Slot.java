package dbrr.ui.results;

import dbrr.plot.PlotView;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.ViewData;
import dbrr.plot.view.ViewRequest;
import dbrr.report.Report;
import dbrr.report.compliance.LeastDiameter;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.radiation.Target;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A place in the window that shows one result. Each is solved, and goes stale, by itself, so a slow one holds up no
 * other.
 *
 * @param <T> the result that it shows
 */
public final class Slot<T> {
    public static final Slot<Report> REPORT = new Slot<>("the figures", Slot::report, Optional.empty());

    public static final Slot<TargetVerdict> TARGET_VERDICT = new Slot<>(
            "the verdict on the target",
            request -> {
                Target target = request.get(SharedSettings.TARGET).orElseThrow();
                return request.isDraft()
                        ? TargetVerdict.of(request.design(), target)
                        : TargetVerdict.inFullWithinBudget(request.design(), target);
            },
            Optional.empty());

    public static final Slot<ToleranceReport> TOLERANCES = new Slot<>(
            "the tolerances",
            request -> ToleranceReport.toHalfPower(request.solution().get()),
            Optional.empty());

    private static final Map<PlotView, Slot<ViewData>> PLOTS = Stream.of(PlotView.values())
            .collect(Collectors.toMap(
                    view -> view,
                    view -> new Slot<>(
                            "the " + view.definition().heading() + " plot",
                            view.definition()::solveWithinBudget,
                            Optional.of(view))));

    private final String name;
    private final Function<ViewRequest, T> solve;
    private final Optional<PlotView> view;

    private Slot(String name, Function<ViewRequest, T> solve, Optional<PlotView> view) {
        this.name = name;
        this.solve = solve;
        this.view = view;
    }

    /** At rest, the headline of an infinite design with a target gives the diameter that an export would cut. */
    private static Report report(ViewRequest request) {
        Report report = Report.of(request.solution().get());
        return request.get(SharedSettings.TARGET)
                .filter(target -> !request.isDraft())
                .map(target ->
                        report.withLeastDiameter(LeastDiameter.confirmed(request.design(), target), request.design()))
                .orElse(report);
    }

    public static Slot<ViewData> of(PlotView view) {
        return Objects.requireNonNull(PLOTS.get(view));
    }

    /** Says that it is being solved, as in "Solving the figures". */
    public String activity() {
        return "Solving " + name;
    }

    T solve(ViewRequest request) {
        return solve.apply(request);
    }

    Optional<PlotView> view() {
        return view;
    }

    /** Tells whether a draft of it is always followed by the full result. */
    boolean isRefinedAtRest() {
        return view.filter(plot -> plot.definition().isRefinedAtRest()).isPresent();
    }

    @Override
    public String toString() {
        return name;
    }
}
