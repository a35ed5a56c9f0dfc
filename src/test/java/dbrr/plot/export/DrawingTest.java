package dbrr.plot.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dbrr.plot.Samples;
import dbrr.plot.draw.Legibility;
import dbrr.plot.drawing.DrawingData;
import dbrr.report.workshop.SizedDesign;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.LumpedSheet;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.Wires;
import dbrr.text.stack.Board;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class DrawingTest {
    private static final ImageOptions SHEET = DrawingData.sheet(ImageFormat.SVG);

    private static final DrawingData FOUR_LAYERS =
            drawing(Design.of(Wires.of(8.65e-3, 0.25e-3, 4).withConductivity(5.8e7), 10e9)
                    .withDiameterMetres(0.2));

    private static DrawingData drawing(Design design) {
        return new DrawingData(SizedDesign.of(design, Optional.empty(), false));
    }

    @Test
    void everyDimensionIsWrittenWithItsTolerance() {
        List<String> texts = Figures.texts(Figures.svg(FOUR_LAYERS, SHEET));

        String tolerance = "(±[\\d.]+|\\+[\\d.]+/−[\\d.]+)";
        for (String dimension : List.of("Ø 200", "8.65", "Ø 0.5")) {
            assertThat(texts).anyMatch(text -> text.matches(dimension + " " + tolerance), dimension);
        }
        assertThat(texts.stream().filter(text -> text.matches(tolerance))).hasSize(2);
        assertThat(texts).contains("3 × 8.65", "4.325", "17.3, dipole", "Dipole, along y");
        assertThat(texts).anyMatch(text -> text.matches("Wire: Ø 0.5 .*, copper."));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.05", "6, 0.5"})
    void aStackListsEveryItemWithinItsSheet(int boards, double diameter) {
        List<StackItem> items = new ArrayList<>();
        for (int i = 0; i < boards; i++) {
            items.add(Layer.air(5.5e-3));
            items.add(i % 2 == 0 ? PrintedSheet.patches(3.2e-3, 0.6e-3) : LumpedSheet.of(2, 5e-9, 1e-15));
            items.add(Layer.of(0.305e-3, Board.COMMON.get(1).eps()));
        }
        DrawingData data = drawing(Design.of(Stack.of(items), 28e9).withDiameterMetres(diameter));

        List<String> texts = Figures.texts(Figures.svg(data, SHEET));
        assertThat(texts.stream().filter(text -> text.startsWith("RO4003C: thickness 0.305")))
                .hasSize(boards);
        assertThat(texts).anyMatch(text -> text.startsWith("gap 0.6"));
        assertThat(faults(data)).isEmpty();
    }

    @Test
    void scaleIsTrueOnPaper() {
        Element svg = Figures.svg(FOUR_LAYERS, SHEET);
        double millimetresPerUnit =
                297 / Double.parseDouble(svg.getAttribute("viewBox").split(" ", -1)[2]);

        // Only the rim has so many points.
        var rim = Figures.all(svg, "path").stream()
                .map(Figures::points)
                .filter(points -> points.size() > 50)
                .flatMap(List::stream)
                .mapToDouble(point -> point.getX() * millimetresPerUnit)
                .summaryStatistics();
        assertThat(Figures.texts(svg)).contains("Top view, 1 : 2");
        assertThat(rim.getMax() - rim.getMin()).isCloseTo(100, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 10e9, 0.4, 0.5",
        "1, 300e9, 900, 1",
        "4, 10e9, 6, 0.01",
        "7, 10e9, 12, 0.5",
        "8, 2.4e9, 12, 1",
        "40, 10e9, 1.5, 0.5",
        "40, 100e6, 150, 0.9",
        "40, 30e12, 150, 0.3"
    })
    void labelsStayApartAndOnTheSheet(int layers, double hertz, double wavelengths, double sourceHeight) {
        Design design = Design.of(Wires.of(6e7 / hertz, 2.5e6 / hertz, layers).tunedTo(hertz), hertz)
                .withSourceHeight(sourceHeight);

        assertThat(faults(drawing(design.withDiameterMetres(wavelengths * design.wavelengthMetres()))))
                .isEmpty();
    }

    private static List<String> faults(DrawingData data) {
        Samples.startJavaFx();
        FutureTask<List<String>> faults = new FutureTask<>(() -> Legibility.faults(
                new Page(data, SHEET).record().texts(),
                SHEET.size().layoutWidth(),
                SHEET.size().layoutHeight()));
        Platform.runLater(faults);
        return PlotImage.await(faults);
    }
}
