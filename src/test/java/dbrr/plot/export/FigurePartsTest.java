package dbrr.plot.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dbrr.io.project.Examples;
import dbrr.plot.PlotRequest;
import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Subplot;
import dbrr.plot.curve.Curve;
import dbrr.plot.field.FieldDisplay;
import dbrr.plot.field.FieldView;
import dbrr.plot.map.Landmark;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.radiation.Target;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A figure's legend and its marks agree, and what a journal would not print can be left out. */
class FigurePartsTest {
    private static final String FIRST_PIN = "#00875f";

    private static ViewData pinned(PlotView view, Design design, Design pin) {
        return PlotRequest.of(view, design, List.of(PinnedDesign.of("Design A", pin)))
                .solve();
    }

    @Test
    void aPinWithNoPlaceIsExplainedAndHasNoKey() {
        Design grid = Examples.named("wire-grid").project().design();
        List<String> texts =
                Figures.texts(Figures.svg(pinned(PlotView.MAP, Samples.ENZ, grid), Palette.COLOUR, ChartLook.FULL));

        assertThat(texts).doesNotContain("Design A");
        assertThat(String.join(" ", texts)).contains("Not on the map: Design A (one grid is not a material).");
    }

    @ParameterizedTest
    @EnumSource(names = {"ENZ", "MNZ"})
    void aPinLiesOverThePathAndTheMarkedMaterial(Landmark landmark) {
        Design pin = Design.of(landmark.point().eps(), landmark.point().mu());
        List<Element> paths = Figures.all(
                Figures.svg(pinned(PlotView.MAP, Samples.PLASMA, pin), Palette.COLOUR, ChartLook.without(Part.CURSOR)),
                "path");
        // The legend, with its own square, is above the map.
        Element square = paths.stream()
                .filter(path -> path.getAttribute("fill").equals(FIRST_PIN))
                .reduce((a, b) -> centre(b).getY() >= centre(a).getY() ? b : a)
                .orElseThrow();

        assertThat(paths.subList(paths.indexOf(square) + 1, paths.size()))
                .noneMatch(path -> Figures.points(path).size() > 1 && passes(Figures.points(path), centre(square)));
    }

    private static Point2D centre(Element square) {
        return Figures.points(square).get(0).midpoint(Figures.points(square).get(2));
    }

    /** Whether a line comes within a few points of a place. */
    private static boolean passes(List<Point2D> line, Point2D place) {
        for (int i = 1; i < line.size(); i++) {
            Point2D from = line.get(i - 1);
            Point2D to = line.get(i);
            if (Line2D.ptSegDist(from.getX(), from.getY(), to.getX(), to.getY(), place.getX(), place.getY()) < 2) {
                return true;
            }
        }
        return false;
    }

    @ParameterizedTest
    @EnumSource(names = {"PATTERN", "FREQUENCY"})
    void theNotesAndTheInfiniteCurvesCanBeLeftOut(PlotView view) {
        ViewData data =
                PlotRequest.of(view, Samples.ENZ.withDiameterMetres(0.06)).solve();
        Element full = Figures.svg(data, Palette.COLOUR, ChartLook.FULL);
        Element bare = Figures.svg(data, Palette.COLOUR, ChartLook.without(Part.CAPTION, Part.NOTES, Part.INFINITE));

        assertThat(String.join(" ", Figures.texts(full))).contains("An estimate for", "infinite");
        assertThat(String.join(" ", Figures.texts(bare))).doesNotContain("estimate", "infinite");
        assertThat(curves(bare)).isEqualTo(curves(full) - 2);
    }

    private static ChartLook withoutCurves(String... ids) {
        return new ChartLook(Set.of(), Set.of(ids), AxisLimits.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "DISPERSION, alpha-te, α TE, 1",
        "DISPERSION, enhancement, Eₚ, 1",
        "PATTERN, h-plane, H plane, 1",
        "FREQUENCY, power, dB), 1",
        "DIAMETER, area-limit, 4π, 0"
    })
    void aCurveIsLeftOutWithItsKeyOrItsAxis(PlotView view, String id, String words, int longCurves) {
        ViewData data = PlotRequest.of(view, Samples.ENZ).solve();
        Element full = Figures.svg(data, Palette.COLOUR, ChartLook.FULL);
        Element less = Figures.svg(data, Palette.COLOUR, withoutCurves(id));

        assertThat(String.join(" ", Figures.texts(full))).contains(words);
        assertThat(String.join(" ", Figures.texts(less))).doesNotContain(words);

        assertThat(curves(full) - curves(less)).isGreaterThanOrEqualTo(longCurves);
    }

    @ParameterizedTest
    @EnumSource(names = {"PATTERN", "FREQUENCY"})
    void withoutTheDesignOnlyThePinsAreDrawnAndNamed(PlotView view) {
        Element svg =
                Figures.svg(pinned(view, Samples.ENZ, Samples.PLASMA), Palette.COLOUR, ChartLook.without(Part.DESIGN));

        assertThat(String.join(" ", Figures.texts(svg)))
                .contains("Design A")
                .doesNotContain("design", "Beamwidth", "band", "0.0506");
        assertThat(curves(svg)).isEqualTo(2);
        assertThatThrownBy(() -> Figures.svg(
                        PlotRequest.of(view, Samples.ENZ).solve(), Palette.COLOUR, ChartLook.without(Part.DESIGN)))
                .hasMessageContaining("nothing to draw");
    }

    @ParameterizedTest
    @EnumSource(names = {"DIAMETER", "FREQUENCY"})
    void aTargetThatIsLeftOutHasNoKeyAndDoesNotStretchTheAxis(PlotView view) {
        Element none = Figures.svg(PlotRequest.of(view, Samples.ENZ).solve(), Palette.COLOUR, ChartLook.FULL);
        Element left = Figures.svg(
                aimed(view, Samples.ENZ, Target.of(20e9, 40)),
                Palette.COLOUR,
                ChartLook.without(Part.TARGET, Part.NOTES));

        assertThat(Figures.texts(left)).noneMatch(text -> text.startsWith("target") || text.equals("40"));
        assertThat(curves(left)).isEqualTo(curves(none));
    }

    @Test
    void aWrongNameForACurveListsTheRightOnes() {
        ViewData data = pinned(PlotView.FREQUENCY, Samples.ENZ, Samples.PLASMA);

        assertThatThrownBy(() -> Figures.svg(data, Palette.COLOUR, withoutCurves("e-plane")))
                .hasMessageContainingAll("e-plane", "power, directivity, band, pin-1");
    }

    private static long curves(Element svg) {
        return Figures.all(svg, "path").stream()
                .filter(path -> path.getAttribute("fill").equals("none")
                        && Figures.points(path).size() > 8)
                .count();
    }

    @Test
    void hollowMarkersHaveAKeyWhereTheyAreDrawn() {
        ViewData data = pinned(PlotView.PATTERN, Samples.ENZ, Samples.PLASMA);

        assertThat(Figures.texts(Figures.svg(data, Palette.BLACK_AND_WHITE, ChartLook.FULL)))
                .anyMatch(text -> text.startsWith("hollow: "));
        assertThat(Figures.texts(Figures.svg(data, Palette.COLOUR, ChartLook.FULL)))
                .noneMatch(text -> text.startsWith("hollow"));
    }

    private static ViewData aimed(PlotView view, Design design, Target target) {
        return PlotRequest.of(view, design)
                .with(SharedSettings.TARGET, Optional.of(target))
                .solve();
    }

    private static ChartSpec spec(ViewData data) {
        return Samples.onFx(() -> data.newPlot().chart.spec());
    }

    @Test
    void theSizePlotTakesInATargetAndGivesItsFrequencyIfThatIsAnother() {
        ViewData high = aimed(PlotView.DIAMETER, Samples.ENZ, Target.of(20e9, 35));
        ViewData other = aimed(PlotView.DIAMETER, Samples.ENZ, Target.of(10e9, 20));

        assertThat(spec(high).up.max()).isGreaterThan(35);
        assertThat(Figures.texts(Figures.svg(high, Palette.COLOUR, ChartLook.FULL)))
                .anyMatch(text -> text.matches("target 35.dBi"));
        assertThat(spec(other).legend).anyMatch(key -> key.text().matches("target 20.dBi at 10.GHz"));
    }

    @Test
    void aDiscsNullDoesNotFlattenTheFrequencyPlot() {
        Design disc = Design.of(0.119422, 1).toBuilder()
                .eps(DrudeMaterial.of(9.383913e9))
                .frequencyHz(10e9)
                .thicknessMetres(0.0397998)
                .diameterMetres(0.18)
                .build();
        ChartSpec spec = spec(aimed(PlotView.FREQUENCY, disc, Target.of(10e9, 20)));

        Subplot directivity = spec.subplots.get(1);
        assertThat(directivity.curves.stream()
                        .flatMapToDouble(Curve::values)
                        .min()
                        .orElseThrow())
                .isLessThan(-10);
        assertThat(directivity.up.min()).isBetween(-2.5, 5.0);
        assertThat(directivity.up.max()).isBetween(21.0, 25.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"MAP", "PATTERN", "FREQUENCY"})
    void aFigureWithoutItsPinsIsThatOfADesignWithNone(PlotView view) {
        ViewData data = pinned(view, Samples.ENZ, Samples.PLASMA);
        Element none = Figures.svg(PlotRequest.of(view, Samples.ENZ).solve(), Palette.BLACK_AND_WHITE, ChartLook.FULL);

        assertThat(Figures.svg(data, Palette.BLACK_AND_WHITE, ChartLook.FULL).isEqualNode(none))
                .isFalse();
        assertThat(Figures.svg(data, Palette.BLACK_AND_WHITE, ChartLook.without(Part.PINS))
                        .isEqualNode(none))
                .isTrue();
    }

    @Test
    void inBlackAndWhiteNoTwoKeysOfTheFrequencyPlotDifferOnlyInWidth() {
        // A plasma has no entry for a passive band, so the small figure's key has room for all three lines.
        Design plasma = Samples.ENZ.withEps(DrudeMaterial.of(19.49e9)).withDiameterMetres(0.2);
        ViewData data = aimed(PlotView.FREQUENCY, plasma, Target.of(20e9, 20));
        Element svg = Figures.svg(data, Palette.BLACK_AND_WHITE, ChartLook.FULL);
        List<String> keys = Figures.all(svg, "text").stream()
                .filter(text -> text.getTextContent().matches("this design|infinite|target.*"))
                .map(FigurePartsTest::elementBefore)
                .map(key -> key.getAttribute("stroke") + key.getAttribute("stroke-dasharray") + " "
                        + Figures.points(key).size())
                .toList();

        assertThat(keys).hasSize(3).doesNotHaveDuplicates();
    }

    private static Element elementBefore(Node node) {
        return node.getPreviousSibling() instanceof Element element
                ? element
                : elementBefore(node.getPreviousSibling());
    }

    @Test
    void theFrequencyPlotWarnsOfAConstantBelowOneAlongZAlone() {
        Design uniaxial =
                Design.of(4, 1).toBuilder().epsZ(Design.of(0.1, 1).eps()).build();

        assertThat(spec(aimed(PlotView.FREQUENCY, uniaxial, Target.of(20e9, 10))).note)
                .contains("passive material");
    }

    @Test
    void aPinAlongTheApertureHasItsShapeAsWellAsItsColour() {
        ViewData data = PlotRequest.of(
                        PlotView.FIELD, Samples.ENZ, List.of(PinnedDesign.of("Design A", Samples.PLASMA)))
                .with(FieldView.DISPLAY, FieldDisplay.APERTURE)
                .solve();
        assertThat(Figures.all(Figures.svg(data, Palette.COLOUR, ChartLook.FULL), "path"))
                .filteredOn(path -> path.getAttribute("fill").equals(FIRST_PIN))
                .hasSizeGreaterThan(2);
    }
}
