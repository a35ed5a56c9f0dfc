package dbrr.ui.work;

import dbrr.report.JobProgress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Runs jobs on an injected executor and hands their outcomes to the thread that owns the views. */
public final class Background {
    private final Executor workers;
    private final Executor viewThread;
    private final Set<Job> jobs = new LinkedHashSet<>();
    private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();
    private boolean closed;

    /**
     * A job that the user is told of, and how long it has run.
     *
     * @param share how much of it is done, from 0 to 1, or negative if it does not report its {@link JobProgress}
     */
    public record Activity(String name, double seconds, double share) {}

    public Background(Executor workers, Executor viewThread) {
        this.workers = workers;
        this.viewThread = viewThread;
    }

    /** Starts a job. Unless it is cancelled first, its outcome is delivered once, on the view thread. */
    public <T> Job start(Callable<T> work, Consumer<Outcome<T>> delivery) {
        return start("", work, delivery);
    }

    /**
     * Starts a job whose progress the window shows if it takes long, and which the user can stop.
     *
     * @param activity such as "Solving the figures", or empty for a job that the user is not told of
     */
    public <T> Job start(String activity, Callable<T> work, Consumer<Outcome<T>> delivery) {
        Job job = new Job(activity, work, delivery);
        if (!closed) {
            jobs.add(job);
            active.set(activities().findAny().isPresent());
            workers.execute(job.task);
        }
        return job;
    }

    /** Whether any job with the name of an activity is running. */
    public ReadOnlyBooleanProperty activeProperty() {
        return active.getReadOnlyProperty();
    }

    /** Returns the oldest activity, or the oldest that tells how far it is, since the others may be waiting for that one. */
    public Optional<Activity> longestActivity() {
        return activities()
                .filter(job -> job.share >= 0)
                .findFirst()
                .or(() -> activities().findFirst())
                .map(job -> job.progress(job.activity));
    }

    /** Interrupts every activity. Each delivers a failure that says so. */
    public void stopActivities() {
        for (Job job : activities().toList()) {
            if (jobs.contains(job)) {
                job.cancel();
                job.onStopped.run();
            }
        }
    }

    private Stream<Job> activities() {
        return jobs.stream().filter(job -> !job.activity.isEmpty());
    }

    private boolean remove(Job job) {
        boolean wasRunning = jobs.remove(job);
        active.set(activities().findAny().isPresent());
        return wasRunning;
    }

    /** Whether every job has been delivered or cancelled. */
    public boolean isIdle() {
        return jobs.isEmpty();
    }

    /** Cancels every job and starts no more. */
    public void close() {
        closed = true;
        List.copyOf(jobs).forEach(Job::cancel);
    }

    /** A job that has been started. */
    public final class Job {
        private final FutureTask<Void> task;
        private final String activity;
        private final long startedAtNanos = System.nanoTime();
        private final Runnable onStopped;
        private volatile double share = -1;

        private <T> Job(String activity, Callable<T> work, Consumer<Outcome<T>> delivery) {
            this.activity = activity;
            onStopped = () -> delivery.accept(Outcome.failed(new CancellationException(activity + " was cancelled.")));
            task = new FutureTask<>(() -> run(work, delivery), null);
        }

        private <T> void run(Callable<T> work, Consumer<Outcome<T>> delivery) {
            try {
                Outcome<T> outcome = JobProgress.reportedTo(done -> share = done, () -> Outcome.of(work));
                finish(() -> delivery.accept(outcome));
            } catch (RuntimeException | Error e) {
                // The task would swallow this, and whoever waits for the job would wait for ever.
                finish(() -> delivery.accept(Outcome.failed(e)));
            }
        }

        private void finish(Runnable delivery) {
            if (!Thread.currentThread().isInterrupted()) {
                viewThread.execute(() -> {
                    if (remove(this)) {
                        delivery.run();
                    }
                });
            }
        }

        Activity progress(String name) {
            return new Activity(name, 1e-9 * (System.nanoTime() - startedAtNanos), share);
        }

        /** Interrupts the job. Nothing is delivered, even if it has already finished. */
        public void cancel() {
            if (remove(this)) {
                task.cancel(true);
            }
        }
    }
}
