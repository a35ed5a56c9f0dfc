package dbrr.io.table;

import static dbrr.io.table.Tables.assertClose;
import static dbrr.io.table.Tables.hertzOf;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.io.table.column.Parameter;
import dbrr.solver.material.TableMaterial;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefractiveIndexYamlTest {
    private static TableMaterial eps(String lines) throws IOException {
        return Tables.file("a.yml", lines.replace('~', '\n')).material().material(Parameter.EPS);
    }

    private static String formula(int number, String range, String coefficients) {
        return "DATA:~  - type: formula " + number + "~    wavelength_range: " + range + "~    coefficients: "
                + coefficients + "~";
    }

    /** Each is worked by hand for λ = 2 µm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 0.5 1.5 0.5 0.2 6 | 3.075
            2 | 0.5 1.75 0.5 0.2 36 | 3.475
            3 | 2 0.5 1 4 -2 | 4
            4 | 2 0.7 2 0.25 0.5 0 0 0 0 0.1 3 | 3.6
            4 | 2 0.7 0 0.5 1 | 2.2
            5 | 1.5 2 -2 | 4
            6 | 0.5 1 2.25 | 4
            7 | 1 3.972 15.776784 0.25 0.0625 0.015625 | 36
            8 | 0.1 0.175 0.5 0.05 | 4
            9 | 2 3.5 0.5 3 1 2 | 4
            """)
    void everyFormulaGivesItsValue(int number, String coefficients, double expected) throws IOException {
        assertClose(eps(formula(number, "1 3", coefficients)).valueAt(hertzOf(2)), new Complex(expected), 2e-6);
    }

    @Property(seed = Tables.SEED, tries = 30)
    void aFormulaIsFollowedBetweenItsRows(@ForAll @DoubleRange(min = 0.31, max = 6.7) @Scale(6) double microns)
            throws IOException {
        double square = microns * microns;
        double expected = 1 + 1.1 * square / (square - 0.01) + 0.9 * square / (square - 81);

        TableMaterial eps = eps(formula(2, "0.2 6.7", "0 1.1 0.01 0.9 81"));

        assertClose(eps.valueAt(hertzOf(microns)), new Complex(expected), 2e-6);
    }

    @Test
    void aTabulatedKJoinsAFormulaAndPropertiesDoNotCount() throws IOException {
        TableMaterial eps = eps(formula(5, "1 3", "2")
                + "  - type: tabulated k~    data: |~      2.5 0.3~      1.5 0.7~"
                + "PROPERTIES:~  thermal_dispersion:~    - type: formula A~      coefficients: 1 2");

        assertClose(eps.valueAt(hertzOf(2)), new Complex(3.75, -2), 1e-5);
    }

    @Test
    void aTableIsPreferredToAFormulaBesideIt() throws IOException {
        String table = "  - type: tabulated nk~    data: |~      1 3 1~      3 3 1~";

        assertClose(eps(formula(5, "1 3", "2") + table).valueAt(hertzOf(2)), new Complex(8, -6), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            DATA:~  - type: tabulated n2~    data: 1 2;nonlinear
            DATA:~  - type: tabulated k~    data: 1 2;or for n
            DATA:~  - type: tabulated nk~    data: |~      1 2 3~      2 3;line 5 has 2 numbers
            DATA:~  - type: formula 10;formula 1 to 9
            DATA:~  - type: formula 1~    coefficients: 1;wavelength_range
            DATA: [open;not valid YAML
            name: glass;no DATA
            """)
    void whatGivesNoEpsIsRefused(String lines, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> eps(lines)).withMessageContaining(message);
    }

    @Test
    void aliasesAndNestingPastTheLimitsAreRefused() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [text]~");
        for (int i = 1; i < 24; i++) {
            doubling.append("a%d: &a%d [*a%d, *a%d]~".formatted(i, i, i - 1, i - 1));
        }

        assertThatIllegalArgumentException()
                .isThrownBy(() -> eps(doubling + formula(5, "1 3", "2")))
                .withMessageContaining("20 MB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> eps("DATA: " + "[".repeat(100_000)))
                .withMessageContaining("nested");
    }
}
