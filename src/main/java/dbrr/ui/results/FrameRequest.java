package dbrr.ui.results;

import dbrr.plot.PlotView;
import dbrr.plot.dispersion.DispersionData;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.Target;
import dbrr.solver.work.Budget;
import dbrr.ui.results.Subject.Result;
import dbrr.ui.work.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * What to compute for one frame. It is made on the JavaFX thread and solved off it. Each slot gets a small budget of
 * work, and one that needs more is left for the {@link Refiner}.
 *
 * @param held the frame from the start of a drag whose axes must not follow the design
 */
record FrameRequest(Design design, Optional<Target> target, List<Subject> subjects, Optional<Frame> held) {
    /** The budget of a draft. It is small enough that a frame arrives before the old one is marked as stale. */
    private static final double QUICK_SECONDS = 0.1;

    /** The quick results of a request. A slot that was too slow has none. */
    record Drafts(
            FrameRequest request, Optional<Sweep> sweep, Outcome<WaveProfile> wave, Map<Slot<?>, Result> results) {
        Optional<Result> of(Slot<?> slot) {
            return Optional.ofNullable(results.get(slot));
        }

        private boolean wasTooSlow(Slot<?> slot) {
            return of(slot).isEmpty()
                    && request.subjects().stream()
                            .anyMatch(asked -> asked.slot().equals(slot));
        }
    }

    /** @param earlier drafts of the same gesture; what was too slow for them is not tried again */
    Drafts solve(SharedSolution shared, Optional<Drafts> earlier, Map<Slot<?>, ViewData> lastPlots) {
        Optional<Outcome<Solution>> solution = quickly(shared::draft);
        Map<Slot<?>, Result> results = new HashMap<>();
        for (Subject subject : subjects) {
            Slot<?> slot = subject.slot();
            if (earlier.filter(drafts -> drafts.wasTooSlow(slot)).isPresent()) {
                continue;
            }
            Optional<Outcome<Solution>> own =
                    solution.map(outcome -> outcome.map(draft -> shared.draftFor(subject, draft)));
            boolean hasPins = !subject.pins().isEmpty();
            boolean pinsAreSlow = hasPins
                    && earlier.flatMap(drafts -> drafts.of(slot))
                            .filter(Result::lacksPins)
                            .isPresent();
            Optional<Result> draft = draft(subject, own, pinsAreSlow, lastPlots);
            if (draft.isEmpty() && hasPins && !pinsAreSlow) {
                draft = draft(subject, own, true, lastPlots);
            }
            draft.ifPresent(result -> results.put(slot, result));
        }
        return new Drafts(this, sweep(results), Outcome.of(() -> WaveProfile.of(design)), results);
    }

    private Optional<Result> draft(
            Subject subject,
            Optional<Outcome<Solution>> solution,
            boolean withoutPins,
            Map<Slot<?>, ViewData> lastPlots) {
        AtomicBoolean isDraft = new AtomicBoolean(
                subject.slot().isRefinedAtRest() || subject.awaitsFullWave() || subject.awaitsLeastDiameter());
        Supplier<Solution> reader = () -> {
            if (solution.isEmpty()) {
                // The solution alone took more than a slot's budget, so this ends the attempt.
                Budget.spend(Integer.MAX_VALUE);
            }
            Solution solved = solution.orElseThrow().orElseThrow();
            isDraft.compareAndSet(false, solved.isDraft());
            return solved;
        };
        Optional<ViewData> before = subject.slot().view().flatMap(view -> held.flatMap(frame -> frame.data(view)));
        return quickly(() -> (withoutPins ? subject.withoutPins() : subject).draft(reader, before, lastPlots))
                .map(outcome -> new Result(subject, outcome, isDraft.get(), withoutPins));
    }

    private static <T> Optional<Outcome<T>> quickly(Supplier<T> work) {
        return Budget.ofSeconds(QUICK_SECONDS).attempt(() -> Outcome.of(work::get));
    }

    /** The range of the dispersion plot, which the thickness slider shares even while the plot is hidden. */
    private Optional<Sweep> sweep(Map<Slot<?>, Result> results) {
        return Optional.ofNullable(results.get(Slot.of(PlotView.DISPERSION)))
                .flatMap(result -> result.outcome().value())
                .map(data -> ((DispersionData) data).sweep())
                .or(() -> held.flatMap(Frame::sweep))
                .or(() -> Outcome.of(() -> Sweep.around(design)).value());
    }
}
