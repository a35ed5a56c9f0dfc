package dbrr.ui.results;

import dbrr.plot.view.ViewData;
import dbrr.ui.results.Subject.Result;
import dbrr.ui.work.Background;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import dbrr.ui.work.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Once the design stops changing, solves in full each slot that has only a draft or was too slow for one. Each slot has
 * a thread of its own, so its result is shown as soon as it is there.
 */
final class Refiner {
    /** @param pinsLast whether to show the design alone first, because its pins may be slow */
    record Task(Subject subject, boolean pinsLast) {}

    private final Background background;
    private final Notices notices;
    private final Map<Slot<?>, ViewData> lastPlots;
    private final Runnable onRefined;
    private final Map<Slot<?>, Lane> lanes = new HashMap<>();

    Refiner(Background background, Notices notices, Map<Slot<?>, ViewData> lastPlots, Runnable onRefined) {
        this.lastPlots = lastPlots;
        this.background = background;
        this.notices = notices;
        this.onRefined = onRefined;
    }

    /** Returns the best that has been solved at rest for a subject. */
    Optional<Result> known(Subject subject) {
        return Optional.ofNullable(lanes.get(subject.slot()))
                .map(lane -> lane.done)
                .filter(result -> result.subject().equals(subject));
    }

    /** Returns a result that only says why the work on a subject ended early, until that work is begun again. */
    Optional<Result> stopped(Subject subject) {
        return Optional.ofNullable(lanes.get(subject.slot()))
                .flatMap(lane -> lane.stopped)
                .filter(result -> result.subject().equals(subject));
    }

    /** Works on these, and drops any other work. */
    void refine(List<Task> tasks, SharedSolution solution) {
        tasks.forEach(task -> lanes.computeIfAbsent(task.subject().slot(), Lane::new));
        lanes.forEach((slot, lane) -> lane.want(
                tasks.stream()
                        .filter(task -> task.subject().slot().equals(slot))
                        .findAny(),
                solution));
    }

    private final class Lane {
        private final LatestRunner<Result> runner;
        private Optional<Subject> wanted = Optional.empty();
        private Optional<Result> stopped = Optional.empty();
        private Runnable proceed = () -> {};
        private @Nullable Result done;

        Lane(Slot<?> slot) {
            runner = new LatestRunner<>(
                    background, slot.activity(), outcome -> outcome.deliver(this::finished, reason -> stop(outcome)));
        }

        void want(Optional<Task> task, SharedSolution solution) {
            if (!task.map(Task::subject).equals(wanted)) {
                wanted = task.map(Task::subject);
                stopped = Optional.empty();
                runner.cancel();
                proceed = () -> task.ifPresent(next -> start(next, solution));
                proceed.run();
            }
        }

        private void start(Task task, SharedSolution solution) {
            Subject subject = task.subject();
            Optional<Result> known = known(subject);
            if (known.filter(Result::isFinal).isEmpty()) {
                boolean alone = task.pinsLast() && known.isEmpty();
                Subject solved = alone ? subject.withoutPins() : subject;
                runner.replace(() -> {
                    Outcome<Object> outcome = Outcome.of(() -> solved.solve(solution.atRestFor(subject), lastPlots));
                    boolean isPartial = outcome.value()
                            .filter(value -> value instanceof ViewData data && data.isPartial())
                            .isPresent();
                    return new Result(subject, outcome, isPartial, alone);
                });
            }
        }

        private void stop(Outcome<Result> failure) {
            stopped = wanted.map(subject -> new Result(subject, failure, true, false));
            notices.refuse(failure.failure());
            onRefined.run();
        }

        private void finished(Result result) {
            done = result;
            proceed.run();
            onRefined.run();
        }
    }
}
