package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.ui.model.Workspace;
import dbrr.ui.results.Results;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Drags;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.ValueSlider;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Notices;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import javafx.scene.Node;

/** Makes the controls for a slab's thickness, as h/λ₁ and as a length. */
final class ThicknessControls {
    private static final String THICKNESS_RATIO = "The thickness in wavelengths of the slab's material, λ₁ = λ₀ / n."
            + " A high-impedance slab resonates at 1/2, and a low-impedance one at 1/4.";

    private final Workspace workspace;
    private final Notices notices;
    private final DesignFields fields;

    ThicknessControls(Session session, DesignFields fields) {
        workspace = session.workspace();
        notices = session.notices();
        this.fields = fields;
    }

    Node ratio(Results results) {
        EntryField field = fields.entry(
                "ratio",
                "Thickness h/λ₁",
                THICKNESS_RATIO,
                text -> setThicknessRatio(Numbers.real(text), EntryField::distance));
        field.setPrompt("none: εᵣ μᵣ ≤ 0");
        ValueSlider slider = ValueSlider.linear("Thickness in wavelengths", 0.3, 0.7);
        slider.setOnMoved(value -> notices.attempt(() -> setThicknessRatio(value, slider::pixelsBetween)));
        Drags.bracket(slider, results::beginAxisDrag, workspace::endDrag);
        slider.setUserData("h-over-lambda1");
        Node group = Widgets.sliderGroup("ratio", field, Widgets.explained(slider, THICKNESS_RATIO));
        results.watch(frame -> frame.sweep()
                .filter(sweep -> !sweep.isOverFrequency())
                .ifPresent(sweep -> {
                    slider.setRange(sweep.from(), sweep.to());
                    workspace.design().hOverLambda1().ifPresent(slider::display);
                }));
        fields.onDisplay(design -> {
            OptionalDouble ratio = design.hOverLambda1();
            group.setDisable(ratio.isEmpty());
            ratio.ifPresentOrElse(field::display, () -> field.display(""));
            ratio.ifPresent(slider::display);
        });
        return group;
    }

    private void setThicknessRatio(double ratio, DoubleBinaryOperator distance) {
        workspace.adjust(
                Workspace.THICKNESS,
                project ->
                        distance.applyAsDouble(project.design().hOverLambda1().orElse(Double.NaN), ratio),
                () -> workspace.override(design -> design.withHOverLambda1(ratio)));
    }

    Node length() {
        EntryField field = fields.entry(
                "thickness", "Thickness h", "The slab's thickness. Any unit may be typed: 1.5 mm, 60 mil.", text -> {
                    double metres = Numbers.lengthMetres(
                            text, Unit.forLength(workspace.design().thicknessMetres()));
                    fields.adjust(
                            Workspace.THICKNESS,
                            Design::thicknessMetres,
                            metres,
                            () -> workspace.override(design -> design.withThicknessMetres(metres)));
                });
        fields.onDisplay(design -> field.display(design.thicknessMetres(), Unit.forLength(design.thicknessMetres())));
        return field;
    }
}
