package dbrr.ui.study;

import dbrr.plot.PlotView;
import dbrr.plot.study.StudyData;
import dbrr.plot.study.StudyView;
import dbrr.report.PlottedFigure;
import dbrr.report.study.Study;
import dbrr.report.study.StudyRange;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.text.Numbers;
import dbrr.text.ParameterText;
import dbrr.text.Typeset;
import dbrr.text.Unit;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.results.Slot;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ToggleButton;

/** The controls of a study: the parameter, the figures, and a range that is folded away until it is wanted. */
final class ParameterTools {
    private final Session session;
    private final Property<Optional<String>> parameter;
    private final Property<Optional<StudyRange.Ends>> ends;
    private final Property<Optional<Boolean>> logarithmic;
    private final Property<List<PlottedFigure>> figures;
    private final Choice<String> parameters;
    private final FigureMenu figureMenu;
    private final EntryField from =
            end("study-from", "From", (range, value) -> new StudyRange(value, range.to(), range.logarithmic()));
    private final EntryField to =
            end("study-to", "to", (range, value) -> new StudyRange(range.from(), value, range.logarithmic()));
    private final CheckBox log = Widgets.withId(new CheckBox("Logarithmic"), "study-log");
    private final CheckBox stay = Widgets.withId(new CheckBox("Stay on resonance"), "study-stay");
    private List<String> titles = List.of();

    private Optional<StudyData> shown = Optional.empty();

    ParameterTools(Session session) {
        this.session = session;
        ViewSettings settings = session.settings();
        parameter = settings.property(StudyView.PARAMETER);
        ends = settings.property(StudyView.ENDS);
        logarithmic = settings.property(StudyView.LOGARITHMIC);
        figures = settings.property(StudyView.FIGURES);

        parameters = new Choice<>(
                "Parameter to vary", List.of(), this::title, name -> StudySettings.vary(settings, Optional.of(name)));
        figureMenu = new FigureMenu(PlottedFigure.ALL, StudyView.MAX_FIGURES, figures::setValue);
        log.setOnAction(event -> {
            session.notices()
                    .attempt(() -> shown.ifPresent(data -> {
                        StudyRange range = data.study().range().withLogarithmic(log.isSelected());
                        setRange(data, range);
                    }));
            log.setSelected(logarithmic.getValue().orElse(!log.isSelected()));
        });
        stay.setOnAction(event -> new DesignEdits(session).setStayOnResonance(stay.isSelected(), refusal -> {
            session.notices().refuseIfAny(refusal);
            display();
        }));
        session.workspace().watch(project -> display());
        parameter.subscribe(this::display);
        figures.subscribe(this::display);
        session.results()
                .watch(frame -> frame.get(Slot.of(PlotView.STUDY))
                        .flatMap(Outcome::value)
                        .ifPresent(data -> displayRange((StudyData) data)));
    }

    List<Node> nodes() {
        ToggleButton unfold = Widgets.withId(new ToggleButton("Range"), "study-range");
        Widgets.explained(
                unfold, "Show the ends and the scale of the range, and whether the study stays on resonance.");
        Button reset = Widgets.button(
                "Reset",
                "Go back to the parameter's own range.",
                () -> StudySettings.vary(session.settings(), parameter.getValue()));
        Widgets.explained(parameters, "The parameter on the horizontal axis. Drag the cursor in the plot to set it.");
        Widgets.explained(log, Study.LOG_HELP);
        Widgets.explained(
                stay,
                "This is the same check box as in the design panel. While it is ticked, every point is tuned to its first resonance.");
        return List.of(
                Widgets.withId(figureMenu, "study-figures"),
                Widgets.row(Widgets.label("Vary"), Widgets.withId(parameters, "study-parameter"), unfold),
                Widgets.shownWhen(
                        Widgets.row(from, to, Widgets.withId(reset, "study-reset")), unfold.selectedProperty()),
                Widgets.shownWhen(Widgets.row(log, stay), unfold.selectedProperty()));
    }

    private Design design() {
        return session.workspace().design();
    }

    private String title(String name) {
        return design().findParameter(name).map(Study::title).orElse(name);
    }

    private void display() {
        List<DesignParameter> all = design().parameters();
        DesignParameter varied = StudyView.parameter(
                design(),
                parameter.getValue().filter(name -> design().findParameter(name).isPresent()));
        List<String> now = all.stream().map(DesignParameter::title).toList();
        if (!now.equals(titles)) {
            // Two kinds may give one name different titles, which the list would not notice.
            titles = now;
            parameters.display(List.of(), "");
        }
        parameters.display(all.stream().map(DesignParameter::name).toList(), varied.name());
        figureMenu.display(StudyView.figures(design(), varied, figures.getValue()));
        stay.setSelected(session.workspace().project().stayOnResonance() && !varied.isTuned());
        stay.setDisable(varied.isTuned());
    }

    private void displayRange(StudyData data) {
        StudyRange range = data.study().range();
        boolean isNew = shown.filter(
                        old -> old.study().range().equals(range) && old.unit().equals(data.unit()))
                .isEmpty();
        shown = Optional.of(data);
        if (isNew) {
            displayEnds(data, range);
        }
    }

    private void displayEnds(StudyData data, StudyRange range) {
        Map.of(from, range.from(), to, range.to())
                .forEach((field, value) -> field.display(
                        Numbers.text(Typeset.round(data.unit().number(value), 6).doubleValue()),
                        data.unit().symbol()));
        log.setSelected(range.logarithmic());
    }

    private EntryField end(String id, String caption, BiFunction<StudyRange, Double, StudyRange> change) {
        return new EntryField(
                id,
                caption,
                "An end of the range over which the parameter varies.",
                text -> shown.ifPresent(data -> {
                    String withUnit = Numbers.hasUnit(text)
                            ? text
                            : text + " " + data.unit().symbol();
                    double value = ParameterText.parse(data.study().parameter(), withUnit.strip(), Unit.M);
                    StudyRange range = change.apply(data.study().range(), value);
                    setRange(data, range);
                    displayEnds(data, range);
                }));
    }

    private void setRange(StudyData data, StudyRange range) {
        DesignParameter varied = data.study().parameter();
        // The scale goes last, since only the new ends are sure to suit it.
        logarithmic.setValue(Optional.empty());
        parameter.setValue(Optional.of(varied.name()));
        ends.setValue(Optional.of(StudyRange.Ends.of(varied, range.from(), range.to())));
        logarithmic.setValue(Optional.of(range.logarithmic()));
    }
}
