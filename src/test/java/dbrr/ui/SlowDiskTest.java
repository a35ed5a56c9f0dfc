package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.DesignFile;
import dbrr.solver.Design;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The window while its background jobs, and so all its file work, are held up. */
class SlowDiskTest extends WindowFixture {
    private final Queue<Runnable> held = new ConcurrentLinkedQueue<>();
    private volatile boolean holding;

    @Override
    void open(Executor executor) {
        super.open(job -> {
            if (holding) {
                held.add(job);
            } else {
                executor.execute(job);
            }
        });
    }

    private void release() {
        holding = false;
        Driver.run(() -> held.forEach(workers::execute));
    }

    private void edit(double eps) {
        Driver.run(() -> session.workspace().set(project().withDesign(Design.of(eps, 1))));
    }

    @Test
    void quittingWaitsForASaveAndAsksAboutALaterEdit() throws IOException {
        edit(0.02);
        Path file = willChoose("slow.dbrr");
        holding = true;
        user.keys(KeyCode.CONTROL, KeyCode.S);
        edit(0.03);
        user.keys(KeyCode.CONTROL, KeyCode.Q);
        assertThat(file).doesNotExist();
        assertThat(Driver.ask(stage::isShowing)).isTrue();

        release();
        Driver.labelled("Don't save");
        assertThat(DesignFile.read(file).design()).isEqualTo(Design.of(0.02, 1));
        user.choose("Save");
        Driver.await("the window to close", () -> !stage.isShowing());
        assertThat(DesignFile.read(file).design()).isEqualTo(Design.of(0.03, 1));
    }

    @Test
    void anEditWhileTheWindowIsClosingComesBack() throws IOException {
        holding = true;
        user.keys(KeyCode.CONTROL, KeyCode.Q);
        edit(0.04);
        assertThat(preferences().resolve("last.dbrr")).doesNotExist();
        release();
        Driver.await("the window to close", () -> !stage.isShowing());
        assertThat(DesignFile.read(preferences().resolve("last.dbrr")).design()).isEqualTo(Design.of(0.04, 1));
    }
}
