package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.PlotView;
import dbrr.plot.diameter.DiameterPlot;
import dbrr.report.compliance.LeastDiameter;
import dbrr.report.workshop.SizedDesign;
import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import dbrr.text.Typeset;
import dbrr.ui.session.LeastDiameterEdit;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Giving the antenna a diameter. */
class SizeTest extends WindowFixture {
    private double wavelengths() {
        return design().diameterMetres().orElseThrow() / design().wavelengthMetres();
    }

    private Point2D atSize(double wavelengths) {
        settle();
        return Driver.ask(() -> ((DiameterPlot) Driver.node("#plot-diameter")).screenPointOf(wavelengths));
    }

    @Test
    void aTypedDiameterShowsTheDiscAndAnEmptyFieldTakesItAway() {
        Design before = design();
        assertThat(shown("#exact-needed-diameter")).isEqualTo("192 mm = 12.81 λ₀");
        assertThat(shown("#figures-heading")).isEqualTo("Exact");

        user.enter("#diameter", "14 λ0");
        assertThat(shown("#figures-heading")).isEqualTo("Computed");
        assertThat(shown("#exact-disc-directivity")).isEqualTo("27.11 dBi (estimate)");
        assertThat(project().stayOnResonance()).isTrue();
        assertShowsFreshSolve();

        user.enter("#diameter", "60");
        assertThat(shown("#warnings")).contains("Do not trust");

        user.enter("#diameter", "20 m");
        assertThat(shown("#diameter-error")).contains("1000 λ");
        assertThat(design().diameterMetres()).hasValue(0.06);

        user.enter("#diameter", " ");
        assertThat(design()).isEqualTo(before);
    }

    @Test
    void theSizeTabSetsTheDiameterByDragKeysAndButtons() {
        Design before = design();
        user.click(Driver.labelled("Size"));
        user.drag(atSize(5), atSize(10), atSize(20));
        assertThat(wavelengths()).isCloseTo(20, within(0.3));
        assertThat(plotted(PlotView.DIAMETER).design()).isEqualTo(design());
        assertThat(project().stayOnResonance()).isTrue();

        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(design()).isEqualTo(before);

        settle();
        user.keys(KeyCode.LEFT);
        assertThat(wavelengths()).isBetween(55.0, 60.0);

        user.click("#diameter-needed");
        assertThat(design().diameterMetres()).hasValue(0.192);
        user.click("#diameter-infinite");
        assertThat(design()).isEqualTo(before);
    }

    @Test
    void noFiguresNameWrapsInASmallWindow() {
        openFigures();
        Driver.run(() -> {
            stage.setWidth(1024);
            stage.setHeight(700);
            session.workspace().setDiameter(OptionalDouble.of(0.2));
        });
        settle();
        Driver.pulse();

        assertThat(Driver.all(".figures > .name"))
                .hasSizeGreaterThan(8)
                .allSatisfy(name -> assertThat(name.getLayoutBounds().getHeight())
                        .isLessThan(2 * ((Label) name).getFont().getSize()));
    }

    private void aimAt(double dbi) {
        Driver.run(() ->
                session.workspace().set(session.workspace().project().withTarget(Optional.of(Target.of(20e9, dbi)))));
        settle();
    }

    @Test
    void aTargetBringsAButtonThatSetsItsLeastDiameterOrSaysThatThereIsNone() {
        user.click(Driver.labelled("Size"));
        settle();
        Node least = Driver.ask(() -> plot(PlotView.DIAMETER).tools().get(1));
        assertThat(least.isVisible()).isFalse();

        aimAt(26.5);
        Design before = design();
        settle();
        Design exported = SizedDesign.of(before, project().target(), false).design();
        assertThat(Driver.ask(() -> Driver.node("#headline-diameter").getAccessibleText()))
                .isEqualTo(
                        "Diameter: " + Typeset.length(exported.diameterMetres().orElseThrow()) + ", for the target");
        user.click("#diameter-least");
        settle();
        assertThat(design().diameterMetres())
                .isPresent()
                .isEqualTo(LeastDiameter.metres(before, Target.of(20e9, 26.5)));
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(design()).isEqualTo(before);

        aimAt(35);
        user.click("#diameter-least");
        settle();
        assertThat(shown("#notice-text")).startsWith("The search found no disc");
        assertThat(design()).isEqualTo(before);
    }

    @Test
    void anEditCancelsTheSearchForTheLeastDiameter() {
        aimAt(25);
        Driver.run(() -> {
            new LeastDiameterEdit(session).start();
            session.workspace().setDiameter(OptionalDouble.of(0.5));
        });
        settle();

        assertThat(design().diameterMetres()).hasValue(0.5);
        assertThat(session.notices().statusProperty().get()).isEmpty();
    }
}
