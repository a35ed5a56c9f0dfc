package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Examples;
import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.solver.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void solveGivesThePapersEnzExampleByDefault() throws IOException {
        JsonNode json = Run.of("solve --json").json();

        assertThat(json.fieldNames())
                .toIterable()
                .contains(("epsR muR frequencyHz thicknessM hOverLambda1 source sourceHeight dbrr te tm enhancement"
                                + " directivity beamwidthEDeg beamwidthHDeg bandwidth radiationEfficiency estimate warnings")
                        .split(" "));
        assertThat(json.at("/dbrr").asText()).isEqualTo("high-impedance");
        assertThat(json.at("/te/beta").asDouble()).isCloseTo(0.063757, within(1e-6));
        assertThat(json.at("/tm/alpha").asDouble()).isCloseTo(0.061601, within(1e-6));
        assertThat(json.at("/beamwidthEDeg").asDouble()).isCloseTo(9.313337, within(1e-6));
        assertThat(json.at("/bandwidth").asDouble()).isCloseTo(0.1471, within(1e-4));
        assertThat(Run.of("solve").succeeded().out())
                .startsWith("A pencil beam of 26.0 dBi")
                .contains("25.97 dBi", "20 GHz");
    }

    @Test
    void aFigureThatDoesNotExistIsNull() throws IOException {
        Run run = Run.of("solve --json --eps -2 --thickness 1 mm");

        assertThat(run.json().at("/epsR/re").asDouble()).isEqualTo(-2);
        assertThat(List.of("hOverLambda1", "dbrr", "estimate", "radiationEfficiency"))
                .allSatisfy(key -> assertThat(run.json().get(key).isNull()).isTrue());
        assertThat(Run.of("solve --eps -2-0.1j --thickness 1mm").succeeded().out())
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void patternStepsInDecimalsAndIncludesBothEnds() {
        Run run = Run.of("pattern --from -0.1 --to 0.3 --step 0.1");

        assertThat(run.header()).isEqualTo("theta_deg,e_plane_db,h_plane_db");
        assertThat(run.column("theta_deg")).containsExactly(-0.1, 0, 0.1, 0.2, 0.3);
        assertThat(Run.of("pattern --from 5 --to 5 --step 1").column("e_plane_db"))
                .containsExactly(new double[] {-3.64966}, within(1e-5));
    }

    @Test
    void patternWithNoStepResolvesANarrowBeam() {
        Run run = Run.of("pattern --eps 1e-6 --mu 1e-4");

        assertThat(run.column("theta_deg"))
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(-90)
                .endsWith(90);
        assertThat(Arrays.stream(run.column("h_plane_db")).filter(level -> level > -3))
                .hasSizeGreaterThan(9);
    }

    @Test
    void patternSaysWhenLevelsAreRelativeToThePeak() {
        Run run = Run.of("pattern --eps 2 --h-over-lambda1 1 --source electric");

        assertThat(run.succeeded().err()).contains("relative to its peak");
        assertThat(Run.of("pattern").err()).isEmpty();
    }

    @Test
    void dispersionSweepsFrequencyWhenItsEndsHaveAUnit() {
        Run run = Run.of("dispersion --eps drude:fp=19.49GHz --from 19GHz --to 21GHz --points 3");

        assertThat(run.header()).isEqualTo("h_over_lambda1,frequency_hz,beta_te,alpha_te,beta_tm,alpha_tm,enhancement");
        assertThat(run.column("frequency_hz")).containsExactly(19e9, 20e9, 21e9);
        assertThat(run.out().lines().toList().get(1)).startsWith(",1.9e10,");
        assertThat(Run.of("dispersion --from 0.4 --to 0.6 --points 3").column("enhancement")[1])
                .isCloseTo(79.0514, within(1e-4));
    }

    @Test
    void polesListsMirrorImagesToo() throws IOException {
        JsonNode poles = Run.of("poles --radius 0.1 --json").json().get("poles");

        assertThat(poles.findValuesAsText("kind"))
                .containsExactlyInAnyOrder("leaky", "leaky", "mirror-image", "mirror-image");
        assertThat(Run.of("poles --radius 0.1").succeeded().out()).hasLineCount(6);
    }

    @Test
    void mapPutsEachValueBesideItsMaterial() {
        Run run = Run.of("map --quantity directivity --size 7");

        assertThat(run.header()).isEqualTo("eps_r,mu_r,directivity_dbi");
        assertThat(run.column("eps_r")).hasSize(49).startsWith(1e-6, 1e-6).endsWith(1e6);
        // εr = 1e-6 and μr = 1e-4 resonate at λ1/2, and the other way round at λ1/4.
        double[] thickness = Run.of("map --quantity thickness --size 7").column("h_over_lambda0");
        assertThat(thickness[1]).isCloseTo(0.5e5, within(1e-6));
        assertThat(thickness[7]).isCloseTo(0.25e5, within(1e-6));
        assertThat(run.column("directivity_dbi")[2 * 7 + 2]).isCloseTo(47.2, within(0.06));
    }

    @Test
    void designPrintsOptionsThatSolveToTheDirectivityAskedFor() throws IOException {
        String request = "design --freq 10GHz --directivity 25 dBi --mu 1";
        assertThat(Run.of(request + " --json").json().findValues("epsR"))
                .anySatisfy(eps -> assertThat(eps.get("re").asDouble()).isCloseTo(0.058997, within(1e-6)));

        String row = Run.of(request).succeeded().out().lines().toList().get(1);
        JsonNode solved =
                Run.of("solve --json " + row.substring(row.indexOf("--eps"))).json();
        assertThat(10 * Math.log10(solved.get("directivity").asDouble())).isCloseTo(25, within(0.01));
    }

    @Test
    void anExportedDesignStandsWithoutItsTable() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "f (GHz);Dk;Df\n10;0,04;0,01\n30;0,06;0,01\n");
        Path file = folder.resolve("design.dbrr");
        Run direct = Run.of("solve --json --eps", "table:" + table);
        Run.of("export -o", file, "--eps", "table:" + table).succeeded();
        Files.delete(table);

        assertThat(direct.err())
                .contains("separated by semicolons", "have decimal commas", "Loss tangent of ε: column 3");
        assertThat(direct.json().at("/epsR/im").asDouble()).isCloseTo(-0.0005, within(1e-15));
        assertThat(Run.of("solve --json", file).out()).isEqualTo(direct.out());
    }

    @Test
    void optionsOverrideAFileAndKeepItsPins() throws IOException {
        Project mnz = Examples.named("mnz-magnetic").project().withPins(List.of(new Pin("a", Design.of(2, 3))));
        Path file = folder.resolve("design.dbrr");
        DesignFile.write(file, mnz);

        Run.of("export --freq 5GHz -o", file, file).succeeded();

        Project changed = DesignFile.read(file);
        assertThat(changed.design()).isEqualTo(mnz.design().withFrequencyHz(5e9));
        assertThat(changed.pins()).isEqualTo(mnz.pins());
        assertThat(changed.title()).isEmpty();
    }

    @Test
    void saysWhenAnOptionChangesTheThicknessOfASavedSlab() throws IOException {
        String advice = Run.of("solve --example enz --freq 10GHz").succeeded().err();
        String option = advice.substring(advice.indexOf("--thickness"), advice.lastIndexOf('.'));
        Run kept = Run.of("solve --json --example enz --freq 10GHz " + option);

        assertThat(kept.json().get("hOverLambda1").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(kept.err()).isEmpty();
        assertThat(Run.of("solve --example enz --source magnetic").err()).isEmpty();
    }

    @Test
    void saysWhenTheSourceHeightHasNoEffect() {
        assertThat(Run.of("solve --eps 1 --mu 0.01 --source-height 0.3")
                        .succeeded()
                        .err())
                .contains("has no effect");
        assertThat(Run.of("solve --source-height 0.3").err()).isEmpty();
    }

    @Test
    void saysWhyRowsBeyondATableAreEmpty() {
        Run run = Run.of("dispersion --eps table:assets/examples/plasma-table.csv --from 0.5 --to 3 --points 2");

        assertThat(run.column("frequency_hz")[1]).isNaN();
        assertThat(run.err()).contains("Some rows are empty");
    }

    @Test
    void readsUnquotedUnitsAndAWordProcessorsDashes() {
        assertThat(Run.of("pattern —eps drude:fp=19 GHz,fc=1 MHz –from 0 deg --step 30 deg")
                        .succeeded()
                        .out())
                .isEqualTo(Run.of("pattern --eps drude:fp=19GHz,fc=1MHz --from 0 --step 30")
                        .out());
    }

    @Test
    void refusesAnEmptyFileName() {
        assertThat(Run.of("solve", "").err()).contains("The name is empty");
    }

    @Test
    void examplesComeOneALineNameFirst() {
        assertThat(Run.of("examples").succeeded().out().lines().map(line -> line.substring(0, line.indexOf(' '))))
                .containsExactlyElementsOf(
                        Examples.all().stream().map(Examples.Example::name).toList());
    }

    @Test
    void withNoCommandTheWindowGetsTheDesignAndOnlyAnUnchangedFile() throws IOException {
        Project saved = Project.of(Design.of(2, 3));
        Path file = folder.resolve("design.dbrr");
        DesignFile.write(file, saved);
        List<Object> given = new ArrayList<>();
        Cli.Window window = (project, path) -> given.addAll(Arrays.asList(project, path));

        Run.withWindow(window, "").succeeded();
        Run.withWindow(window, "", file).succeeded();
        Run.withWindow(window, "--mu 4", file).succeeded();

        assertThat(given).containsExactly(null, null, saved, file, Project.of(Design.of(2, 4)), null);
    }

    @Test
    void everyCommandHasHelp() {
        assertThat(Run.of("--help").succeeded().out()).contains(Cli.COMMANDS);
        assertThat(Cli.COMMANDS)
                .allSatisfy(command -> assertThat(
                                Run.of(command + " --help").succeeded().out())
                        .startsWith("Usage: dbrr " + command)
                        .isEqualTo(Run.of("help " + command).out()));
        assertThat(Run.of("help help").succeeded().out()).contains(Cli.COMMANDS);
        assertThat(Run.of("--version").succeeded().out()).startsWith("DBRR Explorer ");
    }
}
