package dbrr.ui.design;

import dbrr.io.material.MaterialText;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.Numbers;
import dbrr.ui.model.Component;
import dbrr.ui.model.Workspace;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Drags;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.ValueSlider;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Notices;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import javafx.scene.Node;
import org.apache.commons.math3.complex.Complex;

/** The fields and sliders for a slab's εr and μr. */
final class MaterialControls extends AntennaControls {
    private final Workspace workspace;
    private final Notices notices;
    private final DesignEdits edits;
    private final DesignFields fields;

    MaterialControls(Session session) {
        workspace = session.workspace();
        notices = session.notices();
        edits = new DesignEdits(session);
        fields = new DesignFields(session);
        getChildren()
                .addAll(
                        material(Component.EPS),
                        material(Component.MU),
                        new RetuningNote(session, () -> lookup(".slider").requestFocus()));
    }

    @Override
    void display() {
        fields.display();
    }

    private Node material(Component component) {
        String id = component.name().toLowerCase(Locale.ROOT);
        EntryField field = fields.entry(
                id,
                (component == Component.EPS ? "Permittivity " : "Permeability ") + component.symbol(),
                component.meaning() + " The field holds its real part at the design frequency;"
                        + " type a complex value such as 0.05-0.001j to add loss.",
                text -> enter(component, text));
        ValueSlider slider = ValueSlider.logarithmic(component.spokenName() + ", as a power of ten", 1e-6, 1e6);
        slider.setOnMoved(value -> notices.attempt(() -> tune(component, value, slider::pixelsBetween)));
        Drags.bracket(slider, workspace::beginDrag, workspace::endDrag);
        fields.onDisplay(design -> {
            field.display(realPart(component, design));
            slider.display(realPart(component, design));
        });
        slider.setUserData(id);
        return Widgets.sliderGroup(
                id, field, Widgets.explained(slider, component.meaning() + " The scale is logarithmic."));
    }

    private static double realPart(Component component, Design design) {
        return realPart(component.material(design), design.frequencyHz());
    }

    static double realPart(Material material, double hertz) {
        double value = material.valueAt(hertz).getReal();
        // A model's value is computed, and its last two digits are only the rounding of that.
        return material.isDispersive() ? ValueSlider.tidy(value, 1e-14 * Math.max(1, Math.abs(value))) : value;
    }

    /** A real number retunes the model; a complex number or a model's text, as on the command line, replaces it. */
    private void enter(Component component, String text) {
        if (text.strip().toLowerCase(Locale.ROOT).startsWith("table:")) {
            throw new InvalidInputException("To load a table, open the Material fold and choose the model Table.");
        } else if (text.contains(":")) {
            set(component, MaterialText.parse(text, component.parameter()));
            return;
        }
        Complex value = Numbers.complex(text);
        if (value.getImaginary() == 0) {
            tune(component, value.getReal(), EntryField::distance);
        } else {
            set(component, Material.constant(value));
        }
    }

    private void tune(Component component, double realPart, DoubleBinaryOperator distance) {
        Design now = workspace.design();
        Component other = component == Component.EPS ? Component.MU : Component.EPS;
        edits.retune(
                Workspace.MATERIAL,
                Map.of(component.name().toLowerCase(Locale.ROOT), realPart),
                design -> other.material(design).equals(other.material(now))
                        ? distance.applyAsDouble(realPart(component, design), realPart)
                        : 1,
                refusal -> {
                    if (!refusal.isEmpty()) {
                        throw new InvalidInputException(refusal);
                    }
                });
    }

    private void set(Component component, Material material) {
        workspace.edit(next -> component.set(next, material));
    }
}
