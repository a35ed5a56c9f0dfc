package dbrr.ui.results;

import dbrr.plot.view.ViewData;
import dbrr.ui.results.Subject.Result;
import dbrr.ui.work.Background;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import dbrr.ui.work.Outcome;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Solves in full the slots whose quick result is only a draft, or that were too slow to have one. Each slot has a job of
 * its own, so its result is shown as soon as it is there.
 */
final class Refiner {
    /** @param pinsLast whether to show the design alone first, because its pins may be slow */
    record Task(Subject subject, boolean pinsLast, SharedSolution solution) {}

    private final Background background;
    private final Notices notices;
    private final Map<Slot<?>, ViewData> lastPlots;
    private final Runnable onRefined;
    private final Map<Slot<?>, SlotWork> work = new HashMap<>();

    Refiner(Background background, Notices notices, Map<Slot<?>, ViewData> lastPlots, Runnable onRefined) {
        this.background = background;
        this.notices = notices;
        this.lastPlots = lastPlots;
        this.onRefined = onRefined;
    }

    /** Returns the best result so far for a subject. */
    Optional<Result> known(Subject subject) {
        return Optional.ofNullable(work.get(subject.slot()))
                .flatMap(each -> each.best)
                .filter(result -> result.subject().equals(subject));
    }

    /** Returns a result that only says why the work on a subject ended early, until that work is begun again. */
    Optional<Result> stopped(Subject subject) {
        return Optional.ofNullable(work.get(subject.slot()))
                .flatMap(each -> each.stopped)
                .filter(result -> result.subject().equals(subject));
    }

    /** Works on these tasks, and drops any other work. A task that is already under way carries on. */
    void refine(Map<Slot<?>, Task> tasks) {
        tasks.keySet().forEach(slot -> work.computeIfAbsent(slot, SlotWork::new));
        work.forEach((slot, each) -> each.turnTo(Optional.ofNullable(tasks.get(slot))));
    }

    /** Solves one slot again and again, and shows each result, until a result is final. */
    private final class SlotWork {
        private final LatestRunner<Result> runner;
        private Optional<Task> task = Optional.empty();
        private Optional<Result> best = Optional.empty();
        private Optional<Result> stopped = Optional.empty();

        SlotWork(Slot<?> slot) {
            runner = new LatestRunner<>(background, slot.activity(), this::finished);
        }

        void turnTo(Optional<Task> next) {
            if (!next.map(Task::subject).equals(task.map(Task::subject))) {
                task = next;
                stopped = Optional.empty();
                runner.cancel();
                task.ifPresent(this::solveUnlessFinal);
            }
        }

        private void solveUnlessFinal(Task due) {
            Subject subject = due.subject();
            Optional<Result> known = known(subject);
            if (known.filter(Result::isFinal).isPresent()) {
                return;
            }
            boolean lacksPins = due.pinsLast() && known.isEmpty();
            Subject solved = lacksPins ? subject.withoutPins() : subject;
            runner.replace(() -> {
                Outcome<Object> outcome =
                        Outcome.of(() -> solved.solve(due.solution().atRestFor(subject), lastPlots));
                boolean isPartial = outcome.value().orElse(null) instanceof ViewData data && data.isPartial();
                return new Result(subject, outcome, isPartial, lacksPins);
            });
        }

        /** A solve that fails still has a result, which holds the reason. This outcome has none if it was cancelled. */
        private void finished(Outcome<Result> outcome) {
            if (outcome.value().isPresent()) {
                best = outcome.value();
                task.ifPresent(this::solveUnlessFinal);
            } else {
                stopped = task.map(due -> new Result(due.subject(), outcome, true, false));
                notices.refuse(outcome.failure());
            }
            onRefined.run();
        }
    }
}
