package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.text.ParameterText;
import dbrr.text.Unit;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Drags;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.ValueSlider;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;

/** Makes the design panel's fields and sliders, most of them by a parameter's name, and keeps them showing the design. */
final class DesignFields {
    /** Enough positions for every pixel of a slider to be another length. */
    private static final int POSITIONS = 500;

    private final Session session;
    private final DesignEdits edits;
    private final List<Consumer<Design>> displays = new ArrayList<>();

    DesignFields(Session session) {
        this.session = session;
        edits = new DesignEdits(session);
    }

    private Design design() {
        return session.workspace().design();
    }

    /** Shows the design in every control whose parameter it has. */
    void display() {
        displays.forEach(display -> display.accept(design()));
    }

    /** Adds what a control does to show a design. */
    void onDisplay(Consumer<Design> display) {
        displays.add(display);
    }

    /** The fields of a stack serve whichever item is selected, so their ids leave out its number. */
    private static String idOf(String name) {
        return name.replaceFirst("^\\d+\\.", "item-").replace('.', '-');
    }

    /** Adds something to do whenever a parameter is shown. */
    void onDisplay(String name, Consumer<DesignParameter> display) {
        displays.add(design -> design.findParameter(name).ifPresent(display));
    }

    /** All the lengths share the unit of the wavelength's tenth, so that a bare number means the same in each field. */
    Unit lengthUnit() {
        return Unit.forLength(design().wavelengthMetres() / 10);
    }

    /** Returns a field with the parameter's name as its id. */
    EntryField field(String name, String caption, String meaning) {
        EntryField field = entryAnsweredLater(name, caption, meaning, (text, done) -> {
            double value = ParameterText.parse(design().parameter(name), text, lengthUnit());
            edits.set(name, value, other -> EntryField.distance(valueIn(other, name), value), done);
        });
        onDisplay(
                name,
                parameter -> ParameterText.unitOf(parameter, lengthUnit())
                        .ifPresentOrElse(
                                unit -> field.display(parameter.value(), unit),
                                () -> field.display(ValueSlider.tidy(
                                        parameter.value(), 1e-14 * Math.abs(parameter.value()) + Double.MIN_NORMAL))));
        return field;
    }

    /** Returns a field whose entry is judged at once. It shows the design again even if the entry changed nothing. */
    EntryField entry(String id, String caption, String meaning, Consumer<String> onEntered) {
        return new EntryField(id, caption, meaning, onEntered.andThen(text -> display()));
    }

    /** Sets a number that has been typed into such a field. */
    void adjust(String setting, ToDoubleFunction<Design> read, double typed, Runnable edit) {
        session.workspace()
                .adjust(setting, project -> EntryField.distance(read.applyAsDouble(project.design()), typed), edit);
    }

    /** Returns a field that reads and shows its value in a way of its own, and whose entry may take a solve. */
    EntryField entryAnsweredLater(
            String name, String caption, String meaning, BiConsumer<String, Consumer<String>> onEntered) {
        return EntryField.answeredLater(idOf(name), caption, meaning, onEntered, this::display);
    }

    /** Returns a field over a slider. The design must have the parameter now, since the slider takes its range. */
    Node withSlider(String name, String caption, String meaning) {
        DesignParameter first = design().parameter(name);
        boolean isLength = first.unit() == DesignParameter.Unit.METRES;
        boolean isCount = first.unit() == DesignParameter.Unit.COUNT;
        // A length's scale is in wavelengths, so that it serves at every frequency.
        DoubleUnaryOperator onScale = value -> isLength ? value / design().wavelengthMetres() : value;
        String spoken = first.title() + (isLength ? " in wavelengths" : "");
        double from = onScale.applyAsDouble(first.from());
        double to = onScale.applyAsDouble(first.to());
        ValueSlider slider = first.isLogarithmic()
                ? ValueSlider.logarithmic(spoken + ", as a power of ten", from, to)
                : ValueSlider.linear(spoken, from, to);
        if (isCount) {
            slider.setBlockIncrement(1);
        }
        slider.setOnMoved(position -> {
            double exact = position / onScale.applyAsDouble(1);
            double tidy =
                    isCount ? Math.round(position) : isLength ? ValueSlider.tidy(exact, exact / POSITIONS) : position;
            // A logarithmic range may end on a limit, which rounding must not pass.
            double value = design().findParameter(name)
                    .filter(DesignParameter::isLogarithmic)
                    .map(now -> Math.max(now.from(), Math.min(now.to(), tidy)))
                    .orElse(tidy);
            edits.set(
                    name,
                    value,
                    other -> isCount
                            ? EntryField.distance(valueIn(other, name), value)
                            : slider.pixelsBetween(onScale.applyAsDouble(valueIn(other, name)), position),
                    this::finished);
        });
        Drags.bracket(
                slider,
                () -> session.edits().afterwards(session.workspace()::beginDrag),
                () -> session.edits().afterwards(session.workspace()::endDrag));
        onDisplay(name, parameter -> {
            // With later moves still to come, this would pull the thumb back.
            if (!session.edits().isSetting(name)) {
                double position = onScale.applyAsDouble(parameter.value());
                // A linear range may be centred on the value, and must not move under the thumb.
                if (!session.workspace().draggingProperty().get()
                        && (parameter.isLogarithmic() || position < slider.getMin() || position > slider.getMax())) {
                    slider.setRange(onScale.applyAsDouble(parameter.from()), onScale.applyAsDouble(parameter.to()));
                }
                slider.display(position);
            }
        });
        slider.setUserData(name);
        return Widgets.sliderGroup(idOf(name), field(name, caption, meaning), Widgets.explained(slider, meaning));
    }

    /** Returns the parameter's value in a design, or NaN if it has no such parameter. */
    static double valueIn(Design design, String name) {
        return design.findParameter(name).map(DesignParameter::value).orElse(Double.NaN);
    }

    /** Ends an edit by a control that has no field to show a refusal in. */
    void finished(String refusal) {
        session.notices().refuseIfAny(refusal);
        if (!session.workspace().draggingProperty().get()) {
            display();
        }
    }
}
