package dbrr.io.table;

import static dbrr.io.table.Tables.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.io.table.column.Parameter;
import dbrr.io.table.scattering.Sample;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TouchstoneTest {
    private static final Sample THIN = new Sample(2e-3, 0, 0, 0, 0, false, false);

    private static ImportedMaterial read(String name, String lines, Sample sample) throws IOException {
        return Tables.file(name, lines.replace('~', '\n')).material(sample);
    }

    private static Complex wavenumber(double hertz, Complex product, Sample sample) {
        double k0 = 2 * Math.PI * hertz / 299_792_458;
        double kc = sample.guideWidthMetres() == 0 ? 0 : Math.PI / sample.guideWidthMetres();
        Complex beta = product.multiply(k0 * k0).subtract(kc * kc).sqrt();
        return beta.getImaginary() > 0 ? beta.negate() : beta;
    }

    /** From the sample's transmission matrix, which the retrieval does not use. */
    private static String row(double hertz, Complex eps, Complex mu, Sample sample) {
        Complex beta0 = wavenumber(hertz, Complex.ONE, sample);
        Complex beta1 = wavenumber(hertz, eps.multiply(mu), sample);
        Complex z = mu.multiply(beta0).divide(beta1);
        Complex angle = beta1.multiply(sample.thicknessMetres());
        Complex sine = angle.sin().multiply(Complex.I);
        Complex sum = angle.cos().multiply(2).add(sine.multiply(z.add(z.reciprocal())));
        Complex reflected = sine.multiply(z.subtract(z.reciprocal())).divide(sum);
        Complex delay1 = beta0.multiply(new Complex(0, -sample.offset1Metres())).exp();
        Complex delay2 = beta0.multiply(new Complex(0, -sample.offset2Metres())).exp();
        Complex through = sum.reciprocal().multiply(2).multiply(delay1).multiply(delay2);
        StringBuilder row = new StringBuilder().append(hertz);
        for (Complex s : new Complex[] {
            reflected.multiply(delay1).multiply(delay1),
            through,
            through,
            reflected.multiply(delay2).multiply(delay2)
        }) {
            row.append(' ').append(s.getReal()).append(' ').append(s.getImaginary());
        }
        return row + "~";
    }

    @Property(seed = Tables.SEED, tries = 200)
    void aSampleGivesBackItsMaterial(@ForAll Random random) throws IOException {
        double loss = random.nextBoolean() ? 0 : 0.2;
        Complex eps = new Complex(12 * random.nextDouble() - 3, -loss * random.nextDouble());
        Complex mu = new Complex(4 * random.nextDouble() - 1, -loss * random.nextDouble());
        double thickness = 0.001 + 0.015 * random.nextDouble();
        double width = random.nextBoolean() ? 0 : 22.86e-3;
        Complex beta = wavenumber(8e9, eps.multiply(mu), new Sample(thickness, width, 0, 0, 0, false, false));
        // Without loss, only the sign of μ says which way the phase runs.
        double phaseRate = loss == 0 ? Math.copySign(beta.getReal(), mu.getReal()) : beta.getReal();
        int branch = (int) Math.round(phaseRate * thickness / (2 * Math.PI));
        Sample sample = new Sample(
                thickness, width, 0.05 * random.nextDouble(), 0.05 * random.nextDouble(), branch, false, false);
        StringBuilder text = new StringBuilder("# Hz S RI R 50~");
        for (int i = 0; i <= 20; i++) {
            text.append(row(8e9 + 2e8 * i, eps, mu, sample));
        }

        ImportedMaterial material = read("a.s2p", text.toString(), sample);

        for (int i = 0; i <= 20; i++) {
            assertClose(material.material(Parameter.EPS).value(i), eps, 1e-7);
            assertClose(material.material(Parameter.MU).value(i), mu, 1e-7);
        }
        assertThat(material.warnings()).noneMatch(warning -> warning.contains("differ"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#~10 .1 180 1e-0 -90 0.3 0 .1 180",
                "! made~ # mhz db r 75 s ! why~# Hz RI~10000\t-20\t180 0 -90 -9 0 -20 180 ! a~! Port Impedance 50 0",
                "# GHz S RI R 50~0 0 0 1 0 1 0 0 0~10 -0,1 0 0 -1 0,3 0 -0,1 0~4 .7 .64 69 .38",
                "# GHz S RI~10 -0.1 0 0 -1~0.3 0 -0.1 0",
                "[Version] 2.0~# GHz S RI~[Number of Ports] 2~[Two-Port Data Order] 12_21~[Reference]~50~75~"
                        + "[Number of Frequencies] 1~[Begin Information]~[Number of Ports] 9~made~[End Information]~"
                        + "[Network Data]~10~-0.1 0 0.3 0~0 -1 -0.1 0~[Noise Data]~12 1 1 1 1~[End]",
                "[VERSION] 2.1~# RI~[number of ports] 2~[Matrix Format] Upper~[Network Data]~10 -0.1 0 0 -1 -0.1 0~[End]"
            })
    void everyLayoutGivesTheSameMaterial(String lines) throws IOException {
        ImportedMaterial clean = read("a.txt", "# GHz S RI R 50~10 -0.1 0 0 -1 0.3 0 -0.1 0", THIN);

        ImportedMaterial material = read("a.S2P", lines, THIN);

        for (Parameter parameter : Parameter.values()) {
            assertThat(material.material(parameter).size()).isOne();
            assertClose(
                    material.material(parameter).valueAt(1e10),
                    clean.material(parameter).valueAt(1e10),
                    1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.s1p|# GHz S RI~1 0 0|two-port
            a.ts|[Version] 2.0~# GHz S RI~[Number of Ports] 4|two-port
            a.txt|# GHz S RI~1 0 0~2 0 0~3 0 0|line 2 has 3 numbers
            a.s2p|# GHz Z RI~1 0 0 1 0 1 0 0 0|Z-parameters
            a.s2p|1 0 0 1 0 1 0 0 0|no option line
            a.s2p|# GHzz S RI~1 0 0 1 0 1 0 0 0|is not an option
            a.s2p|# GHz S RI~1 0 0 1 0 1 0 0~2 0 0 1 0 1 0 0 0|line 2 has 8 numbers
            a.s2p|# GHz S RI~1 0 0 1 oops 1 0 0 0|line 2, column 5
            a.s2p|# GHz S RI~1 1 0 0 0 0 0 1 0|must transmit
            a.ts|[Version] 2.0~#~[Number of Frequencies] 2~[Network Data]~1 0 0 1 0 1 0 0 0|but it has 1
            """)
    void whatIsNoSoundTwoPortIsRefused(String name, String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(name, lines, THIN))
                .withMessageContaining(message);
    }

    @Test
    void aHalfWaveSampleAndAnAsymmetricCellAreWarnedOf() throws IOException {
        Sample halfWave = new Sample(7.495e-3, 0, 0, 0, 0, false, false);
        StringBuilder text = new StringBuilder("# Hz S RI~");
        for (double hertz = 8e9; hertz <= 12e9; hertz += 1e9) {
            text.append(row(hertz, new Complex(4, -0.01), Complex.ONE, halfWave));
        }

        assertThat(read("a.s2p", text.toString(), halfWave).warnings())
                .singleElement()
                .asString()
                .contains("near 0 at 10");
        assertThat(read("a.s2p", "# RI~10 -0.3 0 0 -0.9 0 -0.9 -0.2 0", THIN).warnings())
                .anyMatch(warning -> warning.contains("asymmetric"));
    }
}
