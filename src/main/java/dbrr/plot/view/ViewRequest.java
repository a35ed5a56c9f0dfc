package dbrr.plot.view;

import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a view is asked to solve.
 *
 * @param solution the design's solution, which the views of one frame share
 * @param values the settings that have been given, each with a value of its own type
 * @param isDraft whether it is for a frame of the window, which must be quick enough to follow a drag
 * @param held what the view showed when a drag along an axis began; that axis must not move under the pointer
 * @param previous what the view was given last in the window, whose scales it may keep
 */
public record ViewRequest(
        Design design,
        Supplier<Solution> solution,
        List<PinnedDesign> pins,
        Map<Setting<?>, Object> values,
        boolean isDraft,
        Optional<ViewData> held,
        Optional<ViewData> previous) {
    /** A request for the full data, with every setting at its default. */
    public static ViewRequest of(Design design, List<PinnedDesign> pins) {
        return new ViewRequest(
                design, () -> Solution.of(design), pins, Map.of(), false, Optional.empty(), Optional.empty());
    }

    public <T> ViewRequest with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> more = new HashMap<>(values);
        more.put(setting, value);
        return new ViewRequest(design, solution, pins, Map.copyOf(more), isDraft, held, previous);
    }

    /** Returns this request with a solution that is known already. */
    public ViewRequest withSolution(Solution known) {
        return new ViewRequest(design, () -> known, pins, values, isDraft, held, previous);
    }

    @SuppressWarnings("unchecked")
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting, setting.initial());
    }

    public <D extends ViewData> Optional<D> held(Class<D> type) {
        return held.map(type::cast);
    }

    public <D extends ViewData> Optional<D> previous(Class<D> type) {
        return previous.map(type::cast);
    }
}
