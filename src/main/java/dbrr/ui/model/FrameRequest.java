package dbrr.ui.model;

import dbrr.plot.PlotView;
import dbrr.plot.dispersion.DispersionData;
import dbrr.plot.view.ViewData;
import dbrr.report.Report;
import dbrr.report.TargetVerdict;
import dbrr.report.ToleranceReport;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.Target;
import dbrr.ui.work.Outcome;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to compute for one frame. It is made on the JavaFX thread and solved off it.
 *
 * @param held the frame from the start of a drag whose axes must not follow the design
 */
record FrameRequest(
        Design design, Optional<Target> target, List<ViewSubject> subjects, boolean tolerances, Optional<Frame> held) {
    /** Solves the frame that follows another, whose plots may keep their scales. */
    Frame solve(Optional<Frame> previous) {
        Outcome<Solution> solution = Outcome.of(() -> Solution.of(design));
        Map<PlotView, Outcome<ViewData>> plots = new EnumMap<>(PlotView.class);
        for (ViewSubject subject : subjects) {
            Optional<ViewData> before = held.flatMap(frame -> frame.data(subject.view()));
            Optional<ViewData> last = previous.flatMap(frame -> frame.data(subject.view()));
            plots.put(subject.view(), Outcome.of(() -> subject.draft(solution::orElseThrow, before, last)));
        }
        return new Frame(
                design,
                sweep(plots.get(PlotView.DISPERSION)),
                solution.map(Report::of),
                Outcome.of(() -> WaveProfile.of(design)),
                tolerances ? Optional.of(solution.map(ToleranceReport::toHalfPower)) : Optional.empty(),
                target,
                target.map(asked -> Outcome.of(() -> TargetVerdict.of(design, asked))),
                plots);
    }

    /** The range of the dispersion plot, which the thickness slider shares even while the plot is hidden. */
    private Optional<Sweep> sweep(@Nullable Outcome<ViewData> dispersion) {
        return Optional.ofNullable(dispersion)
                .flatMap(Outcome::value)
                .map(data -> ((DispersionData) data).sweep())
                .or(() -> held.flatMap(Frame::sweep))
                .or(() -> Outcome.of(() -> Sweep.around(design)).value());
    }
}
