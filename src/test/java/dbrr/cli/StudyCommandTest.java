package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dbrr.cli.console.Console;
import dbrr.io.project.AntennaFormat;
import dbrr.report.FigureOfMerit;
import dbrr.report.Listing;
import dbrr.report.Reading;
import dbrr.report.study.StudyRange;
import dbrr.report.study.TradeOffKind;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
    private static final String PRINTED =
            "layer h=5.5mm; patches period=3.2mm gap=0.15mm; layer h=0.305mm eps=3.55-0.01j; sheet r=900ohm l=9nH c=0.1pF";

    /** Options for designs that between them have every kind and every parameter. */
    private static final List<List<String>> DESIGNS = List.of(
            List.of("--eps", "0.0506", "--eps-z", "0.1", "--mu-z", "2"),
            List.of("--eps", "drude:fp=19.49GHz", "--thickness", "33mm"),
            List.of("--freq", "10GHz", "--wires", "period=8mm,radius=0.25mm,layers=1,conductivity=copper"),
            List.of("--freq", "10GHz", "--wires", "period=12mm,radius=0.25mm,layers=3"),
            List.of("--freq", "28GHz", "--stack", PRINTED));

    private static Design parsed(List<String> options) throws IOException {
        SolveCommand command = new SolveCommand();
        Cli.parser(command).parseArgs(options.toArray(String[]::new));
        return command.options.design(new Console(new StringWriter(), new PrintWriter(new StringWriter())));
    }

    private static Run study(String words, List<String> design) {
        return Run.of("study " + words, design.toArray());
    }

    @Test
    void eachRowIsWhatSolveGivesForThatDesign() throws IOException {
        Set<Antenna.Kind> kinds = EnumSet.noneOf(Antenna.Kind.class);
        for (List<String> options : DESIGNS) {
            Design design = parsed(options);
            kinds.add(design.antenna().kind());
            for (DesignParameter parameter : design.parameters()) {
                for (boolean stay : List.of(false, true)) {
                    assertRowsEqualSolve(options, parameter, stay);
                }
            }
        }
        assertThat(kinds).containsExactly(Antenna.Kind.values());
    }

    private static void assertRowsEqualSolve(List<String> options, DesignParameter parameter, boolean stay)
            throws IOException {
        StudyRange whole = StudyRange.around(parameter);
        // Large discs and many layers would only make the test slow.
        double start =
                whole.contains(parameter.value()) && parameter.value() < whole.to() ? parameter.value() : whole.from();
        StudyRange.Ends ends = StudyRange.Ends.of(
                parameter, start, parameter.unit() == DesignParameter.Unit.COUNT ? start + 1 : start * 1.02);
        List<String> all = new ArrayList<>(List.of("--from", ends.from(), "--to", ends.to()));
        all.addAll(options);
        Run run = study("--points 2 --vary " + parameter.name() + (stay ? " --stay-on-resonance" : ""), all);
        double[] values = run.column("value");
        assertThat(values).hasSize(2).startsWith(start);
        for (int row = 0; row < values.length; row++) {
            Design expected;
            try {
                expected = stay ? parameter.onResonanceWith(values[row]) : parameter.with(values[row]);
            } catch (InvalidInputException noSuchDesign) {
                assertThat(run.column("thickness_m")[row]).isNaN();
                assertThat(run.err()).contains("No design exists");
                continue;
            }
            JsonNode solved = Run.of(
                            "solve --json", AntennaFormat.options(expected).toArray())
                    .json();
            String where = expected + ", varying " + parameter.name() + ", column ";
            assertThat(run.column("thickness_m")[row])
                    .as(where)
                    .isEqualTo(solved.get("thicknessM").asDouble());
            Solution solution = Solution.of(expected);
            for (FigureOfMerit figure : FigureOfMerit.in(Listing.STUDY)) {
                Reading reading = figure.read(solution);
                for (Map.Entry<String, Double> key : reading.json().entrySet()) {
                    assertThat((Object) solved.at("/" + key.getKey().replace('.', '/'))
                                    .asDouble(Double.NaN))
                            .as(where + key.getKey())
                            .isEqualTo(key.getValue() + 0.0);
                }
                for (Map.Entry<String, Double> column : reading.csv().entrySet()) {
                    assertThat((Object) run.column(column.getKey())[row])
                            .as(where + column.getKey())
                            .isEqualTo(Double.isFinite(column.getValue()) ? column.getValue() + 0.0 : Double.NaN);
                }
            }
        }
    }

    @Test
    void theOptionsOfATradeOffsRowsGiveThoseDesigns() throws IOException {
        Run run = Run.of("trade-off --freq 28GHz --cover-eps 10.2");
        assertThat(run.header())
                .isEqualTo("kind,directivity_dbi,passive_bandwidth,thickness_m,needed_diameter_m,gain_dbi,options");
        assertThat(run.err()).contains("10.2", "305 µm");
        Map<String, CSVRecord> lastOfKind = new HashMap<>();
        CSVFormat.DEFAULT.parse(new StringReader(run.out())).stream()
                .skip(1)
                .forEach(row -> lastOfKind.put(row.get(0), row));
        assertThat(lastOfKind).hasSize(TradeOffKind.values().length);
        for (CSVRecord row : lastOfKind.values()) {
            Object[] options = Pattern.compile("'([^']*)'|\\S+")
                    .matcher(row.get(6))
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toArray();
            JsonNode solved = Run.of("solve --json", options).json();
            assertThat(solved.get("passiveBandwidth").asDouble())
                    .as(row.get(6))
                    .isEqualTo(Double.parseDouble(row.get(2)));
            assertThat(solved.get("thicknessM").asDouble()).isEqualTo(Double.parseDouble(row.get(3)));
        }
    }

    @Test
    void compareHasTheTolerancesOfSolve() throws IOException {
        assertThat(Run.of("compare").column("tolerance_thickness_up"))
                .containsExactly(Run.of("solve --json")
                        .json()
                        .at("/tolerances/thickness/up")
                        .asDouble());
    }

    @Test
    void valuesAreRoundAndInSiUnits() {
        assertThat(Run.of("study --vary thickness --from 30mm --to 36mm --points 4")
                        .column("value"))
                .containsExactly(0.03, 0.032, 0.034, 0.036);
        assertThat(Run.of("study --vary eps --from 0.001 --to 1 --points 4 --log")
                        .column("value"))
                .containsExactly(0.001, 0.01, 0.1, 1);
        assertThat(study("--vary layers --from 1 --to 4", DESIGNS.get(3)).column("value"))
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void aDesignThatCannotExistIsAnEmptyRowWithItsReason() {
        Run run = study("--vary period --from 12mm --to 20mm --points 2", DESIGNS.get(2));
        assertThat(run.column("directivity_dbi")[0]).isFinite();
        assertThat(run.out().lines().toList().get(2)).matches("0\\.02,+");
        assertThat(run.err()).contains("1 of the 2 rows", "At 0.02:", "period");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--vary period | It has thickness, eps",
                "--vary eps --from 1 | both --from and --to",
                "--vary eps --from 2 --to 1 | must rise",
                "--vary eps --from 0 --to 1 --log | above 0",
                "--vary thickness --from 1 --to 2mm | --from",
                "--vary eps --points 1 | --points"
            })
    void badInputIsRefusedWithItsCause(String words, String cause) {
        Run run = Run.of("study " + words);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
