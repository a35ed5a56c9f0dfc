package dbrr;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.JavaProcess.Result;
import dbrr.solver.Design;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
    @TempDir
    Path folder;

    @Test
    void theProgramRunsOnTheSolverAndCommonsMathAloneAndPrintsWhatThePageShows() throws Exception {
        String page = Files.readString(Path.of("assets/docs/library.md"));
        Path program = Files.writeString(folder.resolve("Beam.java"), block(page, "java"));
        String classPath = solverClassesAlone() + File.pathSeparator + origin(Complex.class);

        Result result = JavaProcess.run(JavaProcess.of(classPath, List.of("-Duser.language=en"), program.toString()));

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).isEqualToNormalizingNewlines(block(page, "text"));
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }

    private Path solverClassesAlone() throws IOException, URISyntaxException {
        Path all = origin(Design.class);
        Path alone = folder.resolve("solver");
        try (var files = Files.walk(all.resolve("dbrr/solver"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = alone.resolve(all.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return alone;
    }

    private static Path origin(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
