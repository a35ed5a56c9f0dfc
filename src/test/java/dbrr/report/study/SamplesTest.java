package dbrr.report.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.solver.work.Budget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    /** Each point is charged a second of work, which is more than a step allows. */
    private static Samples slow() {
        return new Samples(1, 101, index -> {
            Budget.spend(2_000_000);
            return new SolvedPoint(Optional.empty(), Map.of(), "point " + index);
        });
    }

    private static List<Integer> solved(Samples samples) {
        return IntStream.range(0, samples.size())
                .filter(i -> samples.get(i).isPresent())
                .boxed()
                .toList();
    }

    @Test
    void slowPointsArriveCoarseFirstAndNoneIsLost() {
        Samples samples = slow().draft();
        assertThat(solved(samples)).isEmpty();
        List<Integer> order = List.of(0, 100, 64, 32, 96, 16, 48, 80);
        while (!samples.isComplete()) {
            Samples next = samples.step();
            assertThat(next.solvedCount() - samples.solvedCount())
                    .isBetween(1, Runtime.getRuntime().availableProcessors());
            assertThat(solved(next)).containsAll(order.subList(0, Math.min(order.size(), next.solvedCount())));
            samples = next;
        }
        assertThat(samples.get(37).orElseThrow().whyMissing()).isEqualTo("point 37");
    }

    @Test
    void anInterruptCancelsAStep() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(slow()::step).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
