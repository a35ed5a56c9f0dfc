package dbrr.ui.results;

import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.ViewData;
import dbrr.plot.view.ViewRequest;
import dbrr.report.BestSolution;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.ui.work.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A slot together with all the inputs of its result. Comparing two subjects tells whether a result is stale. */
record Subject(Slot<?> slot, Design design, List<PinnedDesign> pins, Map<Setting<?>, Object> values) {
    /**
     * What was solved for a subject.
     *
     * @param isDraft whether a better result for the design follows at rest
     * @param lacksPins whether the pins were left out, so that the design need not wait for them
     */
    record Result(Subject subject, Outcome<?> outcome, boolean isDraft, boolean lacksPins) {
        boolean isFinal() {
            return !isDraft && !lacksPins;
        }
    }

    /** @param lastPlots the data that each plot was given last, whose scales it may keep; this updates it */
    Object solve(Supplier<Solution> solution, Map<Slot<?>, ViewData> lastPlots) {
        return solve(solution, false, Optional.empty(), lastPlots);
    }

    Object draft(Supplier<Solution> solution, Optional<ViewData> held, Map<Slot<?>, ViewData> lastPlots) {
        return solve(solution, true, held, lastPlots);
    }

    private Object solve(
            Supplier<Solution> solution, boolean isDraft, Optional<ViewData> held, Map<Slot<?>, ViewData> lastPlots) {
        Optional<ViewData> previous = Optional.ofNullable(lastPlots.get(slot));
        Object result = slot.solve(new ViewRequest(design, solution, pins, values, isDraft, held, previous));
        if (result instanceof ViewData data) {
            lastPlots.put(slot, data);
        }
        return result;
    }

    /** Tells whether the slot shows the full solution of a disc of wires, where there is one. */
    boolean readsFullWave() {
        return slot.view().map(view -> view.definition().readsFullWave(values)).orElse(slot.equals(Slot.REPORT));
    }

    /** Tells whether a quick result is only the estimate, which the full solution is to replace. */
    boolean awaitsFullWave() {
        return (readsFullWave() || slot.equals(Slot.TARGET_VERDICT)) && BestSolution.isFull(design);
    }

    /** Tells whether a quick result lacks the least diameter for a target, which is searched for at rest. */
    boolean awaitsLeastDiameter() {
        return slot.equals(Slot.REPORT) && values.containsKey(SharedSettings.TARGET);
    }

    Subject withoutPins() {
        return new Subject(slot, design, List.of(), values);
    }
}
