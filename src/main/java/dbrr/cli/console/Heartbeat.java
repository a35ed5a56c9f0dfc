package dbrr.cli.console;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/** Tells on standard error that a command is still at work, until it is stopped. A short command says nothing. */
public final class Heartbeat {
    /** A command that counts its own {@link Progress} has this long to speak first. */
    private static final Duration GRACE = Duration.ofMillis(100);

    private final Timer timer = new Timer("heartbeat", true);

    public Heartbeat(Console console) {
        this(console, Progress.FIRST_REPORT.plus(GRACE));
    }

    Heartbeat(Console console, Duration firstReport) {
        long start = System.nanoTime();
        timer.schedule(
                new TimerTask() {
                    private int linesSeen;

                    @Override
                    public void run() {
                        // A pager that holds the output back is not work, and a line here would spoil its screen.
                        if (console.progressLines() == linesSeen && !StandardOutput.isWaitingForReader()) {
                            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
                            console.progress("Still working after " + seconds + " s.");
                        }
                        linesSeen = console.progressLines();
                    }
                },
                firstReport.toMillis(),
                Progress.INTERVAL.plus(GRACE).toMillis());
    }

    public void stop() {
        timer.cancel();
    }
}
