package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.solver.search.SearchOutcome;
import dbrr.solver.search.TargetSearch;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The search among covers and printed boards, and the rounding of all that can be built. */
class StackSearchTest {
    private static final TargetSearch BOARD = TargetSearch.printed(Checks.lossy(3.55, -0.01), 0.305e-3, 0.15e-3);
    private static final TargetSearch COVERS = TargetSearch.covers(Checks.lossy(9.8, -0.002));
    private static final TargetSearch WIRES = TargetSearch.wires(0.25e-3, 5.8e7);

    private static boolean meets(Design design, Target target) {
        return Stream.of(Requirement.values()).allMatch(each -> each.isMetBy(each.achieved(design, target), target));
    }

    @Test
    void patchesAndAMeshAreBothOneLayer() {
        assertThat(BOARD.resonantDesigns(10e9, 18, 1)).hasSize(2).isEqualTo(BOARD.resonantDesigns(10e9, 18, 0));
        assertThat(BOARD.resonantDesigns(10e9, 18, 2)).isEmpty();
    }

    /** Returns the lengths that a search chooses, and not the board's thickness or the wire's radius. */
    private static List<Double> chosenLengths(Design design) {
        return design.parameters().stream()
                .filter(each -> each.unit() == DesignParameter.Unit.METRES)
                .filter(each -> !List.of("radius", "aperture", "thickness").contains(each.name()))
                .map(DesignParameter::value)
                .filter(metres -> metres != 0.305e-3)
                .toList();
    }

    @Test
    void exactDesignsHaveTheDirectivityOnResonance() {
        List<Solution> found = COVERS.or(BOARD).run(Target.of(28e9, 15));
        assertThat(found).hasSize(5).allSatisfy(each -> {
            assertThat(Checks.dbi(each.directivity().orElseThrow())).isCloseTo(15, within(0.05));
            assertThat(each.design().isAtFirstResonance()).isTrue();
            assertThat(each.warnings()).isEmpty();
        });
    }

    @Test
    void aBoardHoldsABandInRoundLengthsAndWithinItsTolerance() {
        Target target = Target.of(28e9, 19).withBandwidth(0.02);
        SearchOutcome outcome = BOARD.rounded().find(target);
        assertThat(outcome.notes()).isEmpty();
        assertThat(outcome.solutions()).hasSize(2).allSatisfy(each -> {
            Design design = each.design();
            assertThat(chosenLengths(design))
                    .allMatch(metres -> metres >= 0.15e-3
                            && BigDecimal.valueOf(metres).stripTrailingZeros().scale() <= 5);
            double room = outcome.toleranceMetres(design).orElseThrow();
            DesignParameter gap = design.parameter("1.h");
            assertThat(room).isGreaterThan(5e-6);
            assertThat(meets(gap.with(gap.value() - room), target)).isTrue();
            assertThat(meets(gap.with(gap.value() + room), target)).isTrue();
            // It is near the middle: neither side has three times the room of the other.
            assertThat(meets(gap.with(gap.value() - 3 * room), target)).isFalse();
            assertThat(meets(gap.with(gap.value() + 3 * room), target)).isFalse();
        });
    }

    @Test
    void aGivenStepHoldsForEveryChosenLengthOfEveryKind() {
        Target target = Target.of(10e9, 18);
        SearchOutcome outcome = WIRES.or(COVERS).or(BOARD).roundedTo(0.1e-3).find(target);
        assertThat(outcome.solutions()).hasSize(6).allSatisfy(each -> {
            assertThat(chosenLengths(each.design()))
                    .allMatch(metres ->
                            BigDecimal.valueOf(metres).stripTrailingZeros().scale() <= 4);
            assertThat(meets(each.design(), target)).isTrue();
        });
        assertThat(outcome.notes())
                .containsExactly(
                        "To see 3 to 40 layers of wires, search for that kind alone.",
                        "With 1 cover, the directivity on resonance reaches only 16.3 dBi.");
    }

    @Test
    void saysWhyADesignIsMissing() {
        assertThat(COVERS.find(Target.of(10e9, 18).withMaxThicknessMetres(0.03)).notes())
                .contains("With 3 covers, the antenna is too thick.");
        assertThat(WIRES.find(Target.of(10e9, 14)).notes())
                .singleElement()
                .asString()
                .endsWith("to 40 layers of wires, even the least directivity is above the target.");
        assertThat(COVERS.or(BOARD).find(Target.of(1e12, 15)).notes())
                .anyMatch(note -> note.startsWith("The least feature is 150 µm"));
        assertThatThrownBy(() -> COVERS.roundedTo(4e-3).run(Target.of(10e9, 25)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("misses the target once it is rounded to 4 mm");
    }

    @Test
    void aRefusalQuotesADirectivityThatCanBeHad() {
        TargetSearch weak = TargetSearch.covers(Checks.lossy(2.2, 0));
        assertThatThrownBy(() -> weak.run(Target.of(10e9, 25)))
                .hasMessageContainingAll("It tried 1 to 3 equal covers", "Up to 17.3 dBi is reachable");
        assertThat(weak.rounded().run(Target.of(10e9, 17.3))).isNotEmpty();
        assertThatThrownBy(() -> TargetSearch.covers(Checks.lossy(0.5, 0)).run(Target.of(10e9, 15)))
                .hasMessageContaining("needs a real part above 1");
        assertThatThrownBy(() -> BOARD.run(Target.of(1e12, 15))).hasMessageContaining("The least feature is 150 µm");
    }
}
