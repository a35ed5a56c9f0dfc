package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Examples;
import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.design.WireEquivalent;
import dbrr.ui.session.PlotEdits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Wires in the real window: their controls, and the ways from a slab to them and back. */
class WireWindowTest extends WindowFixture {
    private static final Design LATTICE = Examples.named("wire-slab").project().design();

    private void adopt(Design design) {
        Driver.run(() -> session.adopt(design));
        settle();
    }

    private void enter(String field, String text) {
        user.enter(field, text);
        settle();
    }

    private void click(String selector) {
        user.click(selector);
        settle();
    }

    private void command(KeyCode key) {
        user.keys(KeyCode.CONTROL, key);
        settle();
    }

    private Wires wires() {
        return design().wires().orElseThrow();
    }

    private String notice() {
        return Driver.ask(() -> session.notices().noticeProperty().get().text());
    }

    private static boolean isInSight(String selector) {
        return Driver.ask(() -> Driver.all(selector).stream().anyMatch(Driver::isShown));
    }

    private void assertOnResonance() {
        assertThat(project().stayOnResonance()).isTrue();
        assertThat(wires().thicknessMetres())
                .isCloseTo(design().atFirstResonance().thicknessMetres(), within(1e-12));
    }

    @Test
    void buildingPinsTheSlabAndSwapsTheControlsInOneStepOfUndo() {
        Project slab = project();
        assertThat(List.of("#period", "#build-wires")).noneMatch(WireWindowTest::isInSight);
        command(KeyCode.B);
        assertThat(design()).isEqualTo(WireEquivalent.of(slab.design()));
        assertThat(project().pins()).containsExactly(new Pin("Ideal slab", slab.design()));
        assertThat(List.of("#eps", "#ratio", "#thickness", "#source", "#material"))
                .noneMatch(WireWindowTest::isInSight);
        assertThat(Driver.ask(() -> Driver.all(".wire-layer"))).hasSize(wires().layers());
        assertThat(shown("#verdict")).contains("from 8 layers of wires");
        command(KeyCode.Z);
        assertThat(project()).isEqualTo(slab);
    }

    @Test
    void aFullPinBoardKeepsItsPinsUntilTheUserGivesOneUp() {
        Design slab = design();
        List<Pin> pins = IntStream.range(2, 6)
                .mapToObj(eps -> new Pin("εr " + eps, Design.of(eps, 1)))
                .toList();
        Driver.run(() -> session.workspace().set(session.workspace().project().withPins(pins)));
        command(KeyCode.B);
        assertThat(design().wires()).isPresent();
        assertThat(project().pins()).isEqualTo(pins);
        user.click(Driver.labelled("Pin it in place of the last"));
        assertThat(project().pins())
                .containsExactly(pins.get(0), pins.get(1), pins.get(2), new Pin("Ideal slab", slab));
    }

    @Test
    void anotherSlabIsToldWhyNotAndWhatWouldServe() {
        adopt(Design.of(2, 200));
        command(KeyCode.B);
        assertThat(design()).isEqualTo(Design.of(2, 200));
        assertThat(notice()).contains("μr = 200", "εr between 0 and 1");
        user.click(Driver.labelled("Start from other wires"));
        settle();
        assertThat(wires().layers()).isEqualTo(4);
        assertOnResonance();
    }

    @Test
    void aStackThatGivesWayToWiresIsNotCalledASlab() {
        click("#kind-stack");
        Design stack = design();
        command(KeyCode.B);
        user.click(Driver.labelled("Start from other wires"));
        settle();
        assertThat(project().pins()).containsExactly(new Pin("Layers", stack));
        assertThat(notice()).endsWith("The stack of layers is pinned as “Layers”.");
    }

    @Test
    void eachStructureComesBackAsItWasLeft() {
        enter("#ratio", "0.52");
        Design slab = design();
        command(KeyCode.B);
        enter("#layers", "3");
        Project wired = project();
        click("#kind-slab");
        assertThat(project()).isEqualTo(wired.withDesign(slab).withStayOnResonance(false));
        click("#kind-wires");
        assertThat(project()).isEqualTo(wired);
    }

    @Test
    void stayingOnResonanceTunesThePeriodOrTheHeightOfOneGrid() {
        adopt(LATTICE);
        for (List<String> edit :
                List.of(List.of("#radius", "0.2"), List.of("#frequency", "12"), List.of("#layers", "40"))) {
            double period = wires().periodMetres();
            enter(edit.get(0), edit.get(1));
            assertThat(wires().periodMetres()).isNotEqualTo(period);
            assertOnResonance();
        }
        enter("#layers", "1");
        enter("#period", "6");
        assertThat(wires().periodMetres()).isEqualTo(0.006);
        assertOnResonance();
        enter("#layers", "2");
        assertThat(wires().hasOwnFirst()).isFalse();
        assertOnResonance();
        enter("#period", "7");
        assertThat(project().stayOnResonance()).isFalse();
        click("#stay");
        assertOnResonance();
    }

    @Test
    void geometryThatCannotExistIsRefusedAtItsField() {
        adopt(LATTICE);
        Project before = project();
        for (List<String> entry : List.of(
                List.of("#period", "20", "grating lobes"),
                List.of("#radius", "2", "thin wires"),
                List.of("#layers", "41", "from 1 to 40"),
                List.of("#spacing", "0.5", "layers touch"),
                List.of("#first", "0.1", "touch the ground"),
                List.of("#conductivity", "0", "at least 1 S/m"),
                List.of("#frequency", "100", "No period"))) {
            enter(entry.get(0), entry.get(1));
            assertThat(shown(entry.get(0) + "-error")).contains(entry.get(2));
            assertThat(shown(entry.get(0))).isEqualTo(entry.get(1));
            assertThat(project()).isEqualTo(before);
        }
    }

    @Test
    void theReverseOfAGestureRestoresTheDesign() {
        adopt(LATTICE.withSourceHeight(0.3));
        Project before = project();
        for (String field : List.of("#period", "#layers", "#frequency")) {
            String value = shown(field);
            enter(field, "9");
            assertThat(project()).isNotEqualTo(before);
            enter(field, value);
            assertThat(project()).isEqualTo(before);
        }
        Point2D thumb = Driver.pointIn(Driver.node("#radius-slider .thumb"), 0.5, 0.5);
        user.drag(thumb, thumb.add(-10, 0), thumb.add(-20, 0), thumb.add(-30, 0));
        settle();
        assertThat(wires().radiusMetres()).isLessThan(3e-4);
        command(KeyCode.Z);
        assertThat(project()).isEqualTo(before);
    }

    @Test
    void theMapMarksTheEquivalentAndAClickChoosesASlab() {
        adopt(LATTICE);
        assertThat(plotted(PlotView.MAP).table().rows().get(0))
                .startsWith("design", "", LATTICE.equivalentEpsR().orElseThrow(), 1.0);
        Point2D point = onMap(1e-4, 1e3);
        user.drag(point, point);
        settle();
        assertThat(design().wires()).isEmpty();
        assertThat(design().frequencyHz()).isEqualTo(LATTICE.frequencyHz());
        click("#kind-wires");
        assertThat(design()).isEqualTo(LATTICE);
        enter("#layers", "1");
        assertThat(shown("#why-no-map")).contains("One grid is a cavity");
    }

    @Test
    void aSlabOfAirIsNotTakenForTheWiresThatItReplaced() {
        adopt(LATTICE);
        Driver.run(() -> new PlotEdits(session).moveTo(0.01, 1, 0.01));
        enter("#eps", "1");
        assertThat(design().wires()).isEmpty();
    }

    @Test
    void theDispersionCursorDetunesTheSameWires() {
        adopt(LATTICE);
        Point2D point = Driver.pointIn(plot(PlotView.DISPERSION), 0.7, 0.5);
        user.drag(point, point);
        assertThat(design().frequencyHz()).isGreaterThan(LATTICE.frequencyHz());
        assertThat(design().wires()).isEqualTo(LATTICE.wires());
        assertThat(project().stayOnResonance()).isFalse();
    }

    @Test
    void wiresOutlastTheTourAndARestart() {
        command(KeyCode.B);
        Project wired = project();
        command(KeyCode.T);
        assertThat(design().wires()).isEmpty();

        quit();
        open(workers);
        assertThat(project()).isEqualTo(wired);
        click("#kind-slab");
        assertThat(design()).isEqualTo(wired.pins().get(0).design());
    }

    @Test
    void savingWaitsForAnEditThatIsStillBeingTuned() throws IOException {
        AtomicBoolean holding = new AtomicBoolean();
        Queue<Runnable> held = new ConcurrentLinkedQueue<>();
        quit();
        open(job -> (holding.get() ? (Executor) held::add : workers).execute(job), Project.of(LATTICE), null);
        holding.set(true);
        user.enter("#layers", "6");
        Path file = willChoose("wires.dbrr");
        user.keys(KeyCode.CONTROL, KeyCode.S);
        assertThat(design()).as("the window's thread has tuned nothing").isEqualTo(LATTICE);
        holding.set(false);
        held.forEach(workers::execute);
        settle();
        assertThat(wires().layers()).isEqualTo(6);
        assertThat(DesignFile.read(file).design()).isEqualTo(design());
    }

    @Test
    void theWayBackToTheWiresOutlastsTwoRestarts() {
        command(KeyCode.B);
        enter("#layers", "5");
        Design wired = design();
        click("#kind-slab");
        for (int i = 0; i < 2; i++) {
            quit();
            open(workers);
        }

        click("#kind-wires");
        assertThat(design()).isEqualTo(wired);
    }

    @Test
    void anEditInTheTourThatIsStillBeingTunedDoesNotReachTheUsersWires() {
        AtomicBoolean holding = new AtomicBoolean();
        Queue<Runnable> held = new ConcurrentLinkedQueue<>();
        quit();
        open(job -> (holding.get() ? (Executor) held::add : workers).execute(job), Project.of(LATTICE), null);
        command(KeyCode.T);
        click("#tour-next");
        adopt(LATTICE);
        holding.set(true);
        user.enter("#layers", "6");
        user.click("#tour-leave");
        holding.set(false);
        held.forEach(workers::execute);
        settle();

        assertThat(isInSight("#tour")).isFalse();
        assertThat(design()).isEqualTo(LATTICE);
    }
}
