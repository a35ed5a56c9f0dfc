package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.cli.options.Arguments;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacedUnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --aperture | 4 lambda0
            solve --aperture | 4 λ0
            solve --freq 10GHz --wires | period=8 mm,radius=0.25 mm,layers=1,conductivity=58 MS/m
            solve --freq 10GHz --wires | period=8mm,radius=0.25mm,layers=1,conductivity=5.8e7 S/m
            solve --example wire-grid --dipole | length=11 mm,impedance=75 ohm
            field --x | -5 mm:10 mm:3
            """)
    void aUnitNeedsNoQuotationMarks(String command, String value) {
        assertThat(Run.of(command + " " + value).succeeded().out())
                .isEqualTo(Run.of(command + " " + value.replace(" ", ""))
                        .succeeded()
                        .out());
    }

    @Test
    void aWindowsDriveIsNoUnit() {
        List<String> words = List.of("--mu", "1", "M:\\slab.dbrr");

        assertThat(Arguments.normalised(words)).isEqualTo(words);
    }
}
