package dbrr.solver.internal.field;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.work.Budget;
import org.junit.jupiter.api.Test;

class IntegrationPathTest {
    private static IntegrationPath pathBesideAPole() {
        Line line = Structures.of(Design.of(0.05, 1)).atDesign().line(Polarisation.TE);
        Cx pole = new Cx(0.06, 0.03 - 1e-6);
        return new IntegrationPath(line, k -> new Kernel(Cx.ONE.over(k.minus(pole)), Cx.ZERO, Cx.ZERO), 1, 1);
    }

    /** A path is kept between calls, so panels that were thrown away must not count towards its limit. */
    @Test
    void anOctaveThatIsCutShortLeavesNoPanelsBehind() {
        IntegrationPath whole = pathBesideAPole();
        Budget work = Budget.ofSeconds(1);
        assertThat(work.attempt(() -> whole.octave(0))).isPresent();

        IntegrationPath resumed = pathBesideAPole();
        assertThat(Budget.ofSeconds(0.9 * work.seconds()).attempt(() -> resumed.octave(0)))
                .isEmpty();

        assertThat(resumed.octave(0)).hasSameSizeAs(whole.octave(0));
        assertThat(resumed.size()).isEqualTo(whole.size());
    }
}
