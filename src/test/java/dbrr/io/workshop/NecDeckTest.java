package dbrr.io.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.text.Numbers;
import dbrr.text.WiresText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads decks back as NEC would, and holds them to the rules of its user's guide. */
class NecDeckTest {
    private static final String FOUR = "period=8.65mm,radius=0.25mm,layers=4";

    private static Design design(String wires, String frequency, String diameter) {
        return Design.of(WiresText.parse(wires, Optional.empty()), Numbers.frequencyHz(frequency))
                .withDiameterMetres(Numbers.lengthMetres(diameter));
    }

    private static List<String> cards(Design design) {
        return new NecDeck(WireDisc.of(design, Optional.empty())).cards();
    }

    private static List<double[]> fields(List<String> cards, String name) {
        return cards.stream()
                .filter(card -> card.startsWith(name + " "))
                .map(card -> Arrays.stream(card.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                FOUR + " | 10GHz | 170mm",
                // The outermost chord would be a sliver.
                FOUR + " | 10GHz | 164.3501mm",
                "period=12mm,radius=1.19mm,layers=2 | 10GHz | 100mm",
                "period=8mm,radius=10nm,layers=40 | 10GHz | 100mm",
                "period=0.031mm,radius=1um,layers=1,first=14.9mm | 10GHz | 1mm",
                "period=1mm,radius=0.05mm,layers=1,first=14.9mm | 10GHz | 150mm",
                "period=14mm,radius=0.1mm,layers=1,first=12mm | 10GHz | 1200mm",
                "period=86.54321m,radius=1.234567mm,layers=3 | 1MHz | 1234.5678m",
                "period=0.2884321um,radius=3.3333333nm,layers=3 | 290THz | 5.4321um"
            })
    void deckIsTheDiscAndKeepsToTheRules(String wires, String frequency, String diameter) {
        Design design = design(wires, frequency, diameter);
        WireDisc disc = WireDisc.of(design, Optional.empty());
        List<String> cards = cards(design);
        assertThat(cards).allMatch(card -> card.matches("[A-Z]{2}[ -~]{0,78}"));
        assertThat(fields(cards, "FR").get(0)[4]).isCloseTo(design.frequencyHz() / 1e6, withinPercentage(1e-9));

        double unit = fields(cards, "GS").get(0)[2];
        double radii = cards.contains("EK 0") ? 2 : 8;
        List<double[]> all = fields(cards, "GW");
        for (double[] wire : all) {
            double segment = (wire[6] - wire[3]) / wire[1];
            assertThat(segment * unit / design.wavelengthMetres()).isBetween(1e-3, 0.1);
            assertThat(segment / wire[8]).isGreaterThanOrEqualTo(radii);
            assertThat(wire[4]).isEqualTo(wire[7]).isGreaterThanOrEqualTo(4 * wire[8]);
        }
        assertThat(all.stream().map(wire -> wire[0])).doesNotHaveDuplicates();
        assertThat(cards)
                .contains("CM " + all.stream().mapToInt(wire -> (int) wire[1]).sum() + " segments");

        double[] dipole = all.get(0);
        assertThat(dipole[2]).isZero();
        assertThat(dipole[4] * unit)
                .isCloseTo(design.sourceHeight() * design.thicknessMetres(), withinPercentage(1e-3));
        List<double[]> grid = all.subList(1, all.size());
        for (double[] wire : grid) {
            assertThat(Math.abs(wire[2])).isGreaterThan(2 * (wire[8] + dipole[8]));
            assertThat(2 * unit * Math.hypot(wire[2], wire[6]))
                    .isCloseTo(disc.diameterMetres(), withinPercentage(1e-3));
        }
        assertThat(grid.stream().map(wire -> List.of(wire[2], wire[4])))
                .doesNotHaveDuplicates()
                .hasSize(disc.wireCount());
        assertThat(unit * grid.stream().mapToDouble(wire -> wire[6] - wire[3]).sum())
                .isCloseTo(WireDisc.totalWireMetres(disc.design(), disc.diameterMetres()), withinPercentage(1e-3));
    }

    @Test
    void lossIsInEveryWireButTheDipole() {
        List<String> cards = cards(design(FOUR + ",conductivity=copper", "10GHz", "60mm"));
        List<double[]> wires = fields(cards, "GW");

        double segments = wires.stream().mapToDouble(wire -> wire[1]).sum();
        assertThat(fields(cards, "LD")).containsExactly(new double[] {5, 0, wires.get(0)[1] + 1, segments, 5.8e7});
        assertThat(fields(cards(design(FOUR, "10GHz", "60mm")), "LD")).isEmpty();
    }

    @Test
    void theExportAndTheDeckNameTheProgramsThatCannotRunIt(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("disc.nec");
        for (String diameter : List.of("60mm", "400mm")) {
            WireDisc disc = WireDisc.of(design(FOUR, "10GHz", diameter), Optional.empty());
            String note = new NecDeck(disc).write(file);

            assertThat(List.of(note, Files.readString(file))).allMatch(text -> text.contains("its 1001 to 1000"));
            assertThat(Files.readString(file)).contains("stop at about 10 000 segments");
            assertThat(note.contains("stop at about 10 000 segments")).isEqualTo(diameter.equals("400mm"));
        }
    }

    @Test
    void refusalOfASizeNamesTheLargestThatFits() {
        Design huge = design(FOUR, "10GHz", "29m");
        String refusal = catchIllegalArgumentException(() -> cards(huge)).getMessage();
        double largest = Numbers.lengthMetres(refusal.replaceAll(".*largest diameter is (.*) =.*", "$1"));

        assertThat(cards(huge.withDiameterMetres(largest))).endsWith("EN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cards(huge.withDiameterMetres(largest + 1e-3)))
                .withMessageContaining("segments");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "period=14mm,radius=1.3mm,layers=2 | 0.5 | at most λ₀/25 = 1.19 mm",
                FOUR + ",first=0.6mm | 0.5 | The first height is 600 µm",
                FOUR + ",spacing=0.6mm,first=4mm | 0.5 | The spacing is 600 µm",
                "period=10um,radius=1um,layers=1,first=15mm | 0.5 | The period is 10 µm",
                FOUR + " | 1e-4 | The dipole's height",
                FOUR + " | 1e-4 | needs at least λ₀/1000, which here is 30 µm"
            })
    void shapeThatBreaksTheRulesIsRefused(String wires, double sourceHeight, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cards(design(wires, "10GHz", "50mm").withSourceHeight(sourceHeight)))
                .withMessageContaining(reason);
    }
}
