package dbrr.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
    private final CompletableFuture<String> said = new CompletableFuture<>();
    private final Console console = new Console(new StringWriter(), new PrintWriter(new StringWriter()) {
        @Override
        public void println(String line) {
            said.complete(line);
        }
    });

    @Test
    void longWorkIsReportedWhileItRuns() {
        Heartbeat heartbeat = new Heartbeat(console, Duration.ZERO);
        assertThat(said.join()).matches("dbrr: Still working after \\d+ s\\. Ctrl\\+C stops\\.");
        heartbeat.stop();
    }

    @Test
    void shortWorkSaysNothing() {
        new Heartbeat(console, Duration.ofDays(1)).stop();
        assertThat(said).isNotDone();
    }
}
