package dbrr.ui.work;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.FailOnUncaught;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Steps the runner by hand: jobs run, and results are delivered, only when the test says so. */
class LatestRunnerTest {
    private final Deque<Runnable> workers = new ArrayDeque<>();
    private final Deque<Runnable> viewThread = new ArrayDeque<>();
    private final List<String> delivered = new ArrayList<>();
    private final LatestRunner<String> runner = runnerOn(workers::add);

    private long nowNanos;

    private LatestRunner<String> runnerOn(Executor executor) {
        return new LatestRunner<>(
                new Background(executor, viewThread::add),
                "",
                outcome -> outcome.deliver(delivered::add, reason -> delivered.add("failed: " + reason)),
                () -> nowNanos);
    }

    private void runAll() {
        while (!workers.isEmpty() || !viewThread.isEmpty()) {
            (workers.isEmpty() ? viewThread : workers).remove().run();
        }
    }

    @Test
    void replacedJobIsNotDeliveredEvenIfItHadFinished() {
        runner.replace(() -> "stale");
        workers.remove().run();
        runner.replace(() -> "latest");
        runAll();

        assertThat(delivered).containsExactly("latest");
        assertThat(runner.busyProperty().get()).isFalse();
    }

    @Test
    void dragShowsTheJobUnderWayThenSkipsToTheNewest() {
        Stream.of("first", "skipped", "newest")
                .map(LatestRunnerTest::jobOf)
                .toList()
                .forEach(runner::follow);
        runAll();

        assertThat(delivered).containsExactly("first", "newest");
    }

    @Test
    void dragGivesUpOnASlowJobButNotForEver() {
        for (String result : List.of("slow", "as slow", "newest")) {
            runner.follow(jobOf(result));
            nowNanos += 400_000_000;
        }
        runAll();

        assertThat(delivered).containsExactly("as slow", "newest");
    }

    private static Callable<String> jobOf(String result) {
        return () -> result;
    }

    @Test
    void failureIsDeliveredAndTheNextJobRecovers() {
        runner.replace(() -> {
            throw new StackOverflowError("too deep");
        });
        runner.follow(() -> "fine");
        runAll();

        assertThat(delivered).containsExactly("failed: too deep", "fine");
        assertThat(FailOnUncaught.take())
                .singleElement()
                .extracting(Throwable::getCause)
                .isInstanceOf(StackOverflowError.class);
    }

    @Test
    void cancellingInterruptsTheJob() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        ExecutorService pool = Executors.newCachedThreadPool();
        LatestRunner<String> threaded = runnerOn(pool);
        threaded.replace(() -> {
            started.countDown();
            new CountDownLatch(1).await();
            return "never";
        });
        started.await();
        threaded.cancel();
        pool.shutdown();

        assertThat(pool.awaitTermination(60, TimeUnit.SECONDS)).isTrue();
        runAll();
        assertThat(delivered).isEmpty();
    }
}
