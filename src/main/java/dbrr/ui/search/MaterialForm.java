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
    /** What can be built comes first. A note says of each model that it is one. */
    private enum Kind {
        WIRES("Layers of wires", ""),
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

    private record Stock(double radiusMetres, double conductivity) {}

    private final Map<EntryField, Set<Kind>> fields = new LinkedHashMap<>();
    private final Label note = Widgets.withId(Widgets.paragraph("", "muted"), "find-material-note");
    private final Choice<Kind> kinds;
    private final EntryField radius;
    private final EntryField metal;

    /** The wires that the form was last filled in from. Until the design's differ, the user's entries stay. */
    private Optional<Stock> suggested = Optional.empty();

    private Kind kind = Kind.WIRES;
    private double collisionHz;
    private OptionalDouble radiusMetres = OptionalDouble.empty();
    private double conductivity = Metal.COPPER.conductivity();
    private OptionalDouble eps = OptionalDouble.empty();
    private OptionalDouble mu = OptionalDouble.empty();

    MaterialForm(Runnable onKindChosen) {
        getStyleClass().add("column");
        kinds = new Choice<>("Made of", List.of(Kind.values()), each -> each.title, chosen -> {
            show(chosen);
            onKindChosen.run();
        });
        kinds.display(kind);
        getChildren()
                .add(Widgets.captioned(
                        "Made of",
                        "Wires can be built as they are listed. The two models show what a metamaterial could do in theory.",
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
                "The radius of the stock wire, which is half its diameter. Leave it empty for one that suits the frequency.",
                text -> radiusMetres = text.isBlank()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Numbers.lengthMetres(text, Unit.MM)),
                Kind.WIRES);
        radius.display("", Unit.MM.symbol());
        metal = add(
                "metal",
                "Metal",
                "A name, such as copper, aluminium, brass or perfect, or a conductivity in S/m.",
                text -> conductivity = Metal.parseConductivity(text),
                Kind.WIRES);
        metal.display(Metal.text(conductivity));
        getChildren().add(note);
        show(kind);
    }

    /** Starts from the stock wire of a design of wires. */
    void suggest(Design design) {
        Optional<Stock> stock = design.findParameter("radius")
                .map(radius -> new Stock(
                        radius.value(), design.parameter("conductivity").value()));
        if (stock.equals(suggested)) {
            return;
        }
        suggested = stock;
        stock.ifPresent(wire -> {
            radiusMetres = OptionalDouble.of(wire.radiusMetres());
            conductivity = wire.conductivity();
            radius.display(wire.radiusMetres(), Unit.MM);
            metal.display(Metal.text(conductivity));
            show(Kind.WIRES);
            kinds.display(kind);
        });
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
        note.setText(chosen.note);
        Widgets.setShown(note, !chosen.note.isEmpty());
    }

    /**
     * Returns the search, or nothing if a field is marked as wrong.
     *
     * @throws InvalidInputException if the entries do not make a search
     */
    Optional<TargetSearch> commit(Design present, double frequencyHz) {
        double usualRadius = WireEquivalent.stockRadiusMetres(frequencyHz);
        radius.setPrompt(Numbers.text(usualRadius, Unit.MM));
        if (!fields.keySet().stream().filter(EntryField::isVisible).allMatch(EntryField::commit)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (kind) {
                    case DRUDE -> fixed(TargetSearch.drude(collisionHz));
                    case IDEAL -> fixed(TargetSearch.ideal());
                    case WIRES -> TargetSearch.wires(radiusMetres.orElse(usualRadius), conductivity);
                    case OWN -> TargetSearch.inMaterialsOf(present);
                });
    }

    private TargetSearch fixed(TargetSearch free) {
        TargetSearch search = eps.isPresent() ? free.withEps(eps.getAsDouble()) : free;
        return mu.isPresent() ? search.withMu(mu.getAsDouble()) : search;
    }
}
