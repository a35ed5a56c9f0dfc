package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Project;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.text.Names;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** What the window does alike for every kind of antenna. */
class KindsWindowTest extends WindowFixture {
    private void choose(Antenna.Kind kind) {
        user.click("#kind-" + Names.of(kind));
        settle();
        assertThat(design().antenna().kind()).isEqualTo(kind);
    }

    @Test
    void eachKindStaysOnResonanceAndComesBackAsItWasLeftEvenAfterARestart() {
        Map<Antenna.Kind, Design> left = new EnumMap<>(Antenna.Kind.class);
        for (Antenna.Kind kind : Antenna.Kind.values()) {
            choose(kind);
            user.enter("#frequency", (12 + left.size()) + " GHz");
            settle();
            assertThat(design().frequencyHz()).isEqualTo((12 + left.size()) * 1e9);
            assertThat(design().isAtFirstResonance()).as(kind.name()).isTrue();
            left.put(kind, design());
        }
        quit();
        open(workers);
        left.forEach((kind, design) -> {
            choose(kind);
            assertThat(design()).isEqualTo(design);
        });
    }

    @Test
    void aStackIsPinnedAndLeftByUndo() {
        Project slab = project();
        choose(Antenna.Kind.STACK);
        user.keys(KeyCode.CONTROL, KeyCode.P);
        settle();
        assertThat(project().pins())
                .singleElement()
                .satisfies(pin -> assertThat(pin.design()).isEqualTo(design()));
        for (int i = 0; i < 2; i++) {
            user.keys(KeyCode.CONTROL, KeyCode.Z);
            settle();
        }
        assertThat(project()).isEqualTo(slab);
    }
}
