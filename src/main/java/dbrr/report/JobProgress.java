package dbrr.report;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Carries the share of a job that is done, from the code that does the work to whoever started it on this thread. */
public final class JobProgress {
    private static final ThreadLocal<DoubleConsumer> LISTENER = ThreadLocal.withInitial(() -> share -> {});

    private JobProgress() {}

    /** Returns what takes the share that is done, from 0 to 1, for the job on this thread. */
    public static DoubleConsumer listener() {
        return LISTENER.get();
    }

    /** Does some work on this thread, and passes on the progress that it reports. */
    public static <T> T reportedTo(DoubleConsumer listener, Supplier<T> work) {
        DoubleConsumer outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            LISTENER.set(outer);
        }
    }
}
