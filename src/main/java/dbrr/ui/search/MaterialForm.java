package dbrr.ui.search;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** What the designs of a search are to be made of. Each kind shows only its own fields. */
final class MaterialForm extends VBox {
    /** What can be built comes first. A note says of each model that it is one. */
    private enum Kind {
        ALL("Anything buildable", ""),
        WIRES("Layers of wires", ""),
        COVER("Dielectric covers", ""),
        PRINTED("Printed board", ""),
        OWN("My material", "The materials of the present design. The search chooses the frequency and the thickness."),
        DRUDE("Drude model (theory)", "A model, not a material that you can buy. Values above 1 have no loss."),
        IDEAL("Ideal constants (theory)", "A model, not a material that you can buy. No value has loss or dispersion.");

        private final String title;
        private final String note;

        Kind(String title, String note) {
            this.title = title;
            this.note = note;
        }
    }

    private final Map<EntryField, Set<Kind>> fields = new LinkedHashMap<>();
    private final Label note = Widgets.withId(Widgets.paragraph("", "muted"), "find-material-note");
    private final Choice<Kind> kinds;

    /** The fields of what can be built, for the dialog to lay out under the rest. */
    final StockForm stock;

    private Kind kind = Kind.ALL;
    private double collisionHz;
    private OptionalDouble stepMetres = OptionalDouble.empty();
    private OptionalDouble eps = OptionalDouble.empty();
    private OptionalDouble mu = OptionalDouble.empty();

    MaterialForm(Runnable onKindChosen) {
        getStyleClass().add("column");
        stock = new StockForm(onKindChosen);
        kinds = new Choice<>("Made of", List.of(Kind.values()), each -> each.title, chosen -> {
            show(chosen);
            onKindChosen.run();
        });
        kinds.display(kind);
        getChildren()
                .add(Widgets.captioned(
                        "Made of",
                        "Wires, covers and boards can be built as they are listed. The two models show what a metamaterial could do in theory.",
                        Widgets.withId(kinds, "find-material")));
        EntryField loss = add(
                "loss",
                "Loss, fc",
                "The collision frequency of the Drude models. Leave it empty for no loss.",
                text -> collisionHz = text.isBlank() ? 0 : Numbers.frequencyHz(text, Unit.MHZ),
                Kind.DRUDE);
        loss.display("", Unit.MHZ.symbol());
        loss.setPrompt("none");
        addFixed("eps", "εᵣ", "μᵣ", value -> eps = value);
        addFixed("mu", "μᵣ", "εᵣ", value -> mu = value);
        EntryField step = StockForm.length(
                "round",
                "Round to",
                "Every length that the search chooses is a whole multiple of this. Leave it empty for lengths that are as round as each design allows.",
                metres -> stepMetres = metres);
        step.setPrompt("automatic");
        fields.put(step, Set.of(Kind.ALL, Kind.WIRES, Kind.COVER, Kind.PRINTED));
        getChildren().add(step);
        getChildren().add(note);
        show(kind);
    }

    /** A design of new wires leads back from the models to what can be built, with the same wire. */
    void suggest(Design design) {
        if (stock.suggest(design) && kind != Kind.WIRES) {
            show(Kind.ALL);
            kinds.display(kind);
        }
    }

    private void addFixed(String id, String symbol, String other, Consumer<OptionalDouble> onEntered) {
        add(
                        id,
                        "Fixed " + symbol,
                        "Keep this " + symbol + ", and search for " + other + ". Leave it empty for any.",
                        text -> onEntered.accept(
                                text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.real(text))),
                        Kind.DRUDE,
                        Kind.IDEAL)
                .setPrompt("any");
    }

    private EntryField add(String id, String caption, String meaning, Consumer<String> onEntered, Kind... shownFor) {
        EntryField field = new EntryField("find-" + id, caption, meaning, onEntered);
        fields.put(field, Set.of(shownFor));
        getChildren().add(field);
        return field;
    }

    private void show(Kind chosen) {
        kind = chosen;
        fields.forEach((field, shownFor) -> Widgets.setShown(field, shownFor.contains(chosen)));
        boolean all = chosen == Kind.ALL;
        stock.show(all || chosen == Kind.WIRES, all || chosen == Kind.COVER, all || chosen == Kind.PRINTED);
        note.setText(chosen.note);
        Widgets.setShown(note, !chosen.note.isEmpty());
    }

    /**
     * Returns the search, or nothing if a field is marked as wrong.
     *
     * @throws InvalidInputException if the entries do not make a search
     */
    Optional<TargetSearch> commit(Design present, double frequencyHz) {
        if (!fields.keySet().stream().filter(EntryField::isVisible).allMatch(EntryField::commit)) {
            return Optional.empty();
        }
        return switch (kind) {
            case DRUDE -> Optional.of(fixed(TargetSearch.drude(collisionHz)));
            case IDEAL -> Optional.of(fixed(TargetSearch.ideal()));
            case OWN -> Optional.of(TargetSearch.inMaterialsOf(present));
            case ALL, WIRES, COVER, PRINTED ->
                stock.commit(frequencyHz)
                        .map(exact ->
                                stepMetres.isPresent() ? exact.roundedTo(stepMetres.getAsDouble()) : exact.rounded());
        };
    }

    private TargetSearch fixed(TargetSearch free) {
        TargetSearch search = eps.isPresent() ? free.withEps(eps.getAsDouble()) : free;
        return mu.isPresent() ? search.withMu(mu.getAsDouble()) : search;
    }
}
