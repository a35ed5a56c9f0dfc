package dbrr.plot.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.io.project.Examples;
import dbrr.plot.Samples;
import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Lettering;
import dbrr.plot.draw.Styles;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.Design;
import dbrr.solver.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldPlotTest {
    private static final Design ENZ = Design.of(0.0506, 1);

    private static ViewRequest request(Design design) {
        return ViewRequest.of(design, List.of()).with(FieldView.SIZE, new PictureSize(240, 160, 1));
    }

    private static PictureData picture(ViewRequest request) {
        return (PictureData) new FieldView().solve(request);
    }

    private static int[] colours(PictureData data, double phaseDeg) {
        int[] levels = IntStream.range(0, 1 << 12).toArray();
        int[] pixels = new int[data.raster().width() * data.raster().height];
        data.image().paint(phaseDeg, levels, levels, pixels);
        return pixels;
    }

    @Test
    void everyPartOfTheMapShowsItsSlabAndResolvesTheAir() {
        for (int eps = -6; eps <= 6; eps += 3) {
            for (int mu = -6; mu <= 6; mu += 3) {
                PictureData data = picture(request(Design.of(Math.pow(10, eps), Math.pow(10, mu))));
                FieldRaster raster = data.raster();
                assertThat((raster.fieldRows - raster.airRows) / 160.0)
                        .as("%s", data.design())
                        .isBetween(0.07, 0.52);
                assertThat(raster.resolvesAir).isTrue();
                assertThat(IntStream.of(colours(data, 45)).distinct().count())
                        .as("%s", data.design())
                        .isGreaterThan(100);
            }
        }
    }

    @Test
    void frontsTooFineForTheRowsBecomeASteadyShade() {
        PictureData data = picture(request(Design.of(1.2, 0.01))
                .with(FieldView.SIZE, new PictureSize(240, 150, 1))
                .with(FieldView.ZOOM, Optional.of(Viewport.WHOLE)));
        int[] now = colours(data, 0);
        int[] later = colours(data, 90);
        assertThat(data.raster().resolvesAir).isFalse();
        for (int row = 1; row < data.raster().airRows - 10; row++) {
            int onAxis = row * 240 + 120;
            assertThat(now[onAxis]).isEqualTo(later[onAxis]).isCloseTo(now[onAxis - 240], within(8));
        }
    }

    @Test
    void itSaysWhenItsAxesDifferInScale() {
        assertThat(Lettering.texts(picture(request(Design.of(1e-6, 1e-6)))))
                .anyMatch(text -> text.startsWith("Air, height "));
    }

    @Test
    void anExportIsSolvedForItsOwnPixelsAndLimits() {
        PictureData fitted = (PictureData) picture(request(ENZ)).fitting(300, 240, 2);
        FieldRaster raster = fitted.raster();
        assertThat(List.of(raster.width(), raster.height)).containsExactly(600, 480);
        assertThat((raster.top - raster.bottom) / raster.height / raster.columns.pixel())
                .isCloseTo(1, within(1e-9));

        AxisLimits limits =
                new AxisLimits(new AxisLimits.Ends("100", "700"), AxisLimits.Ends.FREE, AxisLimits.Ends.FREE);
        assertThat(((PictureData) fitted.covering(limits)).raster().columns.edge(600))
                .isCloseTo(0.7, within(1e-3));
    }

    @Test
    void theAperturePlotHasEachKindOfWaveThatThereIsAndThePins() {
        Design magnetic = Design.of(1.2, 0.01);
        List<PinnedDesign> pins = List.of(PinnedDesign.of("Fig. 8", magnetic.withSource(Source.ELECTRIC)));
        assertThat(columns(ViewRequest.of(magnetic, pins)))
                .containsExactly("distance_m", "total_db", "leaky_wave_db", "rest_db", "Fig. 8 total_db");
        assertThat(columns(request(Design.of(2, 200))))
                .containsExactly("distance_m", "total_db", "surface_waves_db", "rest_db");
    }

    @Test
    void theTotalAndEachPinPeakAtZeroDecibels() {
        Design fan = Examples.named("uniaxial").project().design();
        DataTable table = new FieldView()
                .solve(ViewRequest.of(ENZ, List.of(PinnedDesign.of("Fan", fan)))
                        .with(FieldView.DISPLAY, FieldDisplay.APERTURE))
                .table();
        for (String name : List.of("total_db", "Fan total_db")) {
            int column = table.header().indexOf(name);
            assertThat(table.rows().stream()
                            .mapToDouble(row -> (double) row.get(column))
                            .max())
                    .hasValue(0);
        }
    }

    @Test
    void theRimIsMentionedOnlyWhereItShows() {
        for (FieldPlane plane : List.of(FieldPlane.H, FieldPlane.TOP)) {
            assertThat(Lettering.texts(
                            picture(request(ENZ.withDiameterMetres(0.15)).with(FieldView.PLANE, plane))))
                    .anyMatch(text -> text.contains("rim"));
            assertThat(Lettering.texts(
                            picture(request(ENZ.withDiameterMetres(1)).with(FieldView.PLANE, plane))))
                    .contains("As if infinite.")
                    .noneMatch(text -> text.contains("rim"));
        }
    }

    @Test
    void theRimKeepsAwayFromThePicturesEdge() {
        double edge = picture(request(ENZ)).raster().frame.halfWidth();
        for (double share : new double[] {0.95, 1, 1.05}) {
            FieldFrame frame =
                    picture(request(ENZ.withDiameterMetres(2 * share * edge))).raster().frame;

            assertThat(share * edge / frame.halfWidth()).isBetween(0.85, 0.92);
        }
    }

    @Test
    void aSlabsTagThatStandsInTheAirSaysSo() {
        assertThat(Lettering.texts(picture(request(Design.of(2, 200)))))
                .anyMatch(text -> text.startsWith("Slab below"));
    }

    private static List<String> columns(ViewRequest request) {
        return new FieldView()
                .solve(request.with(FieldView.DISPLAY, FieldDisplay.APERTURE))
                .table()
                .header();
    }

    @Test
    void theTitleGivesThePhaseThatWasAskedFor() {
        assertThat(picture(request(ENZ).with(FieldView.PHASE, -22.5)).title()).endsWith("at ωt = −22.5°");
    }

    @Test
    void aTagNeverBreaksBesideItsSign() {
        String tag = "Slab" + FieldWords.heightScale(12, true) + FieldWords.colourScale(3.1);
        Samples.onFx(() -> {
            Styles styles = new FieldPlot().chart.styles();
            double whole = styles.width(tag, FieldRole.TAG_TEXT);
            for (double width = styles.width("height × 12,", FieldRole.TAG_TEXT) + 8; width < whole; width += 2) {
                assertThat(styles.wrapped(tag, FieldRole.TAG_TEXT, width).lines())
                        .noneMatch(line -> line.matches("[×÷].*|.*[×÷]"));
            }
            return null;
        });
    }

    @Test
    void aPictureThatHasNotConvergedSaysSo() {
        Design crowded = Design.of(-2, -3).withHOverLambda1(50);
        Viewport close = new Viewport(0.49, 0, 0.02, 0.02);
        assertThat(Lettering.texts(picture(request(crowded)
                        .with(FieldView.SIZE, new PictureSize(120, 40, 1))
                        .with(FieldView.ZOOM, Optional.of(close)))))
                .anyMatch(text -> text.startsWith("Not accurate"));
        assertThat(Lettering.texts(picture(request(ENZ)))).noneMatch(text -> text.startsWith("Not accurate"));
    }
}
