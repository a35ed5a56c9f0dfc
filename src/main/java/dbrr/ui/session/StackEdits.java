package dbrr.ui.session;

import dbrr.plot.map.MapSubject;
import dbrr.plot.map.MapView;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.LumpedSheet;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.Property;

/** Selects, adds, removes, reorders and changes the items of a stack. Indices count from 0 at the ground. */
public final class StackEdits {
    /** The εr of a common ceramic-filled laminate. A cover of it gives about 18 dBi. */
    private static final double COVER_EPS = 10.2;

    /** What can be added. Each starts with round dimensions that make it a useful mirror, or a gap between two. */
    public enum NewItem {
        COVER("Dielectric layer"),
        AIR("Air gap"),
        PATCHES("Printed patches"),
        MESH("Printed mesh"),
        SHEET("Lumped sheet");

        private final String title;

        NewItem(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        StackItem at(Design design) {
            double lambda0 = design.wavelengthMetres();
            return switch (this) {
                case COVER -> Layer.of(round(lambda0 / 4 / Math.sqrt(COVER_EPS), 3), Material.constant(COVER_EPS));
                case AIR -> Layer.air(round(lambda0 / 4, 3));
                case PATCHES -> PrintedSheet.patches(round(0.3 * lambda0, 2), round(0.02 * lambda0, 2));
                case MESH -> PrintedSheet.mesh(round(0.3 * lambda0, 2), round(0.06 * lambda0, 2));
                // A reactance of 100 Ω reflects about four fifths of the power.
                case SHEET ->
                    LumpedSheet.of(0, round(100 / (2 * Math.PI * design.frequencyHz()), 2), Double.POSITIVE_INFINITY);
            };
        }

        private static double round(double value, int digits) {
            return Typeset.round(value, digits).doubleValue();
        }
    }

    private final Session session;
    private final DesignEdits edits;
    private final Property<Integer> selection;

    public StackEdits(Session session) {
        this.session = session;
        edits = new DesignEdits(session);
        selection = session.settings().property(MapView.ITEM);
    }

    /** Returns a quarter-wave cover over a resonant air gap, with another design's frequency and diameter. */
    static Design inPlaceOf(Design other) {
        Stack cover = Stack.of(Layer.air(other.wavelengthMetres() / 2), NewItem.COVER.at(other));
        return other.toBuilder().antenna(cover).atFirstResonance().build();
    }

    private Design design() {
        return session.workspace().design();
    }

    /** Returns the stack's items, or none if the design is of another kind. */
    public List<StackItem> items() {
        return design().stack().map(Stack::items).orElse(List.of());
    }

    /** Returns the selected item. Until the user has chosen one, it is the layer that the map moves. */
    public int selected() {
        int number = selection.getValue();
        return (number >= 1 && number <= items().size()
                        ? number
                        : MapSubject.of(design(), 0).item())
                - 1;
    }

    public void select(int index) {
        selection.setValue(index + 1);
    }

    /** Runs an action whenever another item is selected. */
    public void onSelected(Runnable action) {
        selection.addListener((property, before, now) -> action.run());
    }

    /** Adds an item above the selected one, and selects it. */
    public void add(NewItem kind) {
        whenIdle(index -> rearrange(items -> items.add(index + 1, kind.at(design())), index + 1));
    }

    public void remove() {
        whenIdle(index -> rearrange(items -> items.remove((int) index), Math.max(0, index - 1)));
    }

    /** Swaps the selected item with the one above it (1) or below it (−1). */
    public void move(int step) {
        whenIdle(index -> {
            if (index + step >= 0 && index + step < items().size()) {
                rearrange(items -> Collections.swap(items, index, index + step), index + step);
            }
        });
    }

    private void whenIdle(Consumer<Integer> withSelected) {
        session.edits().afterwards(() -> {
            if (!items().isEmpty()) {
                session.notices().attempt(() -> withSelected.accept(selected()));
            }
        });
    }

    /** A layer that becomes the lowest keeps its thickness, so that releases "stay on resonance". */
    private void rearrange(Consumer<List<StackItem>> change, int selectedAfter) {
        List<StackItem> items = new ArrayList<>(items());
        change.accept(items);
        Stack stack = Stack.of(items);
        String setting = stack.lowestLayer().equals(items().get(0)) ? "items" : "1.h";
        edits.change(setting, (design, next) -> next.antenna(stack), other -> 1, refusal -> {
            if (refusal.isEmpty()) {
                select(selectedAfter);
            } else {
                session.notices().refuse(refusal);
            }
        });
    }

    /**
     * Changes one item, unless another kind of item has taken its place by the time that the edit's turn comes.
     *
     * @param distance how far an item is from what is asked for, as in {@link Workspace#adjust}
     */
    public <T extends StackItem> void change(
            int index,
            String setting,
            Class<T> type,
            UnaryOperator<T> change,
            ToDoubleFunction<T> distance,
            Consumer<String> done) {
        edits.change(
                (index + 1) + "." + setting,
                (design, next) -> itemOf(design, index, type)
                        .ifPresent(item ->
                                next.antenna(design.stack().orElseThrow().with(index, change.apply(item)))),
                other -> itemOf(other, index, type).map(distance::applyAsDouble).orElse(1.0),
                done);
    }

    public static <T extends StackItem> Optional<T> itemOf(Design design, int index, Class<T> type) {
        return design.stack()
                .filter(stack -> index < stack.items().size())
                .map(stack -> stack.items().get(index))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Lays a quarter-wave ceramic cover on a slab, which makes it a stack, or on top of a stack. */
    public void addCover() {
        session.edits()
                .submit(
                        "cover",
                        state -> state.project()
                                .withDesign(
                                        covered(state.design(), state.project().stayOnResonance())),
                        outcome -> outcome.deliver(
                                project -> {
                                    session.workspace().take(project);
                                    select(items().size() - 1);
                                },
                                session.notices()::refuse));
    }

    private static Design covered(Design design, boolean onResonance) {
        if (design.media().isEmpty()) {
            throw new InvalidInputException(
                    "A cover goes on a slab or on layers. For a grid under a cover, choose Layers and add a printed mesh.");
        }
        List<StackItem> items = new ArrayList<>(design.stack()
                .map(Stack::items)
                .orElseGet(() -> List.of(
                        Layer.of(design.thicknessMetres(), design.media().get(0)))));
        // Two covers that touch would be one half-wave window, which reflects nothing.
        if (items.size() > 1 && !(items.get(items.size() - 1) instanceof Layer top && top.isAir())) {
            items.add(NewItem.AIR.at(design));
        }
        items.add(NewItem.COVER.at(design));
        Stack stack = onResonance ? Stack.of(items).tunedTo(design.frequencyHz()) : Stack.of(items);
        Design.Builder next = design.toBuilder().antenna(stack).source(design.source());
        // The middle of a slab is the stack's default place. Any other keeps its height over the ground.
        boolean usual = design.hasDefaultSourceHeight() || (design.stack().isEmpty() && design.sourceHeight() == 0.5);
        return (usual
                        ? next
                        : next.sourceHeight(Math.min(
                                1, design.sourceHeight() * design.thicknessMetres() / stack.thicknessMetres())))
                .build();
    }
}
