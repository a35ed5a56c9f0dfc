package dbrr.plot.diameter;

import static dbrr.plot.Samples.ENZ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.Samples;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.frequency.FrequencyData;
import dbrr.plot.view.PinnedDesign;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiameterDataTest {
    private static Design cut(Design design, double wavelengths) {
        return design.withDiameterMetres(wavelengths * design.wavelengthMetres());
    }

    private static DiameterData draft(Design design) {
        return DiameterData.of(Solution.of(design), true);
    }

    private static List<Object> column(DataTable table, String name) {
        int index = table.header().indexOf(name);
        return table.rows().stream().map(row -> row.get(index)).toList();
    }

    @Test
    void theCurveRisesWithTheAreaOvershootsAndSettlesOnTheInfiniteSlab() {
        DiameterData data = DiameterData.of(Solution.of(ENZ), false);

        assertThat(data.disc().at(2)).isCloseTo(DiameterData.limitDbi(2), within(0.2));
        assertThat(data.disc().at(4)).isCloseTo(21.5, within(0.05));
        assertThat(data.disc().at(14)).isCloseTo(27.1, within(0.05));
        assertThat(data.disc().at(data.axis().max())).isCloseTo(25.97, within(0.1));
    }

    @Test
    void theAxisHoldsTheDesignsOwnDiameter() {
        for (double size : new double[] {0.01, 0.3, 14, 400}) {
            assertThat(draft(cut(ENZ, size)).axis().clamp(size)).isEqualTo(size);
        }
    }

    @Test
    void aNewDiameterKeepsTheFullCurve() {
        DiameterData shown = DiameterData.of(Solution.of(Samples.OUTSIDE), false);
        Design resized = cut(Samples.OUTSIDE, 3);

        assertThat(shown.movedTo(Solution.of(resized)).disc()).isSameAs(shown.disc());
        assertThat(draft(resized).after(shown).disc()).isSameAs(shown.disc());
        assertThat(draft(resized.withHOverLambda1(0.51)).after(shown).disc()).isNotSameAs(shown.disc());
    }

    @Test
    void itSaysWhenTheNeededDiameterIsOutOfReach() {
        assertThat(draft(Design.of(1e-6, 1e-6)).note()).contains("past the 1000 λ₀");
    }

    @Test
    void itSaysWhenTheNeededDiameterIsTooSmallToTrust() {
        Design thinned = Design.of(0.106394, 1).withHOverLambda1(0.452838);

        assertThat(draft(thinned).note()).contains("too small to trust", "95.2 mm");
    }

    @Test
    void itWarnsOfSurfaceWavesBeforeAnyDiameterIsChosen() {
        assertThat(draft(Samples.OUTSIDE).note()).contains("surface waves");
        assertThat(draft(ENZ).note()).isEmpty();
    }

    @Test
    void thePatternShowsTheDiscTheInfiniteAntennaAndAPinsOwnDisc() {
        Design disc = cut(ENZ, 14);
        DataTable table = Samples.pattern(
                        Solution.of(disc),
                        Samples.PLAIN_PATTERN,
                        List.of(PinnedDesign.of("A", disc), PinnedDesign.of("B", ENZ)))
                .table();

        assertThat(column(table, "e_plane_db"))
                .isEqualTo(column(table, "A e_plane_db"))
                .isNotEqualTo(column(table, "infinite_e_plane_db"));
        assertThat(column(table, "infinite_e_plane_db")).isEqualTo(column(table, "B e_plane_db"));
    }

    @Test
    void theFrequencyResponseShowsTheDiscAndThenTheInfiniteAntenna() {
        FrequencyData finite = Samples.frequency(cut(ENZ, 4), List.of());
        double infiniteDb = 10 * Math.log10(Solution.of(ENZ).enhancement());
        double discDb = 10
                * Math.log10(
                        Solution.of(cut(ENZ, 4)).discFarField().orElseThrow().enhancement());

        assertThat(finite.power().get(0).at(ENZ.frequencyHz())).isCloseTo(discDb, within(1e-6));
        assertThat(finite.power().get(1).at(ENZ.frequencyHz())).isCloseTo(infiniteDb, within(1e-6));
        assertThat(finite.table().header()).contains("disc_directivity_dbi");
    }

    @Test
    void aDraftSaysSoWhileItsFullCurveIsCancelled() {
        DiameterData draft = draft(ENZ);
        Samples.onFx(() -> {
            Plot<?> plot = draft.newPlot();
            plot.setCancelled(true);
            assertThat(plot.chart.spec().note).startsWith("Cancelled");
            plot.setCancelled(false);
            assertThat(plot.chart.spec().note).isEmpty();
            return null;
        });
    }
}
