package dbrr.ui.model;

import dbrr.plot.PlotView;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.Setting;
import dbrr.plot.view.ViewData;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A view, and all that its data depends on. */
record ViewSubject(PlotView view, Design design, List<PinnedDesign> pins, Map<Setting<?>, Object> values) {
    /** The full data. */
    ViewData solve() {
        return view.definition()
                .solve(new ViewRequest(
                        design, () -> Solution.of(design), pins, values, false, Optional.empty(), Optional.empty()));
    }

    ViewData draft(Supplier<Solution> solution, Optional<ViewData> held, Optional<ViewData> previous) {
        return view.definition().solve(new ViewRequest(design, solution, pins, values, true, held, previous));
    }
}
