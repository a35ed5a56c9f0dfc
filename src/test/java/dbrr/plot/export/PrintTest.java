package dbrr.plot.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.PlotRequest;
import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.axis.TickAxis;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.PlotChart;
import dbrr.plot.chart.PlotData;
import dbrr.plot.curve.Curve;
import dbrr.plot.dispersion.DispersionView;
import dbrr.plot.draw.Legibility;
import dbrr.plot.draw.StyledText;
import dbrr.plot.pattern.PatternView;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.material.Material;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Physical sizes, the switches and the limits of the axes. */
class PrintTest {
    private static ViewData enz(PlotView view) {
        return PlotRequest.of(view, Samples.ENZ).solve();
    }

    private static List<StyledText> lettering(ViewData data, PrintSize size) {
        return Samples.onFx(
                () -> new Page(data, new ImageOptions(ImageFormat.SVG, size, Palette.COLOUR, ChartLook.FULL))
                        .record()
                        .texts());
    }

    private static ChartLook across(String min, String max) {
        return new ChartLook(
                Set.of(Part.CAPTION),
                Set.of(),
                new AxisLimits(new AxisLimits.Ends(min, max), AxisLimits.Ends.FREE, AxisLimits.Ends.FREE));
    }

    @ParameterizedTest
    @EnumSource(PlotView.class)
    void aColumnHoldsEveryLabelAtSixPointsOrMore(PlotView view) {
        Design wordy = Samples.PLASMA.withEpsZ(Material.constant(1));
        for (ViewData data :
                List.of(enz(view), PlotRequest.of(view, wordy, Samples.pins()).solve())) {
            List<StyledText> texts = lettering(data, Figures.COLUMN);

            assertThat(Legibility.faults(texts, 630, 472.5)).isEmpty();
            assertThat(texts)
                    .isNotEmpty()
                    .allMatch(text -> text.font().getSize() * 0.4 >= 6
                            && text.font().getFamily().equals("DejaVu Sans"));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 8, 10.5})
    void theAxesAreLetteredAtTheFontSize(double points) {
        Element svg = Figures.svg(
                enz(PlotView.PATTERN),
                new ImageOptions(ImageFormat.SVG, Figures.inches(4, 3, points), Palette.COLOUR, ChartLook.FULL));

        assertThat(Figures.all(svg, "text"))
                .allSatisfy(text -> assertThat(Double.parseDouble(text.getAttribute("font-size")))
                        .isBetween(6.0, points));
        assertThat(Figures.all(svg, "text"))
                .filteredOn(text -> text.getTextContent().equals("−20"))
                .singleElement()
                .satisfies(tick -> assertThat(Double.parseDouble(tick.getAttribute("font-size")))
                        .isEqualTo(points));
    }

    @Test
    void everyPngRecordsItsResolution() {
        ViewData data = enz(PlotView.POLES);
        byte[] print = Figures.write(
                data,
                new ImageOptions(
                        ImageFormat.PNG, new PrintSize(0.0889, 0.066675, 8, 600), Palette.COLOUR, ChartLook.FULL));

        assertThat(List.of(chunk(print, "IHDR", 0), chunk(print, "IHDR", 1))).containsExactly(2100, 1575);
        assertThat(List.of(chunk(print, "pHYs", 0), chunk(print, "pHYs", 1))).containsOnly(23622);
        assertThat(chunk(Figures.write(data, ImageOptions.of(300, 200, 2)), "pHYs", 0))
                .isEqualTo(7559);
    }

    private static int chunk(byte[] png, String name, int word) {
        return ByteBuffer.wrap(png).getInt(new String(png, StandardCharsets.ISO_8859_1).indexOf(name) + 4 + 4 * word);
    }

    @ParameterizedTest
    @EnumSource(names = {"MAP", "DISPERSION", "THREE_D"})
    void aSizeTooSmallIsRefusedWithTheLeastThatWillDo(PlotView view) {
        ViewData data = enz(view);
        Function<PrintSize, Throwable> refusal = size -> catchThrowable(
                () -> Figures.write(data, new ImageOptions(ImageFormat.SVG, size, Palette.COLOUR, ChartLook.FULL)));

        Throwable narrow = refusal.apply(Figures.inches(0.04, 0.03, 8));
        assertThat(narrow).isInstanceOf(IllegalArgumentException.class);
        double width = Double.parseDouble(narrow.getMessage().replaceFirst(".*a width of ([\\d.]+) in.*", "$1"));
        assertThat(refusal.apply(Figures.inches(width, 0.75 * width, 8))).isNull();
        assertThat(refusal.apply(Figures.inches(width - 0.01, 0.75 * (width - 0.01), 8)))
                .isNotNull();

        double height = Double.parseDouble(refusal.apply(Figures.inches(3.5, 0.5, 8))
                .getMessage()
                .replaceFirst(".*would do is 3.5 in by ([\\d.]+) in.*", "$1"));
        assertThat(refusal.apply(Figures.inches(3.5, height, 8))).isNull();
        assertThat(refusal.apply(Figures.inches(3.5, height - 0.01, 8))).isNotNull();
    }

    @ParameterizedTest
    @EnumSource(names = {"MAP", "DISPERSION", "FREQUENCY"})
    void theCaptionAndTheCursorCanBeLeftOut(PlotView view) {
        Predicate<Element> hasRed = svg -> Figures.all(svg, "path").stream()
                .anyMatch(path -> path.getAttribute("stroke").equals("#d1123f"));
        Element full = Figures.svg(enz(view), Palette.COLOUR, ChartLook.FULL);
        Element bare = Figures.svg(enz(view), Palette.COLOUR, ChartLook.without(Part.CAPTION, Part.CURSOR));

        assertThat(full).matches(hasRed);
        assertThat(bare).matches(hasRed.negate());
        assertThat(Figures.texts(full)).anyMatch(text -> text.contains("dipole at"));
        assertThat(Figures.texts(bare)).noneMatch(text -> text.contains("dipole at"));
    }

    @Test
    void thePapersMaterialsCanBeLeftOut() {
        assertThat(Figures.texts(Figures.svg(enz(PlotView.MAP), Palette.COLOUR, ChartLook.without(Part.LANDMARKS))))
                .contains("DBRR", "design")
                .doesNotContain("ENZ", "MNZ", "MVL", "FR-4", "wire media");
    }

    @ParameterizedTest
    @EnumSource(PlotView.class)
    void blackAndWhiteHasNoColourAndNoTwoKindsOfCurveAlike(PlotView view) throws IOException {
        ViewData data = PlotRequest.of(view, Samples.ENZ)
                .with(PatternView.LEAKY_WAVE, true)
                .with(DispersionView.OTHER_BRANCHES, true)
                .solve();
        ImageOptions options =
                new ImageOptions(ImageFormat.PNG, Figures.COLUMN, Palette.BLACK_AND_WHITE, ChartLook.FULL);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Figures.write(data, options)));

        assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .distinct())
                .allMatch(pixel -> (pixel & 0xffffff) == (pixel & 0xff) * 0x010101);
        assertThat(Samples.<List<Object>>onFx(() -> {
                    PlotChart chart = new Page(data, options).plot().chart;
                    return Stream.concat(chart.spec().curves.stream(), chart.spec().rightCurves.stream())
                            .map(Curve::role)
                            .distinct()
                            .map(chart.styles()::line)
                            .<Object>map(line -> List.of(line.dashes(), line.width()))
                            .toList();
                }))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"DISPERSION, 0.2, 1.2, 0.2, 1.2", "FREQUENCY, 5 GHz, 50GHz, 5e9, 5e10", "PATTERN, -20°, 20, -20, 20"})
    void limitsEndTheAxisAndTheCurvesAreSolvedUpToThem(
            PlotView view, String minText, String maxText, double min, double max) {
        ChartLook look = across(minText, maxText);
        PlotData data = enz(view).covering(look.limits());
        ChartSpec spec = Samples.onFx(
                () -> new Page(data, new ImageOptions(ImageFormat.SVG, Figures.COLUMN, Palette.COLOUR, look))
                        .plot()
                        .chart
                        .spec());

        assertThat(List.of(spec.across.min(), spec.across.max())).containsExactly(min, max);
        assertThat(spec.subplots.isEmpty() ? spec.curves : spec.subplots.get(1).curves)
                .isNotEmpty()
                .allSatisfy(curve -> assertThat(new double[] {curve.x(0), curve.x(curve.size() - 1)})
                        .containsExactly(new double[] {min, max}, within(1e-9 * max)));
    }

    @ParameterizedTest
    @CsvSource({
        "THREE_D, 0, 1, has no x axis",
        "MAP, 0, 1, logarithmic",
        "FREQUENCY, 19, 21, needs a unit",
        "POLES, 2, 1, must rise",
        "PATTERN, 0, 100, 90°"
    })
    void limitsThatAnAxisCannotTakeAreRefused(PlotView view, String min, String max, String reason) {
        assertThatThrownBy(() -> Figures.svg(enz(view), Palette.COLOUR, across(min, max)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @EnumSource(names = {"STUDY", "TRADE_OFF"})
    void stackedPanelsHaveThreeTicksOrMoreAtTheirUsualHeight(PlotView view) {
        PrintSize size = Figures.inches(3.5, 3.5 * view.definition().printShape(Samples.ENZ), 8);
        ImageOptions options = new ImageOptions(ImageFormat.SVG, size, Palette.COLOUR, ChartLook.FULL);
        ViewData data = enz(view);
        assertThat(Samples.<List<TickAxis>>onFx(
                        () -> new Page(data, options).plot().chart.axes()))
                .filteredOn(TickAxis::isVisible)
                .hasSize(3)
                .allMatch(axis -> axis.ticks().size() >= 3);
    }
}
