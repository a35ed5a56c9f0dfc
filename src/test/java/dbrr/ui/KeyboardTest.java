package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.Samples;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.Palette;
import dbrr.plot.export.PrintSize;
import dbrr.solver.design.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The window without a pointer, and as a screen reader meets it. */
class KeyboardTest extends WindowFixture {
    @Test
    void designIsPickedAndExportedByKeyboardAlone() throws IOException {
        tabTo("mu");
        user.typeOver(Driver.ask(stage::getScene), "4");
        tabTo("plot-map");
        user.keys(KeyCode.LEFT);
        assertThat(design().epsR().getReal()).isLessThan(0.0506);
        assertThat(design().muR().getReal()).isEqualTo(4);
        user.keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        assertShowsFreshSolve();

        Path file = willChoose("pattern.png");
        user.keys(KeyCode.CONTROL, KeyCode.E);
        Driver.await(
                "the dialog",
                () -> Driver.node("#image-plot").getScene().getWindow().isFocused());
        user.keys(KeyCode.ENTER);
        Driver.await("the image", () -> Files.exists(file));

        assertIsImageOf(
                ImageIO.read(file.toFile()),
                Samples.pattern(Solution.of(design()), Samples.PLAIN_PATTERN, List.of()),
                new ImageOptions(
                        ImageFormat.PNG, new PrintSize(0.0889, 0.066675, 8, 600), Palette.COLOUR, ChartLook.FULL));
    }

    @Test
    void anArrowKeyStepsFromTheDesignEvenIfThePlotsHaveNotCaughtUp() {
        quit();
        AtomicBoolean solving = new AtomicBoolean(true);
        open(job -> {
            if (solving.get()) {
                workers.execute(job);
            }
        });
        user.choose("Frequency");
        settle();
        solving.set(false);

        user.enter("#mu", "4");
        pressRightIn("#plot-map");
        assertThat(design().muR().getReal()).isEqualTo(4);
        user.enter("#ratio", "0.6");
        pressRightIn("#plot-dispersion");
        assertThat(design().hOverLambda1().orElseThrow()).isStrictlyBetween(0.6, 0.61);
        user.enter("#frequency", "21");
        pressRightIn("#plot-frequency");
        assertThat(design().frequencyHz()).isStrictlyBetween(21e9, 21.2e9);
    }

    private void pressRightIn(String plot) {
        Driver.run(Driver.node(plot)::requestFocus);
        user.keys(KeyCode.RIGHT);
    }

    @Test
    void tabReachesEveryControlAndEachHasANameAndAnExplanation() {
        Set<Node> reached = new HashSet<>();
        while (reached.add(focused())) {
            user.keys(KeyCode.TAB);
        }

        assertThat(reached.stream().map(Node::getId))
                .contains("eps", "eps-slider", "mu", "ratio", "stay", "thickness", "frequency", "source", "height")
                .contains("sketch", "material", "find", "layer", "polar", "fit-beam", "leaky-wave", "fill-map")
                .contains("plot-map", "plot-dispersion", "plot-pattern");
        for (Node node : reached) {
            Object name = Driver.ask(() -> node.queryAccessibleAttribute(AccessibleAttribute.TEXT));
            assertThat((String) name).as("name of %s", node).isNotBlank();
            assertThat(node.getAccessibleHelp()).as("explanation of %s", node).isNotBlank();
        }
    }

    private Node focused() {
        return Driver.ask(() -> stage.getScene().getFocusOwner());
    }

    private void tabTo(String id) {
        for (int i = 0; i < 60 && !id.equals(focused().getId()); i++) {
            user.keys(KeyCode.TAB);
        }
        assertThat(focused().getId()).isEqualTo(id);
    }
}
