package dbrr.plot.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.plot.PlotRequest;
import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.Lettering;
import dbrr.plot.chart.PlotChart;
import dbrr.plot.dispersion.DispersionData;
import dbrr.plot.map.MapData;
import dbrr.plot.map.MapLayer;
import dbrr.plot.map.MapRange;
import dbrr.plot.view.ViewData;
import dbrr.report.DesignText;
import dbrr.solver.Polarisation;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.Solution;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlotImageTest {
    private static BufferedImage export(PlotRequest request, ImageOptions options) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(HeadlessPlot.draw(request, options, note -> {})));
    }

    private static long count(BufferedImage image, int rgb) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> (pixel & 0xffffff) == rgb)
                .count();
    }

    @ParameterizedTest
    @EnumSource(PlotView.class)
    void everyViewExportsOnWhiteWithItsDesign(PlotView view) throws IOException {
        PlotRequest request = PlotRequest.of(view, Samples.ENZ);

        BufferedImage image = export(request, ImageOptions.of(401, 300, 1.5));

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(602, 450);
        assertThat(List.of(image.getRGB(0, 0), image.getRGB(601, 449))).containsOnly(0xffffffff);
        // The field's picture and the map fill their axes with colour.
        assertThat(count(image, 0xffffff))
                .isBetween(
                        602L * 450 / (view == PlotView.FIELD || view == PlotView.MAP ? 3 : 2), 602L * 450 * 97 / 100);
        assertThat(Lettering.texts(request.solve())).anyMatch(text -> text.contains(DesignText.of(Samples.ENZ)));
    }

    @Test
    void aDarkExportTakesTheDarkColours() throws IOException {
        BufferedImage image = export(
                PlotRequest.of(PlotView.PATTERN, Samples.ENZ),
                new ImageOptions(ImageFormat.PNG, new PixelSize(400, 300, 2), Palette.DARK, ChartLook.FULL));

        assertThat(image.getRGB(0, 0)).isEqualTo(0xff0d1117);
        assertThat(count(image, 0x56b4e9)).isGreaterThan(200);
        assertThat(count(image, 0x0061a3)).isZero();
    }

    /** In an enlarged picture an edge would fade over four pixels. A field has no edges; FieldPlotTest counts its pixels. */
    @ParameterizedTest
    @EnumSource(value = PlotView.class, names = "FIELD", mode = EnumSource.Mode.EXCLUDE)
    void anExportAtFourTimesIsSharp(PlotView view) throws IOException {
        BufferedImage image = export(PlotRequest.of(view, Samples.ENZ), ImageOptions.of(320, 240, 4));

        int hardEdges = 0;
        for (int y = 200; y < 600; y++) {
            for (int x = 300; x < 1000; x++) {
                hardEdges += Math.abs((image.getRGB(x, y) & 0xff) - (image.getRGB(x + 1, y) & 0xff)) > 100 ? 1 : 0;
            }
        }
        assertThat(hardEdges).isGreaterThan(200);
    }

    @Test
    void theCurveIsDrawnWhereItsValuesLie() {
        DispersionData data = Samples.dispersion(Solution.of(Samples.ENZ));
        ImageOptions options = ImageOptions.of(800, 600, 3);
        PlotChart chart = Samples.onFx(() -> new Page(data, options).plot().chart);
        Image image = PlotImage.render(data, options);

        for (double ratio : new double[] {0.4, 0.45, 0.6, 0.68}) {
            double beta = Solution.of(Samples.ENZ.withHOverLambda1(ratio))
                    .mode(Polarisation.TM)
                    .orElseThrow()
                    .beta();
            int x = (int) (3 * (chart.areaBounds().getMinX() + chart.area().x(ratio)));
            int y = (int) (3 * (chart.areaBounds().getMinY() + chart.area().y(beta)));
            assertThat(image.getPixelReader().getColor(x, y)).as("at %s", ratio).isEqualTo(Color.web("#0061a3"));
        }
    }

    @Test
    void aLayerHasNoSeamsAndIsTheRightWayUp() {
        MapLayer layer = MapLayer.of(MapQuantity.DIRECTIVITY, MapRange.WHOLE, 25, Optional.empty());
        MapData data = MapData.of(Samples.ENZ, List.of()).seen(MapRange.WHOLE, layer);
        ImageOptions options = ImageOptions.of(800, 600, 2.5);
        PlotChart chart = Samples.onFx(() -> new Page(data, options).plot().chart);
        PixelReader pixels = PlotImage.render(data, options).getPixelReader();
        Rectangle2D area = chart.areaBounds();

        int left = (int) (2.5 * area.getMinX()) + 12;
        int top = (int) (2.5 * area.getMinY()) + 12;
        int bottom = (int) (2.5 * area.getMaxY()) - 12;
        assertThat(pixels.getColor(left, bottom - 20).getGreen()).isGreaterThan(0.8);
        assertThat(pixels.getColor((int) (2.5 * area.getMaxX()) - 12, top).getGreen())
                .isLessThan(0.15);
        assertThat(IntStream.range(1020, 1028).map(x -> pixels.getArgb(x, top)).distinct())
                .hasSize(1);
    }

    @Test
    void theFileAndTheClipboardGetTheSamePixels() throws IOException {
        PlotRequest request = PlotRequest.of(PlotView.THREE_D, Samples.SPLIT);
        ViewData data = request.solve();
        ImageOptions options = ImageOptions.of(400, 380, 3);
        int[] copied = new int[1200 * 1140];

        PlotImage.render(data, options)
                .getPixelReader()
                .getPixels(0, 0, 1200, 1140, PixelFormat.getIntArgbInstance(), copied, 0, 1200);

        assertThat(Arrays.mismatch(export(request, options).getRGB(0, 0, 1200, 1140, null, 0, 1200), copied))
                .isEqualTo(-1);
    }

    @Test
    void theLargestSideIsAllowedAndNoMore() throws IOException {
        assertThat(export(PlotRequest.of(PlotView.PATTERN, Samples.ENZ), ImageOptions.of(4096, 200, 2))
                        .getWidth())
                .isEqualTo(8192);
        assertThatThrownBy(() -> ImageOptions.of(4097, 200, 2)).hasMessageContaining("8192");
        assertThatThrownBy(() -> ImageOptions.of(Integer.MAX_VALUE, 200, 4)).hasMessageContaining("8192");
        assertThatThrownBy(() -> ImageOptions.of(800, 600, Double.NaN)).hasMessageContaining("from 1 to 4");
        assertThatThrownBy(() -> ImageOptions.of(100, 600, 1)).hasMessageContaining("240 by 180");
        assertThatThrownBy(() -> PlotView.named("smith")).hasMessageContaining("map, dispersion");
    }

    @Test
    void interruptingTheThreadCancelsAnExport() {
        Samples.startJavaFx();
        ViewData data = MapData.of(Samples.ENZ, List.of());

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> PlotImage.write(data, ImageOptions.of(400, 300, 1), new ByteArrayOutputStream()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
