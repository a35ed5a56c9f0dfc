package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Project;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class WarmUpTest extends WindowFixture {
    private final AtomicInteger jobs = new AtomicInteger();

    private void warmUp() {
        Driver.run(() -> window.warmUp(job -> {
            jobs.incrementAndGet();
            workers.execute(job);
        }));
    }

    private void pulses(int count) {
        for (int i = 0; i < count; i++) {
            Driver.pulse();
        }
    }

    @Test
    void solvesItsOwnDesignsThenEndsAndLeavesNoTrace() {
        Project before = project();
        String title = Driver.ask(stage::getTitle);
        String notice = shown("#notice-text");
        warmUp();
        Driver.await("the warm-up", () -> jobs.get() > WarmUp.FRAMES);
        pulses(10);

        assertThat(jobs).as("the first design, and one for each move").hasValue(WarmUp.FRAMES + 1);
        assertThat(project()).isSameAs(before);
        assertThat(Driver.ask(stage::getTitle)).isEqualTo(title);
        assertThat(shown("#notice-text")).isEqualTo(notice);
        assertThat(Driver.ask(() -> Window.getWindows().size())).isOne();
        assertShowsFreshSolve();
    }

    @Test
    void givesWayToADragAndIsNotNeededAfterALongOne() {
        Driver.run(session.workspace()::beginDrag);
        warmUp();
        pulses(WarmUp.FRAMES + 1);
        Driver.run(session.workspace()::endDrag);
        pulses(20);

        assertThat(jobs).as("only the first design").hasValue(1);
    }
}
