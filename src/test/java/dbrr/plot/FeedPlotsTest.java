package dbrr.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.chart.DataTable;
import dbrr.plot.field.FieldDisplay;
import dbrr.plot.field.FieldView;
import dbrr.plot.frequency.FrequencyData;
import dbrr.plot.frequency.FrequencyView;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewRequest;
import dbrr.report.BestSolution;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The plots of a disc of wires that is solved in full. */
class FeedPlotsTest {
    private static final Design FED = Samples.FED_DISC;
    private static final Solution SOLUTION = BestSolution.of(FED);
    private static final FullWave SOLVED = SOLUTION.fullWave().orElseThrow();
    private static final ViewRequest REQUEST = ViewRequest.of(FED, List.of()).withSolution(SOLUTION);

    private static double cell(DataTable table, String pin, String column) {
        int index = table.header().indexOf(column);
        return table.rows().stream()
                .filter(row ->
                        row.get(0).equals(FED.frequencyHz()) && row.get(3).equals(pin))
                .mapToDouble(row -> (Double) row.get(index))
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theCurvesOfTheDesignAndOfItsPinPassThroughTheFigures() {
        FrequencyData data = new FrequencyView()
                .solve(ViewRequest.of(FED, List.of(PinnedDesign.inFull("same", FED)))
                        .withSolution(SOLUTION));
        DataTable table = data.table();

        for (String pin : List.of("", "same")) {
            assertThat(cell(table, pin, "s11_db")).isCloseTo(SOLVED.s11Db().orElseThrow(), within(1e-9));
            assertThat(cell(table, pin, "realised_gain_dbi"))
                    .isCloseTo(10 * Math.log10(SOLVED.realisedGain().orElseThrow()), within(1e-9));
            assertThat(cell(table, pin, "full_broadside_power_db"))
                    .isCloseTo(cell(table, pin, "disc_broadside_power_db"), within(3.0));
        }
        assertThat(data.description()).contains("The full solution of the 80 mm disc");
        assertThat(data.pins().get(0).farField().directivity())
                .isEqualTo(SOLVED.farField().directivity());
    }

    @Test
    void theCurrentsAreThoseOfTheFullSolution() {
        List<Object> row = new FieldView()
                .solve(REQUEST.with(FieldView.DISPLAY, FieldDisplay.CURRENTS))
                .table()
                .rows()
                .get(30);

        assertThat(row.get(1)).isEqualTo(3e-3);
        assertThat(row.get(3))
                .isEqualTo(SOLVED.wireCurrent(0, 0, (Double) row.get(2)).getReal());
    }

    @Test
    void aSlabIsToldWhyItHasNoSmithChartAndNoCurrents() {
        ViewRequest slab = ViewRequest.of(Samples.ENZ, List.of());

        assertThatThrownBy(() -> new FrequencyView().solve(slab.with(FrequencyView.SMITH, true)))
                .hasMessageContaining("a disc of wires with a dipole");
        assertThatThrownBy(() -> new FieldView().solve(slab.with(FieldView.DISPLAY, FieldDisplay.CURRENTS)))
                .hasMessageContaining("Only an antenna of wires");
    }

    @ParameterizedTest
    @EnumSource(names = {"MAP", "PATTERN", "POLES"})
    void theCaptionGivesTheDipole(PlotView view) {
        assertThat(view.definition().solve(REQUEST).caption().replace('\u00a0', ' '))
                .contains("11.2 mm long, r = 250 µm, on a line of 50 Ω");
    }
}
