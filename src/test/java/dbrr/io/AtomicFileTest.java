package dbrr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.JavaProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("design.txt"), "old");
    }

    private void assertOnlyTheOldFileRemains() throws IOException {
        assertThat(file).hasContent("old");
        try (var files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }

    @Test
    void aFullDiskLeavesTheOldFileWhole() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .withMessageContainingAll(file.toString(), "the disk is full");
        assertOnlyTheOldFileRemains();
    }

    @Test
    void anInterruptCancelsAndLeavesNoDraft() throws IOException {
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    Thread.currentThread().interrupt();
                    out.write(new byte[200_000]);
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertOnlyTheOldFileRemains();
    }

    /** Exits half-way through a write. */
    static final class Quitter {
        private Quitter() {}

        public static void main(String[] args) throws IOException {
            AtomicFile.write(Path.of(args[0]), out -> {
                out.write(new byte[200_000]);
                System.exit(7);
            });
        }
    }

    @Test
    void anExitLeavesNoDraft() throws Exception {
        assertThat(JavaProcess.run(JavaProcess.of(List.of(), Quitter.class, file.toString()))
                        .status())
                .isEqualTo(7);
        assertOnlyTheOldFileRemains();
    }

    @Test
    void namesAMissingFolder() {
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.writeText(folder.resolve("absent/a.csv"), out -> out.write("new")))
                .withMessageContaining("absent does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkToAFileYetToBeMade() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new.txt"));

        AtomicFile.writeText(link, out -> out.write("new"));

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("new.txt")).hasContent("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissionsOfItsTarget() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        AtomicFile.writeText(link, out -> out.write("new"));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
