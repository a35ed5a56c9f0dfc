package dbrr.solver.design;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.Samples;
import dbrr.report.FigureOfMerit;
import dbrr.report.Report;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A search that fails is not a finding that there is no pole. Real failures hang on the last bit, so this one is staged. */
class UnresolvedPoleTest {
    private static final Design ENZ = Design.of(0.0506, 1);

    private final Solution solution = new Solution(ENZ, UnresolvedPoleTest::failingForTm, DiscEstimate.of(ENZ));

    private static Optional<Pole> failingForTm(Design design, Polarisation polarisation) {
        if (polarisation == Polarisation.TM) {
            throw new SolverException("The TM search failed.");
        }
        return Poles.dominant(design, polarisation);
    }

    @Test
    void whatNeedsThePoleReadsUnresolvedAndTheRestStands() {
        assertThat(FigureOfMerit.ALPHA.read(solution).text()).matches("unresolved, 0\\.\\d+.*");
        assertThat(FigureOfMerit.NEEDED_DIAMETER.read(solution).text()).startsWith("unresolved");
        assertThat(solution.directivity())
                .isEqualTo(Solution.of(solution.design()).directivity());
    }

    @Test
    void theWordsNameTheFailureAndDoNotDenyTheMode() {
        Report report = Report.of(solution);

        assertThat(report.warnings()).contains("The TM search failed.");
        assertThat(report.toString())
                .contains("the pole could not be isolated")
                .doesNotContainIgnoringCase("no leaky mode");
        assertThat(Samples.dispersion(solution).note())
                .contains("could not follow the TM pole")
                .doesNotContain("leaky mode");
    }
}
