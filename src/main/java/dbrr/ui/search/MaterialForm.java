package dbrr.ui.search;

import dbrr.solver.Design;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Metal;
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
    private enum Kind {
        DRUDE("Real materials (Drude)"),
        WIRES("Layers of wires"),
        OWN("My material"),
        IDEAL("Ideal constants");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    private record Stock(double radiusMetres, double conductivity) {}

    private final Map<EntryField, Set<Kind>> fields = new LinkedHashMap<>();
    private final Label ownNote = Widgets.paragraph(
            "The materials of the present design. The search chooses the frequency and the thickness.", "muted");
    private final Choice<Kind> kinds;
    private final EntryField radius;
    private final EntryField metal;

    /** The wires that the form was last filled in from. Until the design's differ, the user's entries stay. */
    private Optional<Stock> suggested = Optional.empty();

    private Kind kind = Kind.DRUDE;
    private double collisionHz;
    private double radiusMetres;
    private double conductivity = Metal.COPPER.conductivity();
    private OptionalDouble eps = OptionalDouble.empty();
    private OptionalDouble mu = OptionalDouble.empty();

    MaterialForm(double frequencyHz, Runnable onKindChosen) {
        radiusMetres = WireEquivalent.stockRadiusMetres(frequencyHz);
        getStyleClass().add("column");
        kinds = new Choice<>("Made of", List.of(Kind.values()), each -> each.title, chosen -> {
            show(chosen);
            onKindChosen.run();
        });
        kinds.display(kind);
        getChildren()
                .add(Widgets.captioned(
                        "Made of",
                        "No passive material holds a value below 1 over a band. Real materials give each such value as a"
                                + " Drude model, the slowest that it can vary.",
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
        radius = add(
                "radius",
                "Wire radius",
                "The radius of the stock wire, which is half its diameter.",
                text -> radiusMetres = Numbers.lengthMetres(text, Unit.MM),
                Kind.WIRES);
        radius.display(radiusMetres, Unit.MM);
        metal = add(
                "metal",
                "Metal",
                "A name, such as copper, aluminium, brass or perfect, or a conductivity in S/m.",
                text -> conductivity = Metal.parseConductivity(text),
                Kind.WIRES);
        metal.display(Metal.text(conductivity));
        getChildren().add(ownNote);
        show(kind);
    }

    /** Starts from the stock wire of a design of wires, and leaves wires when the design does. */
    void suggest(Design design) {
        Optional<Stock> stock = design.findParameter("radius")
                .map(radius -> new Stock(
                        radius.value(), design.parameter("conductivity").value()));
        if (stock.equals(suggested)) {
            return;
        }
        suggested = stock;
        stock.ifPresent(wire -> {
            radiusMetres = wire.radiusMetres();
            conductivity = wire.conductivity();
            radius.display(radiusMetres, Unit.MM);
            metal.display(Metal.text(conductivity));
        });
        show(stock.isPresent() ? Kind.WIRES : kind == Kind.WIRES ? Kind.DRUDE : kind);
        kinds.display(kind);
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
        Widgets.setShown(ownNote, chosen == Kind.OWN);
    }

    /**
     * Returns the search, or nothing if a field is marked as wrong.
     *
     * @throws InvalidInputException if the entries do not make a search
     */
    Optional<TargetSearch> commit(Design present) {
        if (!fields.keySet().stream().filter(EntryField::isVisible).allMatch(EntryField::commit)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (kind) {
                    case DRUDE -> fixed(TargetSearch.drude(collisionHz));
                    case IDEAL -> fixed(TargetSearch.ideal());
                    case WIRES -> TargetSearch.wires(radiusMetres, conductivity);
                    case OWN -> TargetSearch.inMaterialsOf(present);
                });
    }

    private TargetSearch fixed(TargetSearch free) {
        TargetSearch search = eps.isPresent() ? free.withEps(eps.getAsDouble()) : free;
        return mu.isPresent() ? search.withMu(mu.getAsDouble()) : search;
    }
}
