package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.text.Metal;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import dbrr.text.Unit;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;

/** The controls of layers of wires. */
final class WireControls extends AntennaControls {
    private static final String CONDUCTIVITY = "conductivity";

    private final Session session;
    private final DesignEdits edits;
    private final DesignFields controls;

    WireControls(Session session) {
        this.session = session;
        edits = new DesignEdits(session);
        controls = new DesignFields(session);
        EntryField spacing = following(
                "spacing",
                "Spacing",
                "The distance from layer to layer. Leave it empty for a square lattice, in which it follows the period.",
                Wires::hasOwnSpacing,
                Wires::withDefaultSpacing);
        EntryField first = following(
                "first",
                "First layer",
                "The height of the lowest layer above the ground. Leave it empty for half the spacing.",
                Wires::hasOwnFirst,
                Wires::withDefaultFirst);
        controls.onDisplay("layers", layers -> {
            Widgets.setShown(spacing, layers.value() > 1);
            first.setCaption(layers.value() > 1 ? "First layer" : "Height h");
        });
        getChildren()
                .addAll(
                        controls.withSlider(
                                "layers",
                                "Layers",
                                "The number of layers, from 1 to " + Wires.MAX_LAYERS
                                        + ". One is a Fabry–Pérot cavity. At"
                                        + " resonance, more layers act as a smaller εᵣ and give a narrower beam."),
                        controls.withSlider(
                                "period",
                                "Period a",
                                "The distance from wire to wire in a layer: at least 10 radii, and below λ₀/2."),
                        controls.withSlider(
                                "radius",
                                "Radius r",
                                "The radius of a wire, up to a tenth of the period. Wire is sold by its diameter, which is twice this."),
                        spacing,
                        first,
                        metal(),
                        conductivity());
    }

    @Override
    void display() {
        controls.display();
    }

    private static Wires wires(Design design) {
        return design.wires().orElseThrow();
    }

    /** A length that follows another while its field is empty. */
    private EntryField following(
            String name, String caption, String meaning, Predicate<Wires> isOwn, UnaryOperator<Wires> follow) {
        EntryField field = controls.entryAnsweredLater(name, caption, meaning, (text, done) -> {
            if (text.isBlank()) {
                edits.change(
                        name,
                        (design, next) -> next.wires(follow.apply(wires(design))),
                        other -> isOwn.test(wires(other)) ? 1 : 0,
                        done);
            } else {
                double metres = Numbers.lengthMetres(text, controls.lengthUnit());
                edits.set(
                        name,
                        metres,
                        other -> isOwn.test(wires(other))
                                ? EntryField.distance(DesignFields.valueIn(other, name), metres)
                                : 1,
                        done);
            }
        });
        controls.onDisplay(name, length -> {
            Unit unit = controls.lengthUnit();
            field.setPrompt(
                    "auto: " + Numbers.text(Typeset.round(length.value(), 4).doubleValue(), unit));
            if (isOwn.test(wires(session.workspace().design()))) {
                field.display(length.value(), unit);
            } else {
                field.display("", unit.symbol());
            }
        });
        return field;
    }

    private Node metal() {
        List<Double> metals = Stream.of(Metal.values()).map(Metal::conductivity).toList();
        Choice<Double> choice = new Choice<>(
                "Metal", metals, WireControls::metalName, value -> setConductivity(value, controls::finished));
        // The last conductivity that was typed stays in the list, so that the choice of a metal can be taken back.
        List<Double> offered = new ArrayList<>(metals);
        controls.onDisplay(CONDUCTIVITY, own -> {
            if (!offered.contains(own.value())) {
                offered.retainAll(metals);
                offered.add(own.value());
            }
            choice.display(List.copyOf(offered), own.value());
        });
        return Widgets.captioned(
                "Metal", "The wires' metal, which sets the efficiency and the gain.", Widgets.withId(choice, "metal"));
    }

    private static String metalName(double conductivity) {
        return Metal.of(conductivity).isPresent() ? Typeset.capitalised(Metal.describe(conductivity)) : "Other";
    }

    private Node conductivity() {
        EntryField field = controls.entryAnsweredLater(
                CONDUCTIVITY,
                "Conductivity σ",
                "The metal's conductivity: 5.8e7, 58 MS/m or copper. Leave it empty for perfect wires.",
                (text, done) -> setConductivity(
                        text.isBlank() ? Metal.PERFECT.conductivity() : Metal.parseConductivity(text), done));
        field.setPrompt("no loss");
        controls.onDisplay(
                CONDUCTIVITY,
                own -> field.display(Double.isFinite(own.value()) ? Numbers.text(own.value()) : "", "S/m"));
        return field;
    }

    private void setConductivity(double value, Consumer<String> done) {
        edits.set(CONDUCTIVITY, value, other -> wires(other).conductivity() == value ? 0 : 1, done);
    }
}
