package dbrr.io.farfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.data.Percentage.withPercentage;

import dbrr.io.project.Examples;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.field.FieldValue;
import dbrr.solver.field.NearField;
import dbrr.solver.radiation.FarField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each file is read back by its format's own rules, with nothing shared with the writer. */
class FarFieldFileTest {
    private static final double FREE_SPACE_OHMS = 376.7303;

    @TempDir
    Path folder;

    private record Sample(double thetaDeg, double phiDeg, Complex eTheta, Complex ePhi) {
        static Sample of(double thetaDeg, double phiDeg, double[] row) {
            int at = row.length - 4;
            return new Sample(
                    thetaDeg, phiDeg, new Complex(row[at], row[at + 1]), new Complex(row[at + 2], row[at + 3]));
        }

        double power() {
            return Math.pow(eTheta.abs(), 2) + Math.pow(ePhi.abs(), 2);
        }
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<Sample> readHfss(List<String> lines, double hertz) {
        double[] theta = numbers(lines.get(0));
        double[] phi = numbers(lines.get(1));
        assertThat(lines.get(2)).isEqualTo("Frequencies 1");
        assertThat(numbers(lines.get(3).replace("Frequency", ""))).containsExactly(hertz);
        assertThat(lines).hasSize(4 + (int) (theta[2] * phi[2]));
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < theta[2]; i++) {
            for (int j = 0; j < phi[2]; j++) {
                samples.add(Sample.of(
                        theta[0] + (theta[1] - theta[0]) * i / (theta[2] - 1),
                        phi[0] + (phi[1] - phi[0]) * j / (phi[2] - 1),
                        numbers(lines.get(4 + samples.size()))));
            }
        }
        return samples;
    }

    private static List<Sample> readCst(List<String> all, double hertz) {
        List<String> lines = all.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("//"))
                .toList();
        assertThat(lines.subList(0, 3)).containsExactly("3.0", "Farfield", "1");
        assertThat(numbers(String.join(" ", lines.subList(6, 10))))
                .startsWith(1)
                .endsWith(hertz);
        double[] counts = numbers(lines.get(10));
        List<Sample> samples = lines.stream()
                .skip(11)
                .map(FarFieldFileTest::numbers)
                .map(row -> Sample.of(row[1], row[0], row))
                .toList();
        assertThat(samples).hasSize((int) (counts[0] * counts[1]));
        assertThat(samples.get((int) counts[1] - 1)).matches(last -> last.thetaDeg() == 180 && last.phiDeg() == 0);
        assertThat(samples.get(samples.size() - 1).phiDeg()).isEqualTo(360);
        return samples;
    }

    private static List<Sample> readGrasp(List<String> lines) {
        List<Sample> samples = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            double[] cut = numbers(lines.get(at + 1));
            assertThat(cut).hasSize(7).endsWith(1, 1, 2);
            for (int i = 0; i < cut[2]; i++) {
                samples.add(Sample.of(cut[0] + i * cut[1], cut[3], numbers(lines.get(at + 2 + i))));
            }
            at += 2 + (int) cut[2];
        }
        return samples;
    }

    private List<Sample> exported(Design design, String ending) throws IOException {
        Path file = folder.resolve("field." + ending);
        write(file, design);
        List<String> lines = Files.readAllLines(file);
        return switch (ending) {
            case "ffd" -> readHfss(lines, design.frequencyHz());
            case "ffs" -> readCst(lines, design.frequencyHz());
            default -> readGrasp(lines);
        };
    }

    private static double sphereIntegral(List<Sample> samples) {
        double thetaStep = samples.stream()
                .mapToDouble(Sample::thetaDeg)
                .filter(x -> x > 0)
                .min()
                .orElseThrow();
        double phiStep = samples.stream()
                .mapToDouble(Sample::phiDeg)
                .filter(x -> x > 0)
                .min()
                .orElseThrow();
        return Math.toRadians(thetaStep)
                * Math.toRadians(phiStep)
                * samples.stream()
                        .filter(sample -> sample.phiDeg() < 360)
                        .mapToDouble(sample -> sample.power() * Math.sin(Math.toRadians(sample.thetaDeg())))
                        .sum();
    }

    private void assertIntegratesBack(Design design, String ending) throws IOException {
        FarField field = FarField.of(design);
        List<Sample> samples = exported(design, ending);
        double integral = sphereIntegral(samples);

        assertThat(4 * Math.PI * samples.get(0).power() / integral)
                .isCloseTo(field.directivity().orElseThrow(), withPercentage(0.11));
        assertThat(integral).isCloseTo(ending.equals("cut") ? 4 * Math.PI : 2 * FREE_SPACE_OHMS, withPercentage(0.11));
        double scale = Math.sqrt(samples.get(0).power() / field.enhancement());
        for (int i = 0; i < samples.size(); i += 97) {
            Sample sample = samples.get(i);
            boolean above = sample.thetaDeg() <= 90;
            Complex eTheta = above ? field.eTheta(sample.thetaDeg(), sample.phiDeg()) : Complex.ZERO;
            Complex ePhi = above ? field.ePhi(sample.thetaDeg(), sample.phiDeg()) : Complex.ZERO;
            double error = sample.eTheta().divide(scale).subtract(eTheta).abs()
                    + sample.ePhi().divide(scale).subtract(ePhi).abs();
            assertThat(error).isCloseTo(0, within(1e-5 * (eTheta.abs() + ePhi.abs()) + 1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"uniaxial,ffd", "uniaxial,ffs", "uniaxial,cut", "mnz-magnetic,ffd", "outside,ffs", "lossy-plasma,cut"})
    void integratesBackToTheSolversDirectivity(String example, String ending) throws IOException {
        assertIntegratesBack(Examples.named(example).project().design(), ending);
    }

    @Test
    void cstFileDeclaresTheEfficiencyUnderCstsOwnHeadings() throws IOException {
        Path file = folder.resolve("outside.ffs");
        write(file, Examples.named("outside").project().design());
        List<String> lines = Files.readAllLines(file);

        int at = lines.indexOf("// Radiated/Accepted/Stimulated Power , Frequency ");
        double[] powers = numbers(String.join(" ", lines.subList(at + 1, at + 4)));
        assertThat(powers[0] / powers[1]).isCloseTo(0.044, withPercentage(1.2));
        assertThat(powers[2]).isEqualTo(powers[1]);
        assertThat(lines.subList(at + 5, at + 8))
                .containsExactly("", "", "// >> Total #phi samples, total #theta samples");
        assertThat(lines.get(at + 10)).isEqualTo("// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi): ");
    }

    @Test
    void cstFileWithNoEfficiencyToDeclareComesWithANote() throws IOException {
        Path file = folder.resolve("field.ffs");
        assertThat(write(file, Examples.named("lossy-plasma").project().design()))
                .hasValueSatisfying(note -> assertThat(note).contains("100 %"));
        assertThat(write(file, Design.of(2, 200))).isEmpty();
    }

    @Test
    void resolvesACone() throws IOException {
        assertIntegratesBack(Design.of(0.0506, 1).withHOverLambda1(0.6), "ffd");
    }

    @Test
    void scalesAFieldWithANullAtBroadside() throws IOException {
        Design design = Design.of(2, 1).withHOverLambda1(1).withSource(Source.ELECTRIC);
        assertThat(FarField.of(design).hasBroadsideNull()).isTrue();

        assertThat(sphereIntegral(exported(design, "cut"))).isCloseTo(4 * Math.PI, withPercentage(0.11));
    }

    @Test
    void aBeamTooNarrowForTheSphereFitsOnlyInCuts() throws IOException {
        Design needle = Design.of(1e-6, 1e-4);
        Path file = folder.resolve("needle.ffs");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> write(file, needle))
                .withMessageContainingAll("5 million rows", "° wide", ".cut");
        assertThat(file).doesNotExist();
        assertIntegratesBack(needle, "cut");
    }

    @ParameterizedTest
    @EnumSource(Source.class)
    void theFileLeadsTheNearFieldByAQuarterTurn(Source source) throws IOException {
        Design design = Design.of(0.5, 1).withSource(source);
        Path file = folder.resolve("phase.ffd");
        write(file, design);
        // A whole number of wavelengths above the origin adds no phase. At broadside with φ = 0, θ is along x and φ
        // along y.
        FieldValue near = NearField.of(design).at(0, 0, design.thicknessMetres() + 200 * design.wavelengthMetres());
        Sample far = readHfss(Files.readAllLines(file), design.frequencyHz()).get(0);

        Complex ratio = source == Source.ELECTRIC
                ? far.ePhi().divide(near.ey())
                : far.eTheta().divide(near.ex());

        assertThat(Math.toDegrees(ratio.getArgument())).isCloseTo(90, within(0.5));
    }

    private static Optional<String> write(Path file, Design design) throws IOException {
        return FarFieldFile.write(file, design, FarField.ofAntenna(design));
    }
}
