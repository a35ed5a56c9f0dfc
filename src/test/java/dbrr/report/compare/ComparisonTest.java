package dbrr.report.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Examples;
import dbrr.report.BestSolution;
import dbrr.report.FigureOfMerit;
import dbrr.report.Reading;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Design ENZ = Design.of(0.0506, 1);

    private static Comparison of(Design... designs) {
        return Comparison.of(
                Stream.of(designs).map(design -> "pin").toList(),
                Stream.of(designs).map(Solution::of).toList());
    }

    @Test
    void differentDesignsNeverLookAlike() {
        Design plasma = ENZ.withEps(DrudeMaterial.of(20e9 * Math.sqrt(1 - 0.0506)));
        for (Design other : List.of(
                plasma,
                ENZ.withEpsZ(Material.constant(1)),
                ENZ.withMuZ(Material.constant(2)),
                ENZ.withSourceHeight(0.4),
                ENZ.withHOverLambda1(0.500002))) {
            Comparison both = of(ENZ, other);
            assertThat(both.lines())
                    .filteredOn(line -> line.definition().isEmpty())
                    .anyMatch(line -> !line.cells().get(0).equals(line.cells().get(1)));
        }
    }

    @Test
    void aDiscsFullSolutionSharesTheLineOfAnotherDiscsEstimate() {
        Solution wires =
                BestSolution.of(Examples.named("wire-grid").project().design().withDiameterMetres(0.04));
        Solution slab = Solution.of(ENZ.withDiameterMetres(0.2));
        String full = FigureOfMerit.FULL_DIRECTIVITY.read(wires).text();
        assertThat(full).contains("dBi").endsWith("(full solution)");
        assertThat(Comparison.of(List.of("wires"), List.of(wires)).lines())
                .filteredOn(line -> line.title().equals("Disc directivity"))
                .extracting(Comparison.Line::cells)
                .containsExactly(List.of(full));
        assertThat(Comparison.of(List.of("wires"), List.of(wires)).csv().get(0))
                .containsEntry(
                        "full_directivity_dbi",
                        10 * Math.log10(wires.fullWave().orElseThrow().directivity()))
                .containsEntry("s11_db", Double.NaN);
        assertThat(Comparison.of(List.of("wires", "slab"), List.of(wires, slab)).lines())
                .filteredOn(line -> line.title().equals("Disc directivity"))
                .extracting(Comparison.Line::cells)
                .containsExactly(
                        List.of(full, FigureOfMerit.DISC_DIRECTIVITY.read(slab).text()));
    }

    @Test
    void theCsvOfAFedDiscHasWhatItsTableShows() {
        Wires grid = Wires.of(6e-3, 0.25e-3, 1).tunedTo(10e9).withDipole(Dipole.of(11.2e-3, 0.25e-3));
        Solution fed = BestSolution.of(Design.of(grid, 10e9).withDiameterMetres(0.04));
        FullWave full = fed.fullWave().orElseThrow();

        assertThat(Comparison.of(List.of("fed"), List.of(fed)).csv().get(0))
                .containsEntry(
                        "realised_gain_dbi", 10 * Math.log10(full.realisedGain().orElseThrow()))
                .containsEntry(
                        "input_reactance_ohm",
                        full.impedanceOhms().orElseThrow().getImaginary())
                .containsEntry("s11_db", full.s11Db().orElseThrow());
    }

    @Test
    void whatAppliesToNoDesignIsLeftOut() {
        assertThat(of(ENZ).lines())
                .extracting(Comparison.Line::title)
                .contains("Efficiency")
                .doesNotContain("εz", "Broadside loss");
    }

    @Test
    void csvKeepsItsFirstColumnsAndAddsTheRest() {
        Comparison comparison = of(ENZ.withEpsZ(Material.constant(2)));
        List<String> header = comparison.csvHeader();
        assertThat(String.join(",", header))
                .startsWith(
                        "name,eps_r_re,eps_r_im,mu_r_re,mu_r_im,frequency_hz,thickness_m,source,"
                                + "directivity_dbi,enhancement,bandwidth,radiation_efficiency,beamwidth_e_deg,beamwidth_h_deg,");
        assertThat(header).contains("passive_bandwidth", "broadside_loss_db", "eps_r_model", "band_peak_hz");
        assertThat(header.indexOf("impedance")).as("the last released column").isEqualTo(44);
        assertThat(comparison.csvRows().get(0).get(header.indexOf("eps_z_re"))).isEqualTo(2.0);
    }

    @Test
    void noTwoFiguresShareAKeyOrAColumn() {
        Solution solution = Solution.of(ENZ);
        List<Reading> readings = Stream.of(FigureOfMerit.values())
                .map(figure -> figure.read(solution))
                .toList();
        assertThat(readings.stream().flatMap(reading -> reading.json().keySet().stream()))
                .doesNotHaveDuplicates();
        assertThat(readings.stream().flatMap(reading -> reading.csv().keySet().stream()))
                .doesNotHaveDuplicates();
    }
}
