package dbrr.ui.importing;

import atlantafx.base.theme.Styles;
import dbrr.io.table.scattering.Sample;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.ui.widget.Widgets;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** The fields that describe how a sample was placed between the two ports. The plots follow each keystroke. */
final class SampleFields extends FlowPane {
    private final Runnable onChange;
    private final TextField thickness;
    private final TextField guideWidth;
    private final TextField offset1;
    private final TextField offset2;
    private final TextField branch;
    private final BooleanProperty renormalised = new SimpleBooleanProperty();
    private final BooleanProperty nonMagnetic = new SimpleBooleanProperty();

    SampleFields(Runnable onChange) {
        this.onChange = onChange;
        setId("import-sample");
        thickness = field(
                "thickness",
                "Thickness",
                "",
                "mm",
                "The thickness of the sample or unit cell, in the direction of the wave.");
        guideWidth = field(
                "guide-width",
                "Guide width",
                "TEM",
                "mm",
                "The width of a rectangular waveguide's broad wall. Leave it empty for a TEM line or free space.");
        offset1 = field("offset-1", "Offset 1", "0", "mm", "The length of empty line from port 1 to the sample.");
        offset2 = field("offset-2", "Offset 2", "0", "mm", "The length of empty line from the sample to port 2.");
        branch = field(
                "branch",
                "Branch",
                "0",
                "",
                "The number of whole turns of phase through the sample at the lowest frequency. It is 0 if the sample is thinner than half a"
                        + " wavelength in the material.");
        option(
                "renormalised",
                "Renormalised",
                "Tick this if a simulator renormalised the S-parameters to the file's resistance, or to 50 Ω, as CST does by"
                        + " default. Leave it off for a measurement.",
                renormalised);
        option(
                "non-magnetic",
                "Non-magnetic",
                "Takes μ as 1. This gives a dielectric a much steadier ε, above all where it is"
                        + " a whole number of half waves thick.",
                nonMagnetic);
    }

    private void option(String id, String text, String meaning, BooleanProperty setting) {
        setting.addListener((property, before, now) -> onChange.run());
        getChildren().add(Widgets.withId(Widgets.checkBox(text, meaning, setting), "import-" + id));
    }

    private TextField field(String id, String caption, String prompt, String unit, String meaning) {
        TextField field = Widgets.withId(new TextField(), "import-" + id);
        field.setPromptText(prompt);
        field.setPrefColumnCount(4);
        field.textProperty().addListener((property, before, now) -> onChange.run());
        HBox row = Widgets.captioned(caption, meaning, field);
        if (!unit.isEmpty()) {
            row.getChildren().add(Widgets.label(unit, "unit"));
        }
        getChildren().add(row);
        return field;
    }

    boolean lacksThickness() {
        return thickness.getText().isBlank();
    }

    void focus() {
        thickness.requestFocus();
    }

    /** Refuses, and marks the field, if an entry is bad. */
    Sample sample() {
        return new Sample(
                read(thickness, SampleFields::metres),
                read(guideWidth, SampleFields::metres),
                read(offset1, SampleFields::metres),
                read(offset2, SampleFields::metres),
                read(branch, text -> text.isBlank() ? 0 : Sample.parseBranch(text)),
                renormalised.get(),
                nonMagnetic.get());
    }

    private static double metres(String text) {
        return text.isBlank() ? 0 : Numbers.lengthMetres(text, Unit.MM);
    }

    private static <T> T read(TextField field, Function<String, T> parser) {
        field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        try {
            return parser.apply(field.getText());
        } catch (InvalidInputException e) {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, !field.getText().isBlank());
            throw new InvalidInputException(field.getAccessibleText() + ": " + Messages.of(e), e);
        }
    }
}
