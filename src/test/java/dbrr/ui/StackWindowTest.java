package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.io.material.MaterialText;
import dbrr.io.project.Project;
import dbrr.plot.PlotView;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.StackItem;
import dbrr.ui.session.StackEdits;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The editor of a stack, and the map beside it. */
class StackWindowTest extends WindowFixture {
    private List<StackItem> items() {
        return design().stack().orElseThrow().items();
    }

    private void edit(Consumer<StackEdits> action) {
        Driver.run(() -> action.accept(new StackEdits(session)));
        settle();
    }

    private void enter(String field, String text) {
        user.enter(field, text);
        settle();
    }

    private void click(String selector) {
        user.click(selector);
        settle();
    }

    @Test
    void itemsAreAddedEditedReorderedAndRemovedOnResonance() {
        click("#kind-stack");
        Project cover = project();
        edit(edits -> edits.add(StackEdits.NewItem.PATCHES));
        enter("#item-gap", "0.2");
        assertThat(((PrintedSheet) items().get(2)).featureMetres()).isEqualTo(0.2e-3);

        Project before = project();
        enter("#item-period", "9");
        assertThat(shown("#item-period-error")).contains("under λ0/2");
        user.keys(KeyCode.ESCAPE);
        assertThat(project()).isEqualTo(before);

        click("#item-down");
        assertThat(items().get(1)).isInstanceOf(PrintedSheet.class);
        assertThat(design().isAtFirstResonance()).isTrue();
        click("#item-down");
        assertThat(shown("#notice-text")).contains("The lowest item must be a layer");

        click("#item-remove");
        assertThat(project()).isEqualTo(cover);
        enter("#item-h", "7");
        assertThat(project().stayOnResonance()).isFalse();
        assertThat(items().get(0)).isEqualTo(Layer.air(7e-3));
    }

    @Test
    void aCoverTurnsTheSlabIntoAStackWhoseSelectedLayerTheMapMoves() {
        Design slab = design();
        edit(StackEdits::addCover);
        assertThat(design().media()).hasSize(2).startsWith(slab.media().get(0));
        Project covered = project();

        user.drag(onMap(100, 10));
        settle();
        assertThat(design().parameter("2.eps").value()).isBetween(80.0, 125.0);
        assertThat(design().parameter("2.mu").value()).isBetween(8.0, 12.5);
        assertThat(design().media().get(0)).isEqualTo(slab.media().get(0));
        assertThat(design().isAtFirstResonance()).isTrue();
        assertThat(plotted(PlotView.MAP).description()).contains("Layer 2 is at", "single slab");
        assertShowsFreshSolve();

        user.keys(KeyCode.CONTROL, KeyCode.Z);
        settle();
        assertThat(project()).isEqualTo(covered);
    }

    @Test
    void theSearchStartsFromTheBoardOfAPrintedDesign() {
        click("#kind-stack");
        edit(edits -> edits.add(StackEdits.NewItem.PATCHES));
        click("#item-down");
        Layer board = (Layer) items().get(2);
        click("#find");

        assertThat(Double.parseDouble(shown("#find-board-thickness")))
                .isCloseTo(1000 * board.thicknessMetres(), withinPercentage(0.01));
        assertThat(shown("#find-board-eps"))
                .isEqualTo(MaterialText.text(board.medium().eps()));
    }
}
