package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Project;
import dbrr.plot.Samples;
import dbrr.report.Headline;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.radiation.Target;
import java.util.OptionalDouble;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** A disc of wires in the real window: its full solution, and matching its dipole. */
class FeedWindowTest extends WindowFixture {
    @Test
    void theDipolesHeightMayBeTypedAsALength() {
        user.enter("#height", "8.3 mm");
        assertThat(design().sourceHeight() * design().thicknessMetres()).isCloseTo(8.3e-3, Offset.offset(1e-15));
    }

    private static final Design UNFED =
            Samples.FED_DISC.withWires(Samples.FED_DISC.wires().orElseThrow().withoutDipole());

    @Test
    void theVerdictOffersAMatchThatIsOneStepOfUndo() {
        Driver.run(() -> session.adopt(UNFED, Target.of(10e9, 12)));
        assertThat(headline(Headline.DIRECTIVITY)).endsWith("full solution");
        assertThat(shown("#target-verdict")).contains("the directivity at 10 GHz", "full solution");
        Project before = project();

        user.click("#offer-match");

        assertThat(shown("#target-verdict")).startsWith("Meets").contains("realised gain");
        assertThat(shown("#notice-text")).contains("The best dipole", "S11");
        assertShowsFreshSolve();
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        settle();
        assertThat(project()).isEqualTo(before);

        Driver.run(() -> {
            ((Button) Driver.node("#match")).fire();
            session.workspace().setDiameter(OptionalDouble.of(0.07));
        });
        settle();
        assertThat(design()).as("an edit cancels the match").isEqualTo(UNFED.withDiameterMetres(0.07));

        user.enter("#dipole-length", "11");
        settle();
        user.enter("#dipole-impedance", "75");
        settle();
        assertThat(FullWave.sourceOf(design()))
                .isEqualTo(Dipole.of(11e-3, 0.25e-3).withLineOhms(75));
    }
}
