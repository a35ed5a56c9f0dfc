package dbrr.plot.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.PlotRequest;
import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.curve.Curve;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewData;
import io.fair_acc.chartfx.axes.Axis;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelReader;
import javafx.stage.Stage;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;
import org.w3c.dom.Element;

/** SVG and PDF hold what the screen shows, as paths and text. */
class VectorExportTest {
    private static ViewData pattern(String pinName) {
        return PlotRequest.of(PlotView.PATTERN, Samples.ENZ, List.of(PinnedDesign.of(pinName, Samples.MNZ)))
                .solve();
    }

    @Test
    void theVectorCurvesAndTicksLieWhereChartFxDrawsThemOnScreen() {
        ViewData data = PlotRequest.of(PlotView.DISPERSION, Samples.ENZ).solve();
        ImageOptions options = new ImageOptions(
                ImageFormat.SVG,
                new PrintSize(0.1778, 0.127, 8, 600),
                Palette.COLOUR,
                ChartLook.without(Part.CAPTION, Part.CURSOR));
        Element svg = Figures.svg(data, options);
        double unit = options.size().pointsPerUnit();
        Plot<?> plot = Samples.onFx(() -> new Page(data, options).plot());
        Stage stage = Samples.onFx(() -> {
            Stage shown = new Stage();
            shown.setScene(plot.getScene());
            shown.show();
            return shown;
        });
        WaitForAsyncUtils.waitForFxEvents();
        PixelReader screen = Samples.onFx(() -> {
            SnapshotParameters whole = new SnapshotParameters();
            whole.setViewport(new Rectangle2D(0, 0, plot.getWidth(), plot.getHeight()));
            PixelReader pixels = plot.snapshot(whole, null).getPixelReader();
            stage.hide();
            return pixels;
        });
        Rectangle2D area = plot.chart.areaBounds();
        Axis across = plot.chart.axes().get(0);
        Axis up = plot.chart.axes().get(1);
        Curve beta = plot.chart.spec().curves.stream()
                .filter(curve -> curve.role().name().equals("TM"))
                .findFirst()
                .orElseThrow();
        List<Point2D> drawn = Figures.all(svg, "path").stream()
                .filter(path -> path.getAttribute("stroke").equals("#0061a3") && !path.hasAttribute("stroke-dasharray"))
                .map(Figures::points)
                .findFirst()
                .orElseThrow()
                .stream()
                .map(point -> point.multiply(1 / unit))
                .toList();

        assertThat(drawn).hasSizeGreaterThan(100);
        for (Point2D point : drawn) {
            double position = across.getValueForDisplay(point.getX() - area.getMinX());
            double expected =
                    up.getDisplayPosition(beta.at(plot.chart.spec().across.clamp(position)));
            assertThat(point.getY() - area.getMinY()).isCloseTo(expected, within(0.01));
        }
        // The closed form's marker covers the middle of the curve.
        assertThat(drawn.stream()
                        .filter(point ->
                                Math.abs(Math.abs(point.getX() - area.getMinX() - area.getWidth() / 2) / area.getWidth()
                                                - 0.3)
                                        < 0.15))
                .isNotEmpty()
                .allMatch(point ->
                        screen.getColor((int) point.getX(), (int) point.getY()).getRed() < 0.35);
        List<Double> ticks = Figures.all(svg, "path").stream()
                .map(Figures::points)
                .filter(ends -> ends.size() == 2
                        && Math.abs(ends.get(0).getY() / unit - area.getMaxY()) < 0.01
                        && ends.get(1).getY() > ends.get(0).getY())
                .map(ends -> ends.get(0).getX() / unit)
                .toList();
        assertThat(ticks).hasSameSizeAs(across.getTickMarks());
        // ChartFX draws no mark at the far end of an axis, as the nearest pixel lies past it.
        assertThat(ticks.subList(0, ticks.size() - 1))
                .allMatch(x -> screen.getColor((int) Math.round(x), (int) area.getMaxY() + 3)
                                .getBrightness()
                        < 0.6);
    }

    @ParameterizedTest
    @EnumSource(PlotView.class)
    void thePdfHasTheSvgsPathsAndBothEmbedOnlyTheLettersUsed(PlotView view) throws IOException {
        ViewData data = PlotRequest.of(view, Samples.ENZ).solve();
        Element svg = Figures.svg(data, Figures.column(ImageFormat.SVG));
        List<Point2D> expected = Figures.all(svg, "path").stream()
                .flatMap(path -> Figures.points(path).stream())
                .toList();

        assertThat(List.of(svg.getAttribute("width"), svg.getAttribute("height")))
                .containsExactly("252pt", "189pt");
        String base64 = Figures.all(svg, "style").get(0).getTextContent().replaceFirst("(?s).*?base64,([^)]*).*", "$1");
        try (TrueTypeFont subset = new TTFParser()
                .parse(new RandomAccessReadBuffer(Base64.getDecoder().decode(base64)))) {
            assertThat(subset.getNumberOfGlyphs()).isLessThan(150);
            for (Element text : Figures.all(svg, "text")) {
                for (int letter : text.hasAttribute("font-weight")
                        ? new int[0]
                        : text.getTextContent().codePoints().toArray()) {
                    assertThat(subset.getUnicodeCmapLookup().getGlyphId(letter))
                            .as("U+%X", letter)
                            .isPositive();
                }
            }
        }
        try (PDDocument pdf = Loader.loadPDF(Figures.write(data, Figures.column(ImageFormat.PDF)))) {
            PDPage page = pdf.getPage(0);
            assertThat(List.of(page.getMediaBox().getWidth(), page.getMediaBox().getHeight()))
                    .containsExactly(252f, 189f);
            assertThat(corners(page))
                    .hasSameSizeAs(expected)
                    .zipSatisfy(
                            expected,
                            (point, other) -> assertThat(point.distance(other)).isLessThan(0.002));
            for (COSName name : page.getResources().getFontNames()) {
                PDFont font = page.getResources().getFont(name);
                assertThat(font.isEmbedded()).isTrue();
                assertThat(font.getName()).matches("[A-Z]{6}\\+DejaVuSans.*");
            }
            assertThat(page.getResources().getXObjectNames()).hasSameSizeAs(Figures.all(svg, "image"));
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("εᵣ = 0.0506")
                    .doesNotContain("\uFFFD");
        }
    }

    private static List<Point2D> corners(PDPage page) throws IOException {
        List<Object> tokens = new PDFStreamParser(page).parse();
        List<Point2D> corners = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof Operator operator && operator.getName().matches("[ml]")) {
                corners.add(new Point2D(
                        ((COSNumber) tokens.get(i - 2)).floatValue(),
                        page.getMediaBox().getHeight() - ((COSNumber) tokens.get(i - 1)).floatValue()));
            }
        }
        return corners;
    }

    @ParameterizedTest
    @CsvSource({"MAP, 0", "DISPERSION, 0", "PATTERN, 0", "THREE_D, 1", "FREQUENCY, 0", "POLES, 0"})
    void onlyASurfaceIsABitmap(PlotView view, int bitmaps) {
        assertThat(Figures.all(
                        Figures.svg(PlotRequest.of(view, Samples.ENZ).solve(), Figures.column(ImageFormat.SVG)),
                        "image"))
                .hasSize(bitmaps);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "</text><script>alert(1)</script>",
                "a & b ]]> &amp; \"c\" 100%s",
                ") Tj \\ (",
                "天线 🛰 😀",
                "office",
                "שלום",
                "A name that is longer than the window's legend allows"
            })
    void aPinsNameStaysText(String name) throws IOException {
        ViewData data = pattern(name);
        Element svg = Figures.svg(data, Figures.column(ImageFormat.SVG));

        assertThat(Figures.texts(svg)).contains(name);
        assertThat(Figures.all(svg, "script")).isEmpty();
        try (PDDocument pdf = Loader.loadPDF(Figures.write(data, Figures.column(ImageFormat.PDF)))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(name);
        }
    }

    @Test
    void charactersThatNoFileCanHoldAreReplacedAndThePdfSaysSo() throws IOException {
        ViewData data = pattern("a\u0000b\uD800c\uFFFF");

        assertThat(Figures.texts(Figures.svg(data, Figures.column(ImageFormat.SVG))))
                .contains("a b\uFFFDc\uFFFD");
        assertThat(PlotImage.write(data, Figures.column(ImageFormat.PDF), new ByteArrayOutputStream()))
                .singleElement()
                .asString()
                .contains("font lacks");
    }

    @Test
    void rightToLeftTextIsTurnedRoundWithItsBrackets() {
        assertThat(PdfText.inVisualOrder("a אב(ג)ד 12 z")).isEqualTo("a 12 ד(ג)בא z");
    }
}
