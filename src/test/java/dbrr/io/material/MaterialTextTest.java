package dbrr.io.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.io.table.column.Parameter;
import dbrr.solver.material.DrudeMaterial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-2",
                "0.0506-0.001j",
                "drude:fp=19.49GHz",
                "drude:fp=19.49GHz,fc=20MHz,inf=2.5",
                "lorentz:f0=8GHz,fp=6GHz,fc=2MHz"
            })
    void printsWhatItRead(String text) {
        assertThat(MaterialText.text(MaterialText.parse(text, Parameter.EPS))).isEqualTo(text);
    }

    @Test
    void tellsADecimalCommaFromTheOneBetweenSettings() {
        assertThat(MaterialText.parse(" Drude: inf = 1,5, FP=19,49 ghz; fc=0 ", Parameter.EPS))
                .isEqualTo(DrudeMaterial.of(19.49e9).withHighFrequencyValue(1.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drude | needs fp
            drude:fp=19.49 | fp: "19.49" needs a unit
            drude:fp=1GHz,f0=2GHz | The settings are fp, fc, inf
            drude:fp=1GHz,fp=2GHz | fp is given twice
            lorentz:fp=1GHz | needs f0
            debye:tau=1 | is not a material
            sample.csv | table:FILE
            table: | Name the table
            table:absent.csv | absent.csv: there is no such file
            """)
    void namesWhatIsWrong(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MaterialText.parse(text, Parameter.EPS))
                .withMessageContaining(message);
    }
}
