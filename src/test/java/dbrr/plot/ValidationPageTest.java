package dbrr.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.FarField;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ValidationPageTest {
    @Test
    void thePagesTableIsWhatTheSolverGives() throws IOException {
        assertThat(Files.readString(RegenerateValidation.PAGE))
                .as("run mvn -q test -Dtest=RegenerateValidation")
                .contains(PaperComparison.table());
    }

    @Test
    void thePageShowsEveryFigure() throws IOException {
        String page = Files.readString(RegenerateValidation.PAGE);

        assertThat(RegenerateValidation.figures().keySet()).allSatisfy(path -> {
            assertThat(page).contains("(" + path + ")");
            assertThat(RegenerateValidation.PAGE.resolveSibling(path)).isNotEmptyFile();
        });
    }

    @Test
    void everyNumberIsWithinHalfAPerCentOfThePapers() {
        assertThat(PaperComparison.rows())
                .filteredOn(row -> !row.agrees())
                .allSatisfy(row -> assertThat(row.difference()).as("%s", row).isBetween(-0.005, 0.005));
    }

    @Test
    void theNotesUnderTheTableHold() {
        Design rounded = PaperComparison.ENZ_MVL.withThicknessMetres(1e-3).withFrequencyHz(12.24e9);
        Solution outside = Solution.of(Samples.OUTSIDE);

        assertThat(FarField.of(rounded).directivity().orElseThrow()).isCloseTo(22.6, within(0.05));
        assertThat(FarField.of(PaperComparison.ENZ_MVL).directivity().orElseThrow())
                .isCloseTo(218.6, within(0.05));
        assertThat(outside.radiationEfficiency().orElseThrow()).isCloseTo(0.044, within(0.0005));
        assertThat(Arrays.stream(Polarisation.values()).map(outside::mode)).allMatch(Optional::isEmpty);
    }
}
