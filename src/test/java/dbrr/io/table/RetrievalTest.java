package dbrr.io.table;

import static dbrr.io.table.Tables.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.io.table.column.Column;
import dbrr.io.table.column.Parameter;
import dbrr.io.table.scattering.Sample;
import dbrr.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of S-parameters, and the options and warnings of a retrieval. The samples stand in free space. */
class RetrievalTest {
    private static final double ETA = 376.730313668;
    private static final Complex EPS = new Complex(0.06, -0.001);
    private static final Sample CELL = new Sample(5e-3, 0, 0, 0, 0, false, false);

    private record Layer(Complex eps, double metres) {}

    /** S11, S21, S12 and S22 of layers between two resistances, from the voltage and current at their faces. */
    private static Complex[] scattering(double hertz, double ohms1, double ohms2, Layer... layers) {
        Complex[] forward = driven(hertz, ohms1, ohms2, layers);
        Layer[] reversed = new Layer[layers.length];
        Arrays.setAll(reversed, i -> layers[layers.length - 1 - i]);
        Complex[] backward = driven(hertz, ohms2, ohms1, reversed);
        return new Complex[] {forward[0], forward[1], backward[1], backward[0]};
    }

    private static Complex[] driven(double hertz, double source, double load, Layer... layers) {
        Complex voltage = new Complex(load);
        Complex current = Complex.ONE;
        for (int i = layers.length - 1; i >= 0; i--) {
            Complex index = layers[i].eps().sqrt();
            Complex angle = index.multiply(2 * Math.PI * hertz / 299_792_458 * layers[i].metres());
            Complex sine = angle.sin().multiply(Complex.I);
            Complex before = voltage.multiply(angle.cos())
                    .add(current.multiply(sine).multiply(ETA).divide(index));
            current = current.multiply(angle.cos())
                    .add(voltage.multiply(sine).multiply(index).divide(ETA));
            voltage = before;
        }
        Complex incident = voltage.add(current.multiply(source));
        return new Complex[] {
            voltage.subtract(current.multiply(source)).divide(incident),
            new Complex(2 * Math.sqrt(source * load)).divide(incident)
        };
    }

    private static String touchstone(String header, DoubleFunction<Complex[]> atHertz) {
        StringBuilder text = new StringBuilder(header.replace('~', '\n'));
        for (int gigahertz = 8; gigahertz <= 12; gigahertz++) {
            text.append('\n').append(gigahertz);
            for (Complex s : atHertz.apply(gigahertz * 1e9)) {
                text.append(' ').append(s.getReal()).append(' ').append(s.getImaginary());
            }
        }
        return text.toString();
    }

    private static ImportedMaterial read(String text, Sample sample) throws IOException {
        return Tables.file("a.s2p", text).material(sample);
    }

    /** In the layout, r1 stands for the real part of S11 and d2 for S21 in dB. The others are i, m, p, q (radians) and c. */
    private static TableFile table(String layout, double ohms) throws IOException {
        Complex[] s = scattering(1e10, ohms, ohms, new Layer(EPS, 5e-3));
        String text = Pattern.compile("<(.)([12])>")
                .matcher(layout.replace('~', '\n'))
                .replaceAll(field -> {
                    Complex value = s[Integer.parseInt(field.group(2)) - 1];
                    return switch (field.group(1)) {
                        case "r" -> "" + value.getReal();
                        case "i" -> "" + value.getImaginary();
                        case "m" -> "" + value.abs();
                        case "d" -> "" + 20 * Math.log10(value.abs());
                        case "p" -> "" + Math.toDegrees(value.getArgument());
                        case "q" -> "" + value.getArgument();
                        default -> Numbers.text(value);
                    };
                });
        return Tables.file("a.csv", text);
    }

    private static void assertCell(ImportedMaterial material) {
        assertClose(material.material(Parameter.EPS).valueAt(1e10), EPS, 1e-7);
        assertClose(material.material(Parameter.MU).valueAt(1e10), Complex.ONE, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "!CSV A.01.01~BEGIN CH1_DATA~Freq(Hz),S11(DB),S11(DEG),S21(DB),S21(DEG)~1e10,<d1>,<p1>,<d2>,<p2>~END",
                "freq[Hz];re:Trc1_S11;im:Trc1_S11;re:Trc2_S21;im:Trc2_S21;~1e10;<r1>;<i1>;<r2>;<i2>;",
                "Freq [GHz],mag(S(1,1)) [],ang_deg(S(1,1)) [deg],dB(S(2,1)) [],cang_rad(S(2,1)) [rad]~10,<m1>,<p1>,<d2>,<q2>",
                "Freq [GHz]\tS(FloquetPort1:1,FloquetPort1:1) []\tS(FloquetPort2:2,FloquetPort1:1) []\tS(FloquetPort2:1,FloquetPort1:1) []~10\t<c1>\t0.1j\t<c2>",
                "Frequency / GHz   S1,1/abs,dB~---~10 <d1>~Frequency / GHz   S1,1/arg,degrees~---~10 <p1>~"
                        + "Frequency / GHz   S2,1/abs,linear~---~10 <m2>~Frequency / GHz   S2,1/arg,degrees~---~10 <p2>",
                "#\"Frequency / GHz\"\t\"SZmax(1),Zmax(1) (3) [Magnitude]\"\t\"SZmax(1),Zmax(1) (3) [Phase]\"~10\t<d1>\t<p1>~"
                        + "#\"Frequency / GHz\"\t\"SZmin(1),Zmax(1) [Real Part]\"\t\"SZmin(1),Zmax(1) [Imaginary Part]\"~10\t<r2>\t<i2>",
                "% freq (GHz)    emw.S11dB (dB)    arg(emw.S11) (rad)    S-parameter, 21 component (1)~10 <d1> <q1> <c2>",
                "f (GHz),S11,,S21,~,dB,°,dB,°~10,<d1>,<p1>,<d2>,<p2>",
                "f (GHz),|S₁₁|,Phase,|S₂₁|,Phase,n~10,<m1>,<q1>,<m2>,<q2>,1",
                "f_GHz ReS11 ImS11 S21_real S21_imag S21_real_std~10 <r1> <i1> <r2> <i2> 0.1",
                "Freq (GHz) S11 Mag S11 Phase (deg) S21 Mag S21 Phase (deg)~10 <m1> <p1> <m2> <p2>",
                "S1,1\t%Frequency (GHz)\tS2,1 Mag\tS2,1 u(Mag)\tS2,1 Phase (°)\tS2,1 u(Phase) (°)~<c1>\t10\t<m2>\t0.002\t<p2>\t",
                "Freq,S11 Real(U),S11 Imag(U),S21m,S21a~1e10,<r1>,<i1>,<m2>,<p2>",
                "f (GHz),s_db 22,s_deg 22,s_db 12,s_deg 12~10,<d1>,<p1>,<d2>,<p2>"
            })
    void everyTableGivesTheCell(String layout) throws IOException {
        TableFile file = table(layout, ETA);

        assertCell(file.material(CELL));
        assertThatIllegalArgumentException()
                .isThrownBy(file::material)
                .withMessageContaining("--sample")
                .withMessageNotContaining("eps-re");
    }

    @Test
    void theUserNamesColumnsOfSParameters() throws IOException {
        assertCell(table("10 <m1> <q1> 7 <c2>", ETA)
                .material(Column.parseList("freq:GHz,s11-mag,s11-rad,skip,s21"), CELL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            !~# GHz S RI | 50 | 50
            !~# GHz S RI R 75 | 75 | 75
            [Version] 2.0~# GHz S RI R 50~[Reference] 100~25~[Network Data] | 100 | 25
            """)
    void renormalisationIsUndoneBeforeTheOffsets(String header, double ohms1, double ohms2) throws IOException {
        String text = touchstone(
                header,
                hertz -> scattering(
                        hertz,
                        ohms1,
                        ohms2,
                        new Layer(Complex.ONE, 7e-3),
                        new Layer(EPS, 5e-3),
                        new Layer(Complex.ONE, 2e-3)));

        ImportedMaterial material = read(text, new Sample(5e-3, 0, 7e-3, 2e-3, 0, true, false));

        assertCell(material);
        assertThat(material.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f (GHz),S11,S21~10,<c1>,<c2> | 50
            ! Renormalized to 75 Ohm~f (GHz),S11,S21~10,<c1>,<c2> | 75
            f (GHz),S11,S21,Ref.Imp. [Re],Ref.Imp. [Im]~10,<c1>,<c2>,100,0 | 100
            """)
    void aTableIsRenormalisedFromTheResistanceThatItGives(String layout, double ohms) throws IOException {
        assertCell(table(layout, ohms).material(new Sample(5e-3, 0, 0, 0, 0, true, false)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ! TOUCHSTONE file generated by CST MICROWAVE STUDIO~# GHz S RI R 50 | true
            ! Exported from HFSS 2023~# GHz S RI R 50.000000 | true
            ! S-parameters renormalized~# GHz S RI | true
            ! TOUCHSTONE file generated by CST MICROWAVE STUDIO~# GHz S RI R 0 | false
            ! TOUCHSTONE file generated by CST MICROWAVE STUDIO~# GHz S RI R 376.73 | false
            ! Exported from HFSS 2023~!Data is not renormalized~# GHz S RI R 50 | false
            ! Network analyser~# GHz S RI R 50 | false
            """)
    void aHeaderThatSuggestsRenormalisationIsWarnedOf(String header, boolean warns) throws IOException {
        String text = touchstone(header, hertz -> scattering(hertz, 50, 50, new Layer(EPS, 5e-3)));

        assertThat(read(text, CELL).warnings().toString().contains("--renormalised"))
                .isEqualTo(warns);
    }

    @Test
    void aThickDielectricIsToldItsBranch() throws IOException {
        Complex eps = new Complex(2.5, -0.002);
        String text = touchstone("# RI", hertz -> scattering(hertz, ETA, ETA, new Layer(eps, 0.04)));

        ImportedMaterial right = read(text, new Sample(0.04, 0, 0, 0, 2, false, true));

        assertClose(right.material(Parameter.EPS).valueAt(1e10), eps, 1e-7);
        assertThat(right.warnings()).isEmpty();
        for (boolean isNonMagnetic : new boolean[] {true, false}) {
            assertThat(read(text, new Sample(0.04, 0, 0, 0, 0, false, isNonMagnetic))
                            .warnings())
                    .anyMatch(warning -> warning.contains("--branch 2"));
        }
    }

    @Test
    void aLosslessAsymmetricCellIsKnownByItsGainWithoutS22() throws IOException {
        String text = touchstone("# RI", hertz -> {
            Complex[] s = scattering(hertz, ETA, ETA, new Layer(new Complex(4), 1e-3), new Layer(Complex.ONE, 4e-3));
            return new Complex[] {s[0], s[1], Complex.ZERO, Complex.ZERO};
        });

        assertThat(read(text, CELL).warnings())
                .anyMatch(
                        warning -> warning.contains("mirrors") && warning.contains("means that the cell is asymmetric"))
                .anyMatch(warning -> warning.contains("Most rows") && warning.contains("--non-magnetic"));
    }

    @Test
    void theOtherTimeConventionIsWarnedOf() throws IOException {
        String text = touchstone(
                "# RI",
                hertz -> Stream.of(scattering(hertz, ETA, ETA, new Layer(new Complex(4, -0.01), 5e-3)))
                        .map(Complex::conjugate)
                        .toArray(Complex[]::new));

        assertThat(read(text, CELL).warnings()).anyMatch(warning -> warning.contains("exp(−iωt)"));
    }
}
