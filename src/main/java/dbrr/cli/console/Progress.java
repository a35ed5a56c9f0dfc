package dbrr.cli.console;

import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;

/** Tells on standard error how far a long command has got. A short one says nothing. */
public final class Progress {
    static final Duration FIRST_REPORT = Duration.ofSeconds(3);
    static final Duration INTERVAL = Duration.ofSeconds(5);

    private static final int PER_CENT = 100;

    private final Console console;
    private final int total;
    private final IntFunction<String> words;
    private final LongSupplier clock;
    private final long start;
    private long nextReport = FIRST_REPORT.toNanos();

    public Progress(Console console, int total, String things) {
        this(console, total, things, System::nanoTime);
    }

    public Progress(Console console, int total, String things, LongSupplier clock) {
        this(console, total, done -> done + " of " + total + " " + things, clock);
    }

    private Progress(Console console, int total, IntFunction<String> words, LongSupplier clock) {
        this.console = console;
        this.total = total;
        this.words = words;
        this.clock = clock;
        start = clock.getAsLong();
    }

    /** Returns a callback for work that reports the share of it that is done. */
    public static DoubleConsumer ofShare(Console console, String work) {
        Progress progress =
                new Progress(console, PER_CENT, done -> done + " % of " + work + " is done", System::nanoTime);
        return share -> progress.reached(Math.max(1, (int) (PER_CENT * share)));
    }

    public void reached(int done) {
        long elapsed = clock.getAsLong() - start;
        if (elapsed >= nextReport && done < total) {
            long seconds = (long) Math.ceil(1e-9 * elapsed * (total - done) / done);
            String left = seconds < 120 ? seconds + " s" : Math.round(seconds / 60.0) + " min";
            console.progress(words.apply(done) + ", about " + left + " to go.");
            nextReport = elapsed + INTERVAL.toNanos();
        }
    }
}
