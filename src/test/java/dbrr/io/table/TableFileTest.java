package dbrr.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.io.TextFile;
import dbrr.io.table.column.Parameter;
import dbrr.solver.material.TableMaterial;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private static final TableMaterial CLEAN = TableMaterial.of(
            "sample.csv", new double[] {1.125e9, 20e9}, new Complex[] {new Complex(2.5, -0.25), new Complex(4, -0.5)});

    @TempDir
    Path folder;

    private ImportedMaterial read(byte[] bytes) throws IOException {
        return TableFile.read(Files.write(folder.resolve("sample.csv"), bytes)).material();
    }

    private ImportedMaterial read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Frequency (GHz),eps',eps''\n1.125,2.5,0.25\n20,4,0.5\n",
                "f/GHz;ε′;ε″\r\n1,125;2,5;0,25\r\n20;4;0,5\r\n",
                "sep=;\nFreq [MHz];Re(eps);Im(eps);\n1.125;2,5;-0,25;\n;;;\n20.000;4;-0,5;",
                "freq_hz\teps_real\teps_imag\r2e10\t4\t0.5\r1.125E+09\t2.5\t0.25\r",
                "f (GHz)\t\teps'\teps\"\n1.125\t\t2.5\t0.25\n20\t\t4\t0.5",
                "f (GHz)\teps'\teps''\n1.125\t\t2.5\t0.25\n20\t4\t0.5",
                "Freq (GHz) Re eps tan δ\n1,125 2,5 0,1\n20 4 0,125",
                "Frequency in GHz   Dielectric constant   Loss tangent\n  1.125   2.5   0.1\n 20   4   0.125 # edge",
                "Laminate 7, lot 12\n2031,4\n\n# frequency, permittivity\nf GHz,Dk,Df\n\n1.125,2.5,0.1\n! dip\n20,4,0.125\nEnd",
                "# f(GHz), eps', eps''\n1.125 2.5 0.25\n20 4 0.5",
                "#\"Frequency / GHz\"\t\"Eps' (Fit)\"\t\"Eps'' (Fit)\"\n#-------\n1.125\t2.5\t0.25\n20\t4\t0.5",
                "% Model: cell\n% freq (GHz)    epsilon_r\n1.125    2.5-0.25i\n20    4-0.5i",
                "\"Freq [GHz]\",\"re(eps) []\",\"im(eps) []\"\n\"1,125\",\"2,5\",\"−0,25\"\n\"20\",\"4\",\"−0,5\"",
                "frequency,e',e''\nGHz,-,-\n1.125,2.5,0.25\n20,4,0.5",
                "Frequency eps1 eps2\n1125 MHz 2.5 0.25\n20 GHz 4 0.5",
                ",\"Frequency\n(GHz)\",Note,Loss factor,Relative permittivity\n0,1.125,\"dry,\nwarm\",0.25,2.5\n1,20,,0.5,4",
                "f (GHz),εᵣ',εᵣ'',tan δ\n1.125,2.5,0.25,0.1\nf (GHz),εᵣ',εᵣ'',tan δ\n20,4,0.5,0.13\nMean,3.25,0.375",
                "Frequency f (GHz),Permittivity ε',Loss factor ε''\n1.125,2.5,0.25 # dry, warm\n; run 2\n20,4,0.5",
                "f (GHz);Dielectric constant Dk;Loss tangent tan ?\n1,125;2,5;0,1\n20;4;0,125",
                "\"Freq [GHz]\",\"re(Eps_eff) [] - h='1mm'\",\"im(Eps_eff) [] - h='1mm'\"\n1.125,2.5,-0.25\n20,4,-0.5",
                "f (GHz),Effective permittivity (real),Effective permittivity (imaginary)\n1.125,2.5,0.25\n20,4,0.5",
                "f (GHz),Design Dk @ 23 °C,Df @ 23 °C\n1.125,2.5,0.1\n20,4,0.125",
                "frequency(Hz), e', e''/e'\n1.125e9, 2.5, 0.1\n2e10, 4, 0.125",
                "Frequenz (GHz);Permittivität;Verlustfaktor\n1,125;2,5;0,1\n20;4;0,125",
                "Frequenz (GHz);Realteil ε;Imaginärteil ε\n1,125;2,5;0,25\n20;4;0,5",
                "f (GHz),Permittivity,,Permeability,\n,Re,Im,Re,Im\n1.125,2.5,0.25,1,0\n20,4,0.5,1,0",
                "f (GHz),eps',eps' (std),eps''\n1.125,2.5,0.01,0.25\n20,4,0.01,0.5",
                "### 2 samples\nf (GHz),Dk,Df\n1.125,2.5,0.1\n### 2\n20,4,0.125\nMin,2.5,0.1\nMax,4,0.125",
                "#Parameters = {a=1; b=2}\n#\"Frequency / GHz\"\t\"Eps' (Fit)\"\n#---\n1.125\t2.5\n20\t4\n"
                        + "#Parameters = {a=1; b=2}\n#\"Frequency / GHz\"\t\"Eps'' (Fit)\"\n#---\n1.125\t0.25\n20\t0.5",
                "  Frequency / GHz    Eps'/real\n-----\n 1.125   2.5\n 20   4\n\n"
                        + "  Frequency / GHz    Eps''/real\n-----\n 1.125   0.25\n 20   0.5",
                "# f,Dk,Df\n# GHz,-,-\n1.125,2.5,0.1\n# f,Dk,Df\n# GHz,-,-\n# no data at 10 GHz\n20,4,0.125",
                "f (GHz),eps',Df (%)\n1.125,2.5,10\n20,4,12.5",
                "f (GHz),eps',tan d (percent)\n1.125,2.5,10\n20,4,12.5 %",
                "frequency(Hz),Tr 1  Data(e'),Tr 2  Data(e''/e'),Tr 3  S11(LogM)\n1.125e9,2.5,0.1,-3\n2e10,4,0.125,-4",
                "n,k,f (GHz),eps',λ (mm),eps'',Ex\n1,a,1.125,2.5,266,0.25,1\n2,b,20,4,15,0.5,1",
                "f (GHz),eps_yy,eps_xx\n1.125,1,(2.5-0.25j)\n20,1,(4-0.5j)",
                "% freq (GHz)    real(emw.epsilonrxx) (1)    imag(emw.epsilonrxx) (1)\n1.125 2.5 -0.25\n20 4 -0.5",
                "Frequency / GHz   Eps' (Fit)/real\n1.125 2.5\n20 4\nFrequency / MHz   Eps TangD (Fit)/real\n1125 0.1\n20000 0.125",
                "f (GHz),eps',f (MHz),eps''\n1.125,2.5,1125,0.25\n20,4,20000,0.5\n,,30000,0.7",
                "f / GHz  Eps'' (Fit)/real\n1.125 0.25\n20 0.5\nf / GHz  Eps' (Fit)/real\n1.125 2.5\n20 4",
                "f (GHz),Dk (x),Dk (z),Df (x),Df (z)\n1.125,2.5,9,0.1,0.7\n20,4,9,0.125,0.7",
                "Frequency （GHz）\tTemp\teps'\teps''\n1.125\t23 °C\t2.5\t0.25\n20\t23 °C\t4\t0.5",
                "Frequency 【GHz】\tDay\teps'\teps''\tRun no\n1,125\t2025-03-01\t2,5\t0,25\trun 2\n20\t2025-03-01\t4\t0,5\trun 3",
                "Frequency （GHz） ; eps' ; eps'' ; Temp\n1.125 ; 2.5 ; 0.25 ; 23 K\n20 ; 4 ; 0.5 ; 23 K",
                "Frequency （GHz） Temp eps' eps''\n1.125 23 °C 2.5 0.25\n20 23 °C 4 0.5",
                "f (GHz)\tLot\teps'\teps''\n1.125\t\tA 1\t2.5\t0.25\n20\tB 2\t4\t0.5",
                "#\tf (GHz)\teps'\teps''\tNote\n1\t1.125\t2.5\t0.25\tdry\n2\t20\t4\t0.5\twet",
                "#\tf (GHz)\teps'\teps''\n1.125\t2.5\t0.25\n20\t4\t0.5",
                "Frequency / GHz   Eps'_resin/real\n-----\n1.125 2.5\n20 4\nFrequency / GHz   Eps''_resin/real\n-----\n1.125 0.25\n20 0.5",
                "f (GHz),Eps_cell [Real Part],Eps_cell [Imaginary Part],eps'_err\n1.125,2.5,0.25,1\n20,4,0.5,1",
                "f (GHz), Lot no, eps', eps'', Note\n1.125, 7, 2.5, 0.25\n20, 7, 4, 0.5, wet",
                "f / GHz   Eps'_1/real   Eps'' (FR-4 (lossy))/real\n1.125 2.5 0.25\n20 4 0.5",
                "| f (GHz) | Dk | Df |\n|---|---|---|\n| 1.125 | 2.5 | 0.1 |\n| 20 | 4 | 0.125 |"
            })
    void everyLayoutGivesTheCleanTable(String text) throws IOException {
        assertThat(read(text).find(Parameter.EPS)).contains(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "Windows-1252,false"
    })
    void everyEncodingGivesTheCleanTable(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "f (GHz);µ’;µ”\n1,125;2,5;0,25\n20;4;0,5\n";

        ImportedMaterial table = read(text.getBytes(Charset.forName(encoding)));

        assertThat(table.find(Parameter.MU)).contains(CLEAN);
        assertThat(table.find(Parameter.EPS)).isEmpty();
        assertThat(table.summary())
                .contains(encoding + " text, separated by semicolons.", "The numbers have decimal commas.");
    }

    @Test
    void aStrayByteLeavesTheRestUtf8() throws IOException {
        byte[] bytes = "# 20 ?C\nf (GHz),ε',ε''\n1.125,2.5,0.25\n20,4,0.5".getBytes(UTF_8);
        bytes[5] = (byte) 0xB0;

        assertThat(TextFile.decode(bytes).text()).startsWith("# 20 °C");
        assertThat(read(bytes).find(Parameter.EPS)).contains(CLEAN);
    }

    @Test
    void aPlainTangentBelongsToTheColumnBeforeIt() throws IOException {
        ImportedMaterial table =
                read("f (GHz),eps',tan d,mu',tan d,Operator\n1.125,1,0.5,2.5,0.1,A\n20,1,0.5,4,0.125,B");

        assertThat(table.find(Parameter.MU)).contains(CLEAN);
        assertThat(table.material(Parameter.EPS).value(0)).isEqualTo(new Complex(1, -0.5));
        assertThat(table.summary())
                .contains("Loss tangent of μ: column 5 (\"tan d\").", "Not used: column 6 (\"Operator\").");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.25", "-0.25"})
    void aTangentMeansLossWhereTheRealPartIsNegative(String tangent) throws IOException {
        TableMaterial eps =
                read("f (GHz),eps',tanδ\n1,-2," + tangent + "\n2,1,0.5").material(Parameter.EPS);

        assertThat(eps.value(0)).isEqualTo(new Complex(-2, -0.5));
        assertThat(eps.value(1)).isEqualTo(new Complex(1, -0.5));
    }

    @Test
    void oneNoisyTangentDoesNotTurnTheOtherRowsToGain() throws IOException {
        TableMaterial eps = read("f (GHz),eps',tanδ\n1,-4,0.25\n2,-2,0.25\n3,-1,0.25\n4,1,0.25\n5,2,-0.25")
                .material(Parameter.EPS);

        assertThat(eps.value(0)).isEqualTo(new Complex(-4, -1));
        assertThat(eps.value(3)).isEqualTo(new Complex(1, -0.25));
        assertThat(eps.value(4)).isEqualTo(new Complex(2, 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            freq,eps'~1,2~2,3 | column 1 ("freq") has no unit. Name the columns
            1,2~2,3 | no header above line 1
            f (GHz),a,b~1,2,0~2,3,0 | no column for the real part
            wavelength,eps'~1,2~2,3 | column 1 ("wavelength") has no unit
            depth,eps'~1,2~2,3 | no frequency column
            f (GHz),eps'~1,2~2,3~1.0,4 | line 4 repeats the frequency 1 GHz of line 2
            f (GHz),eps'~1,oops~2,3~3,4 | line 2, column 2 ("eps'"): "oops" is not a number
            f (GHz),eps'~l.5,2~2,3~3,4 | line 2, column 1
            f (GHz),eps'~1,2~second sample~3,4 | line 3, column 1
            f (GHz),eps',eps''~1,2,0.1~2,3 | line 3, column 3 ("eps''"): the cell is empty
            f (GHz),eps'~1,2~#N/A,3~3,4 | line 3, column 1 ("f (GHz)"): "#N/A" is not a frequency
            f (GHz);eps'~#WERT!;2~2;3~3;4 | line 2, column 1
            f (GHz),eps'~1,2~#DIV/0!,#DIV/0!~3,4 | line 3, column 1
            f (GHz),eps~#DIV/0!,(2-1j)~2,(3-1j) | line 2, column 1
            f (GHz),eps'~1,2~2,3~######,4 | line 4, column 1
            f (GHz),eps'~1,2~2,3~# f (GHz),eps''~3,0.1~4,0.1 | have no frequencies in common
            f (GHz),eps'~1,2~2,3~# f (MHz),eps'~3000,4 | hold the same quantity
            f (GHz),eps'~1,2~2,3~# f (GHz),Dk~1,2~2,3 | hold the same quantity
            f (GHz),eps'~1,2~2,3~# f (GHz),eps''~1,0.1~2,oops | line 6, column 4 ("eps''")
            f (GHz),eps'~1,2~2,NaN | line 3, column 2
            f (GHz),eps'~1,5,2,2~2,5,2,3 | line 2 has 4 cells
            f (GHz);eps'~1,000;2~2,000;3 | "1,000" is ambiguous
            f (GHz),eps',Dk~1,2,2~2,3,3 | column 2 ("eps'") and column 3 ("Dk") hold the same
            f (GHz),eps [Magnitude]~1,2~2,3 | no column for the real part
            f (GHz),eps (dB)~1,2~2,3 | no column for the real part
            `f (GHz),|eps|~1,2~2,3` | no column for the real part
            f (GHz),eps',eps''~1,2,0.1~2,3,-0.1 | line 3) as often as positive
            f (GHz),eps'~5e8,2~6e8,3 | The numbers may be in Hz
            f (GHz),eps'~1e5,2~1e9,3 | The numbers may be in Hz
            f (MHz),eps'~5e8,2~6e8,3 | The numbers may be in Hz
            f (Hz),eps'~8,2~12,3 | its unit seems wrong
            f (GHz),eps'~1,2~2,2-Mar~3,4 | is saved as a date
            f (GHz),eps'~1,2~2,3月2日~3,4 | is saved as a date
            f (GHz),eps',eps''~1,2,=B2*0.1~2,3,=B3*0.1 | never calculated
            f (GHz),eps (imag. fitted)~1,2~2,3 | no column for the real part
            f (GHz),S11 (dB)~1,-2~2,-3 | --sample
            f (GHz),S11 first,S11 second~1,0.2,0.1~2,0.3,0.1 | --sample
            f (GHz),eps' | no rows of numbers
            """)
    void whatIsAmbiguousIsRefusedByLineOrColumn(String lines, String message) {
        assertThatException()
                .isThrownBy(() -> read(lines.replace('~', '\n')))
                .withMessageContainingAll("sample.csv", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q", "phase (deg)", "tan d (ppm)", "tan d (‰)", "Df x1e-3", "Damping"})
    void numbersThatAreNotUnderstoodAreAWarningUnlessTheLossIsKnown(String name) throws IOException {
        assertThat(read("f (GHz),eps'," + name + "\n1,2,5\n2,3,6").warnings())
                .singleElement()
                .asString()
                .contains("no loss for ε", name);
        assertThat(read("f (GHz),eps',eps''," + name + "\n1,2,0,5\n2,3,0,6").warnings())
                .isEmpty();
    }

    @Test
    void wordsAndRowNumbersAreNoLoss() throws IOException {
        assertThat(read(",f (GHz),eps',Operator\n0,1,2,A\n1,2,3,B").warnings()).isEmpty();
    }

    @Test
    void gainIsRefusedOnlyAtTheDesignFrequency() throws IOException {
        ImportedMaterial table = read("f (GHz),eps',eps''\n1,2,0.1\n2,2,-0.1\n3,2,0.1\n4,2,0.1");

        table.checkAt(Parameter.EPS, 3.5e9);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.checkAt(Parameter.EPS, 2.1e9))
                .withMessageContainingAll("gain at 2.1 GHz", "line 3, column 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.checkAt(Parameter.EPS, 5e9))
                .withMessageContainingAll("5 GHz is outside", "1 GHz to 4 GHz");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.material(Parameter.MU))
                .withMessageContaining("no column for μ");
    }

    @Test
    void refusesABrokenWorkbookAndAFilePastTheLimit() {
        assertThatIOException()
                .isThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0}))
                .withMessageContaining("save the table as xlsx or CSV");
        assertThatIOException().isThrownBy(() -> read(new byte[20_000_001])).withMessageContaining("20 MB");
    }
}
