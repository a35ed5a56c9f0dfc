package dbrr.report.compliance;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import dbrr.solver.work.Budget;
import org.junit.jupiter.api.Test;

class LargeFedDiscTest {
    @Test
    void whatTakesManyFullSolutionsIsWithheldWithTheReason() {
        Wires grid = Wires.of(4e-3, 0.125e-3, 1).withFirstMetres(14.07e-3).withDipole(Dipole.of(11.7e-3, 0.125e-3));
        Design design = Design.of(grid, 10e9).withSourceHeight(0.35).withDiameterMetres(0.52);

        Solution solution = Solution.of(design).inFull(share -> {});

        assertThat(solution.fullWave().orElseThrow().s11Db().orElseThrow()).isLessThan(-10);
        assertThat(solution.matchedBand()).isEmpty();
        assertThat(solution.warnings()).contains("The matched band is withheld: " + Budget.REASON + ".");
        assertThat(TargetVerdict.of(solution, Target.of(10e9, 15)).text())
                .contains("The full solution's verdict is withheld");
    }
}
