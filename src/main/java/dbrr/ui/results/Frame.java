package dbrr.ui.results;

import dbrr.plot.PlotView;
import dbrr.plot.view.ViewData;
import dbrr.report.Report;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.Design;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.Target;
import dbrr.ui.work.Outcome;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that is on screen. The results of one design arrive together, except that a slot too slow for that keeps
 * its older result, {@linkplain Results#marksStale marked as stale}, until its own is solved.
 *
 * @param outcomes for the slots that are in sight and have had a result
 */
public record Frame(
        Design design,
        Optional<Sweep> sweep,
        Outcome<WaveProfile> wave,
        Optional<Target> target,
        Map<Slot<?>, Outcome<?>> outcomes) {
    @SuppressWarnings("unchecked") // Each outcome was solved by the slot that is its key.
    public <T> Optional<Outcome<T>> get(Slot<T> slot) {
        return Optional.ofNullable((Outcome<T>) outcomes.get(slot));
    }

    public Outcome<Report> report() {
        return get(Slot.REPORT).orElseGet(() -> Outcome.of(() -> Report.EMPTY));
    }

    public Optional<Outcome<ToleranceReport>> tolerances() {
        return get(Slot.TOLERANCES);
    }

    public Optional<Outcome<TargetVerdict>> targetVerdict() {
        return get(Slot.TARGET_VERDICT);
    }

    Optional<ViewData> data(PlotView view) {
        return get(Slot.of(view)).flatMap(Outcome::value);
    }
}
