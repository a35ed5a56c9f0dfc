package dbrr.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.solver.internal.Text;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Whatever the program prints can be typed back, in every unit and with every prefix. */
class PrintedUnitsTest {
    /** Tries four digits and one digit at each power of ten, also with the no-break spaces that the window puts in. */
    private static void assertReadsBack(DoubleFunction<String> print, ToDoubleFunction<String> read) {
        for (int exponent = -18; exponent <= 18; exponent++) {
            for (String digits : new String[] {"1", "1.25", "3.6", "9.99"}) {
                double value = Double.parseDouble(digits + "e" + exponent);
                String text = print.apply(value);
                for (String typed : new String[] {text, Typeset.keptTogether(text), text.replace(" ", "")}) {
                    assertThat(read.applyAsDouble(typed)).as(typed).isCloseTo(value, withinPercentage(1e-9));
                }
            }
        }
    }

    @Test
    void lengths() {
        assertThat(Numbers.lengthMetres("36000 km")).isEqualTo(3.6e7);
        assertReadsBack(Typeset::length, Numbers::lengthMetres);
        assertReadsBack(Numbers::lengthText, Numbers::lengthMetres);
        assertReadsBack(Text::metres, Numbers::lengthMetres);
        assertReadsBack(
                count -> Typeset.number(count) + " λ₀",
                text -> DiameterText.metres(text, 299_792_458, Numbers::lengthMetres));
    }

    @Test
    void frequencies() {
        assertReadsBack(Typeset::frequency, Numbers::frequencyHz);
        assertReadsBack(Numbers::frequencyText, Numbers::frequencyHz);
        assertReadsBack(Text::hertz, Numbers::frequencyHz);
    }

    @Test
    void everyUnitOfAField() {
        for (Unit unit : Unit.values()) {
            assertReadsBack(
                    value -> Numbers.text(value, unit) + " " + unit.symbol(),
                    text -> Numbers.measure(text, unit.isFrequency(), null, DecimalMark.UNKNOWN));
        }
    }

    @Test
    void bandwidths() {
        assertThat(Typeset.percent(5e-5)).isEqualTo("50 ppm");
        assertReadsBack(Typeset::percent, text -> Bandwidths.parse(text, 1e9));
        assertReadsBack(Typeset::percent, text -> Bandwidths.parsePercent(text, 1e9));
        assertReadsBack(Typeset::frequency, text -> Bandwidths.parse(text, 1));
    }

    @Test
    void numbersAnglesAndLevels() {
        assertReadsBack(value -> Typeset.number(-value), text -> -Numbers.real(text));
        assertReadsBack(
                value -> Typeset.complex(new Complex(value, -value)),
                text -> -Numbers.complex(text).getImaginary());
        assertReadsBack(Typeset::degrees, Numbers::angleDeg);
        assertThat(Numbers.directivityDbi(Typeset.level(-12.5, "dBi"))).isEqualTo(-12.5);
    }

    @Test
    void metals() {
        assertReadsBack(Metal::describe, Metal::parseConductivity);
        for (Metal metal : Metal.values()) {
            assertThat(Metal.parseConductivity(Metal.describe(metal.conductivity())))
                    .isEqualTo(metal.conductivity());
        }
    }
}
