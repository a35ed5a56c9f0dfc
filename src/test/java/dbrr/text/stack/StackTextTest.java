package dbrr.text.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.io.material.MaterialText;
import dbrr.io.project.Examples;
import dbrr.io.table.column.Parameter;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.Stack;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StackTextTest {
    private static Stack parse(String text) {
        return StackText.parse(text, (setting, material) -> MaterialText.parse(material, Parameter.EPS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "layer h=5.5mm; patches period=3.2mm gap=150µm; layer h=305µm eps=3.55-0.01j",
                "layer h=6mm eps=drude:fp=9GHz,fc=2MHz mu=2 eps-z=1.5 mu-z=1; sheet r=0.5ohm l=1.2nH c=0.2pF",
                "layer h=1m; mesh period=9mm width=1.8mm; layer h=1mm; sheet r=2Mohm"
            })
    void writesWhatItReads(String text) {
        assertThat(StackText.text(parse(text), MaterialText::text)).isEqualTo(text);
    }

    @Test
    void readsTextAsPeopleTypeIt() {
        assertThat(
                        parse(
                                " Layer: H = 1,5 mm, eps = drude: fp=9 GHz, fc=2 MHz mu=2 ;\n sheet R=500 mΩ  L=1200ph c=2e-13 F;"))
                .isEqualTo(parse("layer h=1.5mm eps=drude:fp=9GHz,fc=2MHz mu=2; sheet r=0.5ohm l=1.2nH c=0.2pF"));
    }

    @Test
    void keepsAFileNameWhole() {
        List<String> read = new ArrayList<>();
        Stack stack =
                StackText.parse("layer h=1mm eps=table:Tom's board.csv mu=\"table:a; h=2.csv\"", (setting, text) -> {
                    read.add(setting + " " + text);
                    return Material.constant(2);
                });
        assertThat(read).containsExactly("eps table:Tom's board.csv", "mu table:a; h=2.csv");
        assertThat(StackText.text(stack, material -> "table:a; b.csv")).contains("eps=\"table:a; b.csv\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ";|The stack is empty",
                "slab h=1mm|must start with layer, sheet, patches or mesh",
                "layer eps=2|Item 1: It needs h",
                "layer h=1|needs a unit",
                "layer 2mm|is not a setting of layer",
                "layer h=1mm epsilon=2|is not a setting of layer",
                "layer h=1mm layer h=2mm|h is given twice",
                "layer h=1mm; mesh period=3mm gap=1mm|Item 2:",
                "layer h=1mm; sheet c=1|needs a unit: give a capacitance",
                "layer h=1mm; sheet l=1pF|is not an inductance",
                "layer h=1mm; sheet r=-1ohm|must be positive",
                "layer h=1mm eps=2+1j|gain"
            })
    void namesWhatIsWrong(String text, String reason) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aListedBoardIsCalledByItsName() {
        Design printed = Examples.named("printed-board").project().design();

        assertThat(AntennaDescription.of(printed).properties().get(2).text())
                .isEqualTo("305 µm of RO4003C (εᵣ = 3.55 − 0.009585j)");
    }
}
