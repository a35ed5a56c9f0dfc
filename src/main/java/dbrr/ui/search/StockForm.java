package dbrr.ui.search;

import dbrr.io.material.MaterialText;
import dbrr.report.compare.UsualStock;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.material.Material;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Metal;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.text.stack.Board;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What a search has to build with: a wire, a cover's material and a board. Each shows only while it is searched. */
final class StockForm extends HBox {
    private record Wire(double radiusMetres, double conductivity) {}

    private record Substrate(Material eps, double thicknessMetres) {}

    private final EntryField radius;
    private final EntryField metal;
    private final EntryField thickness;
    private final Dielectric cover;
    private final Dielectric board;
    private final VBox wireColumn;
    private final VBox etchingColumn;
    private final List<EntryField> fields = new ArrayList<>();

    /** The wire that the form was last filled in from. Until the design's differs, the user's entries stay. */
    private Optional<Wire> suggested = Optional.empty();

    private Optional<Substrate> suggestedBoard = Optional.empty();
    private OptionalDouble radiusMetres = OptionalDouble.empty();
    private double conductivity = Metal.COPPER.conductivity();
    private OptionalDouble boardMetres = OptionalDouble.empty();
    private OptionalDouble featureMetres = OptionalDouble.empty();

    StockForm(Runnable onChosen) {
        setId("find-stock");
        radius = length(
                "radius",
                "Wire radius",
                "The radius of the stock wire, which is half its diameter. Leave it empty for one that suits the frequency.",
                metres -> radiusMetres = metres);
        metal = new EntryField(
                "find-metal",
                "Metal",
                "A name, such as copper, aluminium, brass or perfect, or a conductivity in S/m.",
                text -> conductivity = Metal.parseConductivity(text));
        metal.display(Metal.text(conductivity));
        cover = new Dielectric("cover", "Cover", UsualStock.COVER.eps(), onChosen);
        board = new Dielectric("board", "Board", UsualStock.BOARD.eps(), onChosen);
        thickness = length(
                "board-thickness",
                "Board thickness",
                "The thickness of the board. Leave it empty for a standard one that suits the frequency.",
                metres -> boardMetres = metres);
        EntryField feature = length(
                "feature",
                "Least feature",
                "The narrowest gap or strip that can be etched.",
                metres -> featureMetres = metres);
        feature.setPrompt(Numbers.text(UsualStock.MIN_FEATURE_METRES, Unit.MM));
        wireColumn = Widgets.withId(Widgets.column(radius, metal), "find-wire");
        etchingColumn = Widgets.withId(Widgets.column(thickness, feature), "find-etching");
        getChildren().addAll(wireColumn, cover.column, board.column, etchingColumn);
        fields.addAll(List.of(radius, metal, cover.field, board.field, thickness, feature));
    }

    /** Returns a field for a length in millimetres that may be left empty. */
    static EntryField length(String id, String caption, String meaning, Consumer<OptionalDouble> onEntered) {
        EntryField field = new EntryField(
                "find-" + id,
                caption,
                meaning,
                text -> onEntered.accept(
                        text.isBlank()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Numbers.lengthMetres(text, Unit.MM))));
        field.display("", Unit.MM.symbol());
        return field;
    }

    void show(boolean wires, boolean covers, boolean boards) {
        Widgets.setShown(wireColumn, wires);
        Widgets.setShown(cover.column, covers);
        Widgets.setShown(board.column, boards);
        Widgets.setShown(etchingColumn, boards);
        Widgets.setShown(this, wires || covers || boards);
    }

    /** Starts from the stock wire of a design of wires, and tells whether that was new to the form. */
    boolean suggest(Design design) {
        suggestBoard(design);
        Optional<Wire> wire = design.findParameter("radius")
                .map(own ->
                        new Wire(own.value(), design.parameter("conductivity").value()));
        boolean isNew = wire.isPresent() && !wire.equals(suggested);
        if (isNew) {
            radiusMetres = OptionalDouble.of(wire.get().radiusMetres());
            conductivity = wire.get().conductivity();
            radius.display(wire.get().radiusMetres(), Unit.MM);
            metal.display(Metal.text(conductivity));
        }
        suggested = wire;
        return isNew;
    }

    /** Starts from the board of a printed design, which is the layer on top of its sheet. */
    private void suggestBoard(Design design) {
        Optional<Substrate> own = IntStream.range(1, design.parameters().size())
                .filter(item -> design.findParameter(item + ".period").isPresent())
                .mapToObj(item -> design.findParameter((item + 1) + ".eps")
                        .flatMap(DesignParameter::material)
                        .filter(eps -> !eps.isDispersive()
                                && eps.valueAt(design.frequencyHz()).getReal() > 1)
                        .map(eps -> new Substrate(
                                eps, design.parameter((item + 1) + ".h").value())))
                .flatMap(Optional::stream)
                .findFirst();
        if (own.isPresent() && !own.equals(suggestedBoard)) {
            board.eps = own.get().eps();
            board.display();
            boardMetres = OptionalDouble.of(own.get().thicknessMetres());
            thickness.display(own.get().thicknessMetres(), Unit.MM);
        }
        suggestedBoard = own;
    }

    /** Returns the search among all that is shown, or nothing if a field is marked as wrong. */
    Optional<TargetSearch> commit(double hertz) {
        double usualRadius = WireEquivalent.stockRadiusMetres(hertz);
        radius.setPrompt(Numbers.text(usualRadius, Unit.MM));
        thickness.setPrompt(Numbers.text(UsualStock.boardMetres(hertz), Unit.MM));
        if (!fields.stream().filter(field -> field.getParent().isVisible()).allMatch(EntryField::commit)) {
            return Optional.empty();
        }
        List<TargetSearch> searches = new ArrayList<>();
        if (wireColumn.isVisible()) {
            searches.add(TargetSearch.wires(radiusMetres.orElse(usualRadius), conductivity));
        }
        if (cover.column.isVisible()) {
            searches.add(TargetSearch.covers(cover.eps));
        }
        if (board.column.isVisible()) {
            searches.add(TargetSearch.printed(
                    board.eps,
                    boardMetres.orElse(UsualStock.boardMetres(hertz)),
                    featureMetres.orElse(UsualStock.MIN_FEATURE_METRES)));
        }
        return searches.stream().reduce(TargetSearch::or);
    }

    /** A permittivity that is chosen from the list of boards, or typed. */
    private static final class Dielectric {
        private final Choice<Optional<Board>> choice;
        private final EntryField field;
        private final Node column;
        private Material eps;

        Dielectric(String id, String caption, Material initial, Runnable onChosen) {
            eps = initial;
            List<Optional<Board>> listed = Stream.concat(
                            Board.COMMON.stream().map(Optional::of), Stream.of(Optional.<Board>empty()))
                    .toList();
            choice = new Choice<>(
                    caption,
                    listed,
                    each -> each.map(Board::name).orElse("Other"),
                    chosen -> chosen.ifPresent(board -> {
                        eps = board.eps();
                        display();
                        onChosen.run();
                    }));
            field = new EntryField(
                    "find-" + id + "-eps",
                    caption + " εᵣ",
                    "The relative permittivity. Loss is a negative imaginary part, which is εᵣ times the loss tangent.",
                    text -> {
                        eps = Material.constant(Numbers.complex(text));
                        display();
                    });
            column = Widgets.column(
                    Widgets.captioned(caption, "A common material.", Widgets.withId(choice, "find-" + id)), field);
            display();
        }

        private void display() {
            Optional<Board> board = Board.withEps(eps);
            choice.display(board);
            Widgets.explained(choice, board.map(Board::description).orElse("A material whose εᵣ you type."));
            field.display(MaterialText.text(eps));
        }
    }
}
