package dbrr.solver;

import static dbrr.solver.Checks.assertClose;
import static dbrr.solver.Checks.wavenumber;
import static dbrr.solver.ReferenceCase.requireKnownKeys;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Poles;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.FarField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTest {
    static Stream<ReferenceCase> designs() {
        return Stream.of("designs", "materials", "wires", "stacks")
                .flatMap(suite -> ReferenceCase.suite(suite).stream());
    }

    static List<ReferenceCase> fedDiscs() {
        return ReferenceCase.suite("full-wave");
    }

    /** These values are nec2c's, whose gap and wire ends differ a little from ours. */
    @ParameterizedTest
    @MethodSource("fedDiscs")
    void theFullSolutionAgreesWithNec(ReferenceCase reference) {
        JsonNode expect = reference.expect();
        requireKnownKeys(expect, "dbi", "re", "im", "radiationEfficiency");
        FullWave solved = FullWave.of(reference.design());
        Complex ohms = new Complex(expect.get("re").asDouble(), expect.get("im").asDouble());

        assertThat(10 * Math.log10(solved.directivity()))
                .isCloseTo(expect.get("dbi").asDouble(), within(0.1));
        assertThat(solved.impedanceOhms().orElseThrow().subtract(ohms).abs()).isLessThan(3 + 0.04 * ohms.abs());
        assertThat(solved.radiationEfficiency())
                .isCloseTo(expect.get("radiationEfficiency").asDouble(), within(5e-4));
    }

    static List<ReferenceCase> patterns() {
        return ReferenceCase.suite("patterns");
    }

    static List<ReferenceCase> sweeps() {
        return ReferenceCase.suite("sweeps");
    }

    static Stream<ReferenceCase> poles() {
        return Stream.of("poles", "stack-poles").flatMap(suite -> ReferenceCase.suite(suite).stream());
    }

    static List<ReferenceCase> sheets() {
        return ReferenceCase.suite("sheets");
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void printedAdmittance(ReferenceCase reference) {
        Design design = reference.design();
        JsonNode expect = reference.expect();
        requireKnownKeys(expect, "item", "re", "im");
        assertClose(
                design.stack().orElseThrow().admittance(expect.get("item").asInt(), design.frequencyHz()),
                new Complex(expect.get("re").asDouble(), expect.get("im").asDouble()),
                1e-3);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void figures(ReferenceCase reference) {
        Solution solution = Solution.of(reference.design());
        JsonNode expect = reference.expect();
        requireKnownKeys(
                expect,
                "te",
                "tm",
                "enhancement",
                "directivity",
                "beamwidthEDeg",
                "beamwidthHDeg",
                "radiationEfficiency",
                "bandwidth");
        for (Polarisation polarisation : Polarisation.values()) {
            JsonNode mode = expect.get(key(polarisation));
            requireKnownKeys(mode, "beta", "alpha");
            assertThat(solution.isModeResolved(polarisation)).isTrue();
            assertThat(solution.mode(polarisation).isEmpty()).isEqualTo(mode.isNull());
            solution.mode(polarisation).ifPresent(pole -> assertClose(wavenumber(pole), expected(mode), 1e-7));
        }
        assertFigure(OptionalDouble.of(solution.enhancement()), expect.get("enhancement"), 1e-7);
        assertFigure(solution.directivity(), expect.get("directivity"), 1e-5);
        assertFigure(solution.beamwidthDeg(Polarisation.TM), expect.get("beamwidthEDeg"), 1e-6);
        assertFigure(solution.beamwidthDeg(Polarisation.TE), expect.get("beamwidthHDeg"), 1e-6);
        assertFigure(solution.radiationEfficiency(), expect.get("radiationEfficiency"), 1e-4);
        assertFigure(
                solution.band().map(band -> OptionalDouble.of(band.fraction())).orElse(OptionalDouble.empty()),
                expect.get("bandwidth"),
                1e-4);
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void levels(ReferenceCase reference) {
        FarField field = FarField.of(reference.design());
        requireKnownKeys(reference.expect(), "theta_deg", "e_plane_db", "h_plane_db");
        JsonNode angles = reference.expect().get("theta_deg");
        for (Polarisation polarisation : Polarisation.values()) {
            JsonNode levels = reference.expect().get(polarisation == Polarisation.TM ? "e_plane_db" : "h_plane_db");
            for (int i = 0; i < angles.size(); i++) {
                assertThat(Math.max(
                                -100, field.levelDb(polarisation, angles.get(i).asDouble())))
                        .isCloseTo(Math.max(-100, levels.get(i).asDouble()), within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    void curves(ReferenceCase reference) {
        Dispersion curves = Dispersion.of(
                reference.design(), Sweep.overThickness(reference.number("from"), reference.number("to")), (int)
                        reference.number("points"));
        JsonNode expect = reference.expect();
        requireKnownKeys(expect, "h_over_lambda1", "enhancement", "beta_te", "alpha_te", "beta_tm", "alpha_tm");
        for (int i = 0; i < curves.size(); i++) {
            assertClose(
                    curves.hOverLambda1(i), expect.get("h_over_lambda1").get(i).asDouble(), 1e-12);
            assertClose(curves.enhancement(i), expect.get("enhancement").get(i).asDouble(), 1e-6);
            for (Polarisation polarisation : Polarisation.values()) {
                Branch branch = curves.branch(polarisation);
                Complex want = new Complex(
                        expect.get("beta_" + key(polarisation)).get(i).asDouble(),
                        -expect.get("alpha_" + key(polarisation)).get(i).asDouble());
                assertClose(wavenumber(branch, i), want, 1e-6);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("poles")
    void everyPole(ReferenceCase reference) {
        List<Pole> poles = Poles.within(reference.design(), reference.number("radius"));
        assertThat(poles).hasSize(reference.expect().size());
        for (JsonNode want : reference.expect()) {
            requireKnownKeys(want, "polarisation", "beta", "alpha", "kz0");
            Complex kz0 = new Complex(
                    want.at("/kz0/re").asDouble(), want.at("/kz0/im").asDouble());
            assertThat(poles).anySatisfy(pole -> {
                assertThat(pole.polarisation().name())
                        .isEqualTo(want.get("polarisation").asText());
                assertClose(wavenumber(pole), expected(want), 1e-7);
                assertClose(pole.kz0(), kz0, 1e-6);
            });
        }
    }

    @Test
    void anUnknownKeyOrOptionFails() {
        ReferenceCase enz = ReferenceCase.suite("designs").get(0);
        JsonNode extra = enz.expect().<ObjectNode>deepCopy().put("gain", 1);
        assertThatThrownBy(() -> figures(new ReferenceCase("extra", enz.options(), extra)))
                .hasMessageContaining("gain");
        assertThatThrownBy(() -> new ReferenceCase("extra", Map.of("tilt", "3"), extra).design())
                .hasMessageContaining("--tilt");
    }

    private static String key(Polarisation polarisation) {
        return polarisation.name().toLowerCase(Locale.ROOT);
    }

    private static Complex expected(JsonNode mode) {
        return new Complex(mode.get("beta").asDouble(), -mode.get("alpha").asDouble());
    }

    /** A case gives only some figures, and null for one that does not exist. */
    private static void assertFigure(OptionalDouble actual, JsonNode want, double tolerance) {
        if (want != null) {
            assertThat(actual.isEmpty()).isEqualTo(want.isNull());
            actual.ifPresent(value -> assertClose(value, want.asDouble(), tolerance));
        }
    }
}
