package dbrr.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.io.project.Examples.Example;
import dbrr.report.Verdict;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    private static Solution solve(String name) {
        return Solution.of(Examples.named(name).project().design());
    }

    @Test
    void everyFileIsListedAndDescribed() throws IOException {
        try (var files = Files.list(Path.of("assets/examples"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".dbrr")))
                    .containsExactlyInAnyOrderElementsOf(Examples.all().stream()
                            .map(example -> example.name() + ".dbrr")
                            .toList());
        }
        for (Example example : Examples.all()) {
            assertThat(example.project().title()).isPresent();
            // An example's pins give way to the user's own.
            assertThat(example.description()).isNotBlank().doesNotContainPattern("(?i)\\bpin(s|ned)?\\b");
            assertThat(example.project().view().orElseThrow()).isIn("dispersion", "pattern", "frequency");
            assertThat(example.project().design().holdsHOverLambda1())
                    .isEqualTo(example.project().design().antenna().kind() == Antenna.Kind.SLAB);
            assertThat(example.project().stayOnResonance())
                    .isEqualTo(Project.of(example.project().design()).stayOnResonance());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "enz, 33.32, 79.05",
        "plasma, 33.32, 79.36",
        "enz-mvl, 1, 2.667e8",
        "mnz-electric, 75, 2",
        "mnz-magnetic, 75, 480",
        "outside, 0.375, 400"
    })
    void thePapersDesignsHaveTheirThicknessAndEnhancement(String name, double millimetres, double enhancement) {
        Solution solution = solve(name);

        assertThat(solution.design().thicknessMetres() * 1e3).isCloseTo(millimetres, Percentage.withPercentage(0.1));
        assertThat(solution.enhancement()).isCloseTo(enhancement, Percentage.withPercentage(0.1));
    }

    @Test
    void theOthersShowWhatTheirDescriptionsSay() {
        assertThat(10 * Math.log10(solve("matched").directivity().orElseThrow()))
                .isCloseTo(47.2, within(0.05));
        assertThat(solve("lossy-plasma").enhancement())
                .isLessThan(0.8 * solve("plasma").enhancement());
        assertThat(solve("uniaxial").beamwidthDeg(Polarisation.TM).orElseThrow())
                .isCloseTo(41, within(0.5));
        assertThat(solve("uniaxial").beamwidthDeg(Polarisation.TE).orElseThrow())
                .isCloseTo(10, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"wire-slab, 33", "wire-grid, 14"})
    void theWireAntennasDifferInHeightAlone(String name, double millimetres) {
        Solution solution = solve(name);

        assertThat(10 * Math.log10(solution.directivity().orElseThrow())).isCloseTo(20.2, within(0.05));
        assertThat(solution.band().orElseThrow().fraction()).isCloseTo(0.027, within(0.0005));
        assertThat(solution.design().thicknessMetres() * 1e3).isCloseTo(millimetres, within(0.5));
        assertThat(solution.warnings()).isEmpty();
        assertThat(Examples.named(name).project().stayOnResonance()).isTrue();
    }

    @Test
    void theStacksHaveWhatTheirDescriptionsSay() {
        Solution cover = solve("ceramic-cover");
        Solution board = solve("printed-board");

        assertThat(10 * Math.log10(cover.directivity().orElseThrow())).isCloseTo(20.1, within(0.05));
        assertThat(cover.band().orElseThrow().fraction()).isCloseTo(0.027, within(0.0005));
        assertThat(10 * Math.log10(board.directivity().orElseThrow())).isCloseTo(20.8, within(0.05));
        assertThat(Target.of(28e9, 19)
                        .withBandwidth(0.02)
                        .leastDirectivityDbi(board.design())
                        .orElseThrow())
                .isGreaterThan(19);
        assertThat(cover.warnings()).isEmpty();
        assertThat(board.warnings()).isEmpty();
    }

    @Test
    void theVerdictGivesBeamPlaceAndSource() {
        assertThat(Verdict.of(solve("enz"))).isEqualTo("A pencil beam of 26.0 dBi, from a slab inside the DBRR.");
        assertThat(Verdict.of(solve("matched")))
                .endsWith("Its impedance is too close to that of air for a strong resonance, so the dipole radiates"
                        + " little and is hard to feed.");
        assertThat(Verdict.of(solve("mnz-electric")))
                .contains("is hard to feed")
                .endsWith("suits a magnetic dipole with h = λ₁/4.");
        assertThat(Verdict.of(solve("outside")))
                .isEqualTo(
                        "A broad beam of 4.97 dBi, from a slab outside the DBRR. Only 4.4 % of the power is radiated,"
                                + " and surface waves trap the rest.");
        assertThat(Verdict.of(solve("uniaxial"))).contains("fan beam");
        assertThat(Verdict.of(Solution.of(Design.of(0.0506, 1).withHOverLambda1(0.6))))
                .startsWith("A cone at 7.2° that is 10.7 dB above broadside (15.4 dBi)");
        assertThat(Verdict.of(Solution.of(Design.of(0.0506, 1).withHOverLambda1(1))))
                .startsWith("A null at broadside")
                .endsWith("The dipole sits on a node of the standing wave.");
    }
}
