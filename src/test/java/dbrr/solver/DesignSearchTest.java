package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.design.DesignSearch;
import dbrr.solver.design.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignSearchTest {
    @Test
    void nonMagneticSlabFor25Dbi() {
        assertThat(DesignSearch.of(20e9, 25).withMu(1).run()).singleElement().satisfies(solution -> {
            assertThat(solution.design().epsR().getReal()).isCloseTo(0.058997, within(1e-6));
            assertThat(solution.design().muR().getReal()).isEqualTo(1);
            assertThat(solution.design().hOverLambda1()).hasValue(0.5);
        });
    }

    @ParameterizedTest
    @CsvSource({"8, 1e9", "15, 1e9", "25, 1e9", "25, 0.005", "25, 2e-4", "60, 1e9", "60, 0.03", "140, 1e9"})
    void bothSidesMeetTheSpecification(double dbi, double maxThickness) {
        List<Solution> found =
                DesignSearch.of(10e9, dbi).withMaxThicknessMetres(maxThickness).run();
        assertThat(found).hasSizeBetween(2, 8).allSatisfy(solution -> {
            assertThat(Checks.dbi(solution.directivity().orElseThrow())).isCloseTo(dbi, within(0.01));
            assertThat(solution.design().thicknessMetres()).isLessThanOrEqualTo(maxThickness);
            assertThat(solution.design().frequencyHz()).isEqualTo(10e9);
        });
        assertThat(found.stream().map(solution -> solution.design().source())).contains(Source.values());
    }

    @Test
    void fixedPermittivityIsKeptExactly() {
        assertThat(DesignSearch.of(10e9, 30).withEps(0.01).run())
                .isNotEmpty()
                .allSatisfy(solution ->
                        assertThat(solution.design().epsR().getReal()).isEqualTo(0.01));
    }

    @Test
    void impossibleRequestsSayWhatIsReachable() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DesignSearch.of(20e9, 25)
                        .withMu(1)
                        .withMaxThicknessMetres(0.01)
                        .run())
                .withMessageContaining("greatest thickness, 10 mm")
                .withMessageContaining("at least 30.857 mm")
                .withMessageContaining("dBi is reachable");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        DesignSearch.of(20e9, 25).withMaxThicknessMetres(1e-6).run())
                .withMessageContaining("only 4.77");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DesignSearch.of(20e9, 2).run())
                .withMessageContaining("directivity of 2 dBi")
                .withMessageContaining("dBi is reachable");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DesignSearch.of(20e9, 25).withMu(1).withEps(2))
                .withMessageContaining("not both");
    }
}
