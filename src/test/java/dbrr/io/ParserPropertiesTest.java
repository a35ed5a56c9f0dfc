package dbrr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dbrr.io.material.MaterialText;
import dbrr.io.project.DesignFile;
import dbrr.io.project.DesignFileTest;
import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.io.table.TableFile;
import dbrr.io.table.column.Column;
import dbrr.io.table.column.Parameter;
import dbrr.io.table.scattering.Sample;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Whatever they are given, the parsers return a result or refuse in a sentence of their own. */
public class ParserPropertiesTest {
    private static final String SEED = "20070201";
    private static final String TABLE = """
            Sample A
            # measured
            Frequency (GHz);eps';eps'';mu';tan δ
            10,5;2,2;0,01;1,1;0,002
            "11";2,25;0,02;1,2;0,003
            12;2,3;0,03;1,3;0,004
            """;

    private static final String BLOCKS = "wl,n\n0.5,1.3\n0.6,1.2\n\nwl,k\n0.5,2\n0.7,3\n";
    private static final String YAML = """
            DATA:
              - type: formula 4
                wavelength_range: 0.5 2
                coefficients: 2 0.7 2 0.1 1
              - type: tabulated k
                data: |
                    0.6 0.1
                    1.5 0.2
            """;
    private static final String TOUCHSTONE = """
            [Version] 2.0
            # GHz S DB R 50
            [Number of Ports] 2
            [Network Data]
            10 -9 170 -1 -80 -1 -80 -9 170
            11 -8 160 -1 -90 -1 -90 -8 160 ! last
            """;

    public static void assertResultOrClearError(ThrowingCallable parse) {
        Throwable thrown = catchThrowable(parse);
        if (thrown != null) {
            assertThat(thrown.getClass()).as("%s", thrown).isIn(InvalidInputException.class, IOException.class);
            assertThat(thrown.getMessage()).isNotBlank().doesNotContain("Exception", "\n");
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(("0 1 12 000 999999 . , ; e E - − + j i ^ × 10 ⁻ ³ ( ) / ' \" # = : { } [ ] GHz mm dBi"
                                + " drude: lorentz: fp= f0= inf= null eps mu tan freq \n \t \r")
                        .split(" ")),
                Arbitraries.just(" "),
                Arbitraries.strings().ofMaxLength(2));
        return piece.list().ofMaxSize(8).map(pieces -> String.join("", pieces));
    }

    private Arbitrary<String> damaged(String original) {
        Arbitrary<String> text = Arbitraries.just(original);
        for (int edits = 0; edits < 2; edits++) {
            text = Combinators.combine(
                            text,
                            Arbitraries.integers().between(0, original.length()),
                            Arbitraries.integers().between(0, 6),
                            scraps())
                    .as((before, at, removed, scrap) -> before.substring(0, Math.min(at, before.length()))
                            + scrap
                            + before.substring(Math.min(at + removed, before.length())));
        }
        return text;
    }

    @Provide
    Arbitrary<String> damagedTables() {
        return Arbitraries.oneOf(damaged(TABLE), damaged(TABLE.replace(';', ' ')), damaged(BLOCKS));
    }

    @Provide
    Arbitrary<String> damagedYaml() {
        return damaged(YAML);
    }

    @Provide
    Arbitrary<String> damagedTouchstone() {
        return damaged(TOUCHSTONE);
    }

    @Provide
    Arbitrary<String> damagedDesigns() {
        return Arbitraries.oneOf(
                damaged(DesignFileTest.version1()),
                damaged(DesignFileTest.resource("/dbrr/io/version-3-stack.dbrr")),
                damaged(DesignFileTest.resource("/dbrr/io/version-3-dipole.dbrr")));
    }

    @Provide
    Arbitrary<Double> finiteDoubles() {
        return Arbitraries.longs()
                .map(bits -> Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L))
                .filter(Double::isFinite)
                .map(x -> x + 0.0);
    }

    @Property(seed = SEED, tries = 5000)
    void typedText(@ForAll("scraps") String text) {
        assertResultOrClearError(() -> assertThat(Numbers.real(text)).isFinite());
        assertResultOrClearError(() -> assertThat(Numbers.complex(text).isNaN()).isFalse());
        assertResultOrClearError(() -> assertThat(Numbers.frequencyHz(text)).isFinite());
        assertResultOrClearError(
                () -> assertThat(Numbers.lengthMetres(text, Unit.MM)).isFinite());
        assertResultOrClearError(() -> Column.parseList(text));
        assertResultOrClearError(() -> Column.parseList("freq:" + text));
        assertResultOrClearError(() -> MaterialText.parse(text, Parameter.EPS));
    }

    @Property(seed = SEED, tries = 2000)
    void everyDoubleReadsBackExactly(@ForAll("finiteDoubles") double x, @ForAll("finiteDoubles") double y) {
        assertThat(Numbers.real(Numbers.text(x))).isEqualTo(x);
        assertThat(Numbers.frequencyHz(Numbers.frequencyText(x))).isEqualTo(x);
        assertThat(Numbers.lengthMetres(Numbers.lengthText(x))).isEqualTo(x);
        assertThat(Numbers.complex(Numbers.text(new Complex(x, y)))).isEqualTo(new Complex(x, y));
    }

    @Property(seed = SEED, tries = 1500, edgeCases = EdgeCasesMode.NONE)
    void tables(@ForAll("damagedTables") String text) {
        assertResultOrClearError(
                () -> TableFile.of("table", text.getBytes(UTF_8)).material());
    }

    @Property(seed = SEED, tries = 500, edgeCases = EdgeCasesMode.NONE)
    void yaml(@ForAll("damagedYaml") String text) {
        assertResultOrClearError(
                () -> TableFile.of("a.yml", text.getBytes(UTF_8)).material());
    }

    @Property(seed = SEED, tries = 1000, edgeCases = EdgeCasesMode.NONE)
    void touchstone(@ForAll("damagedTouchstone") String text) {
        assertResultOrClearError(
                () -> TableFile.of("a.s2p", text.getBytes(UTF_8)).material(new Sample(2e-3, 0, 0, 0, 0, false, false)));
    }

    @Property(seed = SEED, tries = 2000, edgeCases = EdgeCasesMode.NONE)
    void designFiles(@ForAll("damagedDesigns") String text) {
        assertResultOrClearError(() -> {
            Project project = DesignFile.parse(text);
            assertThat(DesignFile.parse(DesignFile.text(project))).isEqualTo(project);
        });
    }

    @Property(seed = SEED)
    void arbitraryBytes(@ForAll byte[] bytes) {
        assertResultOrClearError(() -> TableFile.of("table", bytes).material());
        assertResultOrClearError(() -> DesignFile.parse(TextFile.decode(bytes).text()));
    }

    @Property(seed = SEED, tries = 500)
    void everyDesignReadsBackExactly(@ForAll Random random, @ForAll String name) {
        double hertz = Math.pow(10, 4 + 10 * random.nextDouble());
        Design design = Design.builder()
                .frequencyHz(hertz)
                .eps(DrudeMaterial.of(hertz * random.nextDouble()).withCollisionHz(hertz * random.nextDouble() / 99))
                .mu(Material.constant(new Complex(Math.pow(10, 12 * random.nextDouble() - 6), -random.nextDouble())))
                .hOverLambda1(0.01 + random.nextDouble())
                .sourceHeight(1 - random.nextDouble())
                .build();
        Project project = Project.of(design)
                .withPins(List.of(new Pin(name, design.withThicknessMetres(design.thicknessMetres()))));

        assertThat(DesignFile.parse(DesignFile.text(project))).isEqualTo(project);
    }
}
