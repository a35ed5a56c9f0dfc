package dbrr.ui.work;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** Runs jobs on an injected executor and hands their outcomes to the thread that owns the views. */
public final class Background {
    private final Executor workers;
    private final Executor viewThread;
    private final Set<Job> jobs = new HashSet<>();
    private boolean closed;

    public Background(Executor workers, Executor viewThread) {
        this.workers = workers;
        this.viewThread = viewThread;
    }

    /** Starts a job. Unless it is cancelled first, its outcome is delivered once, on the view thread. */
    public <T> Job start(Callable<T> work, Consumer<Outcome<T>> delivery) {
        Job job = new Job(work, delivery);
        if (!closed) {
            jobs.add(job);
            workers.execute(job.task);
        }
        return job;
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

        private <T> Job(Callable<T> work, Consumer<Outcome<T>> delivery) {
            task = new FutureTask<>(() -> run(work, delivery), null);
        }

        private <T> void run(Callable<T> work, Consumer<Outcome<T>> delivery) {
            try {
                Outcome<T> outcome = Outcome.of(work);
                finish(() -> delivery.accept(outcome));
            } catch (RuntimeException | Error e) {
                // The task would swallow this, and whoever waits for the job would wait for ever.
                finish(() -> delivery.accept(Outcome.failed(e)));
            }
        }

        private void finish(Runnable delivery) {
            if (!Thread.currentThread().isInterrupted()) {
                viewThread.execute(() -> {
                    if (jobs.remove(this)) {
                        delivery.run();
                    }
                });
            }
        }

        /** Interrupts the job. Nothing is delivered, even if it has already finished. */
        public void cancel() {
            if (jobs.remove(this)) {
                task.cancel(true);
            }
        }
    }
}
