package dbrr.plot.export;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.plot.PlotRequest;
import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.axis.Area;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.Lettering;
import dbrr.plot.chart.Plot;
import dbrr.plot.draw.TextBox;
import dbrr.plot.map.MapWords;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.design.MapBand;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A label hides nothing that matters, and cannot be taken for another line's. */
class LabelPlacesTest {
    private static final ImageOptions COLUMN =
            new ImageOptions(ImageFormat.SVG, Figures.COLUMN, Palette.BLACK_AND_WHITE, ChartLook.FULL);

    private static Plot<?> laidOut(PlotView view, Design design, ImageOptions options) {
        ViewData data = PlotRequest.of(view, design).solve();
        return Samples.onFx(() -> new Page(data, options).plot());
    }

    private static List<TextBox> texts(Plot<?> plot) {
        return Samples.onFx(() -> Lettering.of(plot));
    }

    @Test
    void onASmallMapEachBandIsNamedInsideItselfAndTheCornerOfTheDbrrShows() {
        Plot<?> map = laidOut(PlotView.MAP, Samples.PLASMA.tunedTo(0.127, 1), COLUMN);
        Point2D corner = Samples.onFx(
                () -> map.chart.area().pixel(20 / Math.PI, Math.PI / 20).subtract(map.inArea(0, 0)));

        Area area = map.chart.area();
        for (MapBand band : MapBand.values()) {
            assertThat(texts(map))
                    .as("%s", band)
                    .filteredOn(box -> box.text().endsWith(MapWords.labels(band).get(1)))
                    .map(box -> map.inArea(box.x(), box.y()))
                    .filteredOn(at -> area.contains(at.getX(), at.getY()))
                    .singleElement()
                    .matches(at -> band.contains(area.valueAtX(at.getX()), area.valueAtY(at.getY())));
        }
        assertThat(texts(map))
                .noneMatch(box -> box.withHeight(0.7 * box.height())
                        .overlaps(TextBox.blank(corner.getX(), corner.getY(), 0, 0), 0));
    }

    @Test
    void aNarrowFieldPictureOfADiscHasItsNoteAboveItAndNoTagForTheAir() {
        Plot<?> field = laidOut(PlotView.FIELD, Samples.ENZ.withDiameterMetres(0.15), COLUMN);

        assertThat(texts(field)).extracting(TextBox::text).doesNotContain("Air");
        assertThat(texts(field))
                .filteredOn(box -> box.text().contains("rim"))
                .singleElement()
                .matches(box -> field.inArea(box.x(), box.y()).getY() < 0);
    }

    @Test
    void theCursorPassesBehindAFrequencyAboveTheDispersion() {
        ImageOptions options = ImageOptions.of(800, 600, 1);
        TextBox label = texts(laidOut(PlotView.DISPERSION, Samples.PLASMA, options)).stream()
                .filter(box -> box.text().matches("20.GHz"))
                .findFirst()
                .orElseThrow();
        Image image = PlotImage.render(
                PlotRequest.of(PlotView.DISPERSION, Samples.PLASMA).solve(), options);

        assertThat(isRedNear(image, label.x(), label.y() + label.height())).isTrue();
        assertThat(isRedNear(image, label.x(), label.y() + 0.4 * label.height()))
                .isFalse();
    }

    private static boolean isRedNear(Image image, double x, double y) {
        return IntStream.rangeClosed(-2, 2)
                .mapToObj(dx -> image.getPixelReader().getColor((int) x + dx, (int) y))
                .anyMatch(colour -> colour.getRed() > colour.getGreen() + 0.25);
    }

    @ParameterizedTest
    @CsvSource({"0.0506, 1", "0.02, 3", "3.55, 1", "6, 2.5", "12, 1", "1e-4, 1e3"})
    void noLabelOfAnExportedMapTouchesTheRing(double eps, double mu) {
        for (ImageOptions options : List.of(COLUMN, ImageOptions.of(800, 600, 1))) {
            Plot<?> map = laidOut(PlotView.MAP, Design.of(eps, mu), options);
            Point2D centre = map.chart.area().pixel(eps, mu).subtract(map.inArea(0, 0));
            // The style sheet's radius and half its rim, in the plot's font, of which a label's is 0.85.
            double side = 2
                    * (options.equals(COLUMN) ? 0.34 + 0.13 : 0.42 + 0.18)
                    * map.chart.styles().em()
                    / 0.85;
            assertThat(texts(map))
                    .noneMatch(box -> box.overlaps(TextBox.blank(centre, side, side), 0))
                    .extracting(TextBox::text)
                    .contains("ENZ", "MNZ");
        }
    }
}
