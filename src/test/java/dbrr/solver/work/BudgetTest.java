package dbrr.solver.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FrequencyResponse;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static final Design HYPERBOLIC_DISC = Design.builder()
            .frequencyHz(10e9)
            .eps(Material.constant(2))
            .epsZ(Material.constant(-1.5))
            .hOverLambda1(10.3)
            .diameterMetres(0.6)
            .build();

    private static String endless() {
        while (true) {
            Budget.spend(10);
        }
    }

    private static long stepsOf(Supplier<?> work) {
        Budget budget = Budget.ofSeconds(100);
        assertThat(budget.attempt(work)).isPresent();
        return budget.steps();
    }

    @Test
    void theBudgetThatRunsOutEndsItsOwnAttempt() {
        assertThat(Budget.ofSeconds(1).attempt(() -> Budget.ofSeconds(0.001).attempt(BudgetTest::endless)))
                .contains(Optional.empty());
        assertThat(Budget.ofSeconds(0.001).attempt(() -> Budget.ofSeconds(1).attempt(BudgetTest::endless)))
                .isEmpty();
        assertThat(Budget.ofSeconds(0).attempt(() -> "free")).contains("free");
    }

    @Test
    void aSlowFigureLeavesWorkForTheNext() {
        Budget shared = Budget.ofSeconds(0.1);
        assertThat(shared.attemptWithHalf(BudgetTest::endless)).isEmpty();
        assertThat(shared.attemptWithHalf(() -> Solution.of(Design.builder().build())))
                .isPresent();
    }

    @Test
    void workOnOtherCoresIsCountedAndAlwaysTheSame() {
        Design disc = Design.builder().diameterMetres(0.1).build();
        long steps = stepsOf(() -> FrequencyResponse.of(disc));
        assertThat(stepsOf(() -> FrequencyResponse.of(disc))).isEqualTo(steps);
        assertThat(steps).isGreaterThan(20 * stepsOf(() -> Solution.of(disc)));
        assertThat(Budget.ofSeconds(0.01).attemptInParallel(0, 8, index -> endless()))
                .isFalse();
    }

    @Test
    void moreLayersCostMore() {
        assertThat(stepsOf(() -> Solution.of(Design.of(Wires.of(0.01, 2e-4, 40).tunedTo(10e9), 10e9))))
                .isGreaterThan(10
                        * stepsOf(() ->
                                Solution.of(Design.of(Wires.of(0.01, 2e-4, 2).tunedTo(10e9), 10e9))));
    }

    @Test
    void aDraftLeavesOutOnlyASlowDisc() {
        Solution slow = Solution.draft(HYPERBOLIC_DISC);
        assertThat(slow.isDraft()).isTrue();
        assertThat(slow.discFarField()).isEmpty();
        assertThat(slow.directivity())
                .isEqualTo(Solution.of(HYPERBOLIC_DISC.withoutDiameter()).directivity());
        Solution quick = Solution.draft(Design.builder().diameterMetres(0.2).build());
        assertThat(quick.isDraft()).isFalse();
        assertThat(quick.discFarField()).isPresent();
    }

    @Test
    void anInterruptionCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Budget.ofSeconds(1).attempt(BudgetTest::endless))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
