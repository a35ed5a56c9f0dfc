package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A gesture and its reverse restore the design, and what a gesture changes besides is said. */
class ReversalTest extends WindowFixture {
    private static final Material PLASMA = DrudeMaterial.of(9.38085e9).withCollisionHz(20e6);
    private static final Material TABLE = TableMaterial.of(
            "foam.csv", new double[] {5e9, 20e9}, new Complex[] {new Complex(0.1, -0.001), new Complex(0.3, -0.004)});

    private static Design slabOf(Material eps) {
        return Design.builder().eps(eps).frequencyHz(10e9).build();
    }

    static Stream<Design> designs() {
        return Stream.of(
                slabOf(PLASMA),
                slabOf(TABLE)
                        .withEpsZ(Material.constant(2))
                        .withThicknessMetres(0.04)
                        .withSourceHeight(0.333));
    }

    private void adopt(Design design) {
        Driver.run(() -> session.adopt(design));
        user.keys(KeyCode.ESCAPE);
        settle();
    }

    private void assertReverses(String what, Runnable gesture, Runnable reverse) {
        Project before = project();
        gesture.run();
        settle();
        assertThat(project()).as(what).isNotEqualTo(before);
        reverse.run();
        settle();
        assertThat(project()).as(what + ", reversed").isEqualTo(before);
    }

    private void pick(String list, String item) {
        user.click(list);
        user.choose(item);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void pointerGesturesReverse(Design design) {
        adopt(design);
        for (String slider : List.of("#eps-slider", "#mu-slider", "#ratio-slider")) {
            // The thickness slider takes its range from the solve, and its thumb moves with that.
            settle();
            Point2D start = Driver.pointIn(Driver.node(slider + " > .thumb"), 0.5, 0.5);
            Point2D end = start.add(40, 0);
            assertReverses(slider, () -> user.drag(start, end), () -> user.drag(end, start));
            Project before = project();
            user.drag(start, end, start);
            assertThat(project()).as(slider + ", in one drag").isEqualTo(before);
        }
        double eps = design.epsR().getReal();
        assertReverses("map", () -> user.drag(onMap(10, 0.1)), () -> user.drag(nearestPixel(onMap(eps, 1))));
    }

    /** The robot would cut the fraction off, and so miss by up to a whole pixel. */
    private static Point2D nearestPixel(Point2D point) {
        return new Point2D(Math.rint(point.getX()), Math.rint(point.getY()));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void arrowKeysReverse(Design design) {
        adopt(design);
        user.choose("Frequency");
        for (String control :
                List.of("#eps-slider", "#ratio-slider", "#plot-map", "#plot-dispersion", "#plot-frequency")) {
            settle();
            Driver.run(Driver.node(control)::requestFocus);
            assertReverses(control, () -> user.keys(KeyCode.RIGHT), () -> user.keys(KeyCode.LEFT));
        }
        Driver.run(Driver.node("#sketch")::requestFocus);
        assertReverses("dipole", () -> user.keys(KeyCode.UP), () -> user.keys(KeyCode.DOWN));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void typedValuesAndChoicesReverse(Design design) {
        adopt(design);
        for (List<String> entry : List.of(
                List.of("#eps", "-2"),
                List.of("#thickness", "7"),
                List.of("#ratio", "0.6"),
                List.of("#frequency", "9"))) {
            String field = entry.get(0);
            String old = shown(field);
            assertReverses(field, () -> user.enter(field, entry.get(1)), () -> user.enter(field, old));
        }
        assertReverses("stay", () -> user.click("#stay"), () -> user.click("#stay"));
        assertReverses("source", () -> pick("#source", "Magnetic dipole"), () -> pick("#source", "Electric dipole"));

        user.click("#material > .title");
        String kind = design.eps().equals(TABLE) ? "Table" : "Drude";
        assertReverses("model", () -> pick("#model", "Constant"), () -> pick("#model", kind));
        user.click("#component-eps_z");
        List<String> kinds =
                design.isIsotropic() ? List.of("Constant", "As in the plane") : List.of("As in the plane", "Constant");
        assertReverses("εz", () -> pick("#model", kinds.get(0)), () -> pick("#model", kinds.get(1)));
    }

    @Test
    void aTypedConductivityComesBackAfterAMetal() {
        adopt(Design.of(Wires.of(8e-3, 2.5e-4, 4).withConductivity(1e5), 10e9));

        assertReverses("metal", () -> pick("#metal", "Copper"), () -> pick("#metal", "Other"));
    }

    @Test
    void theMapStaysStillWhileADragBringsUpAWarning() {
        adopt(Design.of(2, 1));
        Point2D start = onMap(2, 1);
        user.press(start, MouseButton.PRIMARY);
        user.moveTo(onMap(2e-6, 1e-5));

        assertThat(onMap(2, 1)).isEqualTo(start);
        user.release(MouseButton.PRIMARY);
        assertThat(shown("#cautions")).contains("warning");
        assertThat(onMap(2, 1)).isEqualTo(start);
    }

    @Test
    void aRaisedLimitIsAnnouncedAndDoesNotLastThroughOtherEdits() {
        adopt(slabOf(PLASMA));
        user.enter("#eps", "12");
        assertThat(shown("#retuned")).contains("ε∞ went from 1 to 12.88");

        user.enter("#frequency", "11");
        user.enter("#eps", "0.3");
        assertThat(((DrudeMaterial) design().eps()).highFrequencyValue()).isEqualTo(1);
        assertThat(shown("#retuned")).contains("fp went from 9.38085 GHz");
        user.click("#restore-material");
        assertThat(design().eps()).isEqualTo(PLASMA);
        assertThat(Driver.all("#retuned")).isEmpty();
        assertThat(Driver.ask(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("eps-slider");
    }

    @Test
    void aFieldShowsAllItsDigitsOnlyIfTheUserGoesToIt() {
        Driver.run(Driver.node("#thickness")::requestFocus);
        assertThat(shown("#thickness")).isEqualTo("33.3185");
        user.click("#thickness");
        assertThat(shown("#thickness")).isEqualTo("33.31850091736507");
        user.keys(KeyCode.TAB);
        user.keys(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(shown("#thickness")).isEqualTo("33.31850091736507");
    }

    @Test
    void aFieldShowsSixDigitsUntilItIsEditedAndLosesNone() {
        Project before = project();
        assertThat(shown("#thickness")).isEqualTo("33.3185");
        user.click("#thickness");
        assertThat(shown("#thickness")).isEqualTo("33.31850091736507");
        user.keys(KeyCode.ENTER);
        user.keys(KeyCode.TAB);
        assertThat(shown("#thickness")).isEqualTo("33.3185");
        assertThat(project()).isEqualTo(before);

        user.enter("#mu", "1.23456789");
        user.keys(KeyCode.TAB);
        assertThat(shown("#mu")).isEqualTo("1.23457");
        assertThat(design().muR().getReal()).isEqualTo(1.23456789);
    }

    @Test
    void theMaterialAsGivenOutlastsARestartOfSavedWork() {
        adopt(slabOf(PLASMA));
        user.enter("#eps", "12");
        willChoose("retuned.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        quit();
        open(workers);

        assertThat(shown("#retuned")).contains("ε∞ went from 1 to 12.88");
        user.click("#restore-material");
        assertThat(design().eps()).isEqualTo(PLASMA);
    }
}
