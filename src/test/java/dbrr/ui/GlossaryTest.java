package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Examples;
import dbrr.plot.PlotView;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.field.FieldView;
import dbrr.plot.map.Landmark;
import dbrr.plot.map.MapView;
import dbrr.plot.view.PoleWords;
import dbrr.plot.view.Setting;
import dbrr.report.FigureOfMerit;
import dbrr.report.kind.DesignProperty;
import dbrr.solver.mode.PoleKind;
import dbrr.text.material.MaterialModel;
import dbrr.text.material.MaterialModels;
import dbrr.ui.learn.Glossary;
import dbrr.ui.learn.TourStep;
import dbrr.ui.model.ViewSettings;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the glossary against the tables from which the window takes its words. */
class GlossaryTest {
    @Test
    void everyFigureAndPartOfADesignIsDefined() {
        assertDefined(Stream.of(FigureOfMerit.values()).map(FigureOfMerit::title));
        assertDefined(Examples.all().stream()
                .flatMap(example -> DesignProperty.of(example.project().design()).stream())
                .map(property -> property.title().replaceFirst(" \\d+$", "")));
        assertDefined(MaterialModels.ALL.stream().map(MaterialModel::title));
        assertDefined(MaterialModels.ALL.stream()
                .filter(model -> !model.equals(MaterialModels.CONSTANT))
                .flatMap(model -> model.parameters().stream())
                .map(parameter -> parameter.symbolIn("ε")));
    }

    @Test
    void theUnitsOfRatiosAreDefined() {
        assertDefined(Stream.of("dB", "dBi", "ppm"));
    }

    @Test
    void everyTabChoiceAndMarkIsDefined() {
        assertDefined(ViewSettings.TABS.stream().map(PlotView::definition).map(view -> view.heading()));
        assertDefined(Stream.of(ViewSettings.Page.values())
                .filter(page -> page != ViewSettings.Page.CLOSED)
                .map(Enum::name));
        assertDefined(
                Stream.of(MapView.LAYER, FieldView.PLANE, FieldView.DISPLAY).flatMap(GlossaryTest::labels));
        assertDefined(Stream.of(PoleKind.values()).map(PoleWords::name));
        assertDefined(Stream.of(Landmark.values()).map(Landmark::label));
        assertDefined(Stream.of(ImageFormat.values()).map(Enum::name));
    }

    @Test
    void everyTermThatTheTourBringsInIsDefined() {
        List<String> terms = Stream.of(TourStep.values())
                .flatMap(step -> Pattern.compile("\\*(.+?)\\*")
                        .matcher(step.lesson().text())
                        .results())
                .map(match -> match.group(1))
                .toList();
        assertThat(terms).doesNotHaveDuplicates().contains("DBRR", "ENZ", "trade-off", "leaky wave");
        assertDefined(terms.stream());
    }

    private static <T> Stream<String> labels(Setting.Choice<T> choice) {
        return choice.values().stream().map(value -> choice.item(value).label());
    }

    private static void assertDefined(Stream<String> words) {
        List<String> defined = Glossary.entries().stream()
                .flatMap(entry -> names(entry.terms()))
                .toList();
        assertThat(words.flatMap(GlossaryTest::names))
                .isNotEmpty()
                .filteredOn(word -> !defined.contains(word))
                .as("words that the glossary lacks")
                .isEmpty();
    }

    private static Stream<String> names(String terms) {
        return Stream.of(terms.toLowerCase(Locale.ROOT).split(", "));
    }
}
