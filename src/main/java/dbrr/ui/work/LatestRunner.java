package dbrr.ui.work;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time, when only the result of the latest request matters.
 *
 * <p>Cancelling on every request would show nothing until a drag stops, so a drag uses {@link #follow}: the running job
 * finishes and is shown, and only the newest of the requests made meanwhile runs next.
 */
public final class LatestRunner<T> {
    private static final long FIRST_TIME_LIMIT_NANOS = 250_000_000;

    private final Background background;
    private final String activity;
    private final LongSupplier clockNanos;
    private final Consumer<Outcome<T>> delivery;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private Background.@Nullable Job running;
    private @Nullable Callable<T> waiting;
    private long startedAtNanos;
    private long timeLimitNanos = FIRST_TIME_LIMIT_NANOS;

    public LatestRunner(Background background, Consumer<Outcome<T>> delivery) {
        this(background, "", delivery);
    }

    /** @param activity what the window says of a job that takes long, as in {@link Background#start} */
    public LatestRunner(Background background, String activity, Consumer<Outcome<T>> delivery) {
        this(background, activity, delivery, System::nanoTime);
    }

    LatestRunner(Background background, String activity, Consumer<Outcome<T>> delivery, LongSupplier clockNanos) {
        this.activity = activity;
        this.clockNanos = clockNanos;
        this.background = background;
        this.delivery = delivery;
    }

    /** Cancels whatever is under way and starts this job. */
    public void replace(Callable<T> job) {
        if (running != null) {
            running.cancel();
        }
        waiting = null;
        startedAtNanos = clockNanos.getAsLong();
        running = background.start(activity, job, this::finished);
        busy.set(true);
    }

    /** Runs this job after the one under way, unless that one is taking long. */
    public void follow(Callable<T> job) {
        if (running == null) {
            replace(job);
        } else if (clockNanos.getAsLong() - startedAtNanos > timeLimitNanos) {
            // Double the limit each time, so that something is shown in the end even where every job is slow.
            timeLimitNanos *= 2;
            replace(job);
        } else {
            waiting = job;
        }
    }

    public void cancel() {
        if (running != null) {
            running.cancel();
        }
        running = null;
        waiting = null;
        busy.set(false);
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    private void finished(Outcome<T> outcome) {
        running = null;
        timeLimitNanos = FIRST_TIME_LIMIT_NANOS;
        if (waiting == null) {
            busy.set(false);
        } else {
            replace(waiting);
        }
        delivery.accept(outcome);
    }
}
