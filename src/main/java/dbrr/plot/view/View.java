package dbrr.plot.view;

import dbrr.plot.chart.Plot;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.work.Budget;
import java.util.List;
import java.util.Map;

/**
 * One way of looking at a design: how to solve it, the node that shows the result, and the choices that it offers. It
 * has no state.
 *
 * @param <D> the data that it shows
 */
public interface View<D extends ViewData> {
    /** The work that a view may take for each design that it shows. */
    double BUDGET_SECONDS = 20;

    /** Where a view is in the window. */
    enum Place {
        /** A pane that the main window always shows. */
        PANE,
        /** A tab, built when it is first shown. */
        TAB,
        /** Nowhere, until the View menu has it fill the window. */
        ON_REQUEST
    }

    /** The name in commands and files. */
    String id();

    /** The name in menus and captions. */
    String title();

    /** The name on its tab, or over its pane. */
    default String heading() {
        return title();
    }

    /** How to use it: shown above the plot in a tab, and as the heading's tooltip in a pane. */
    default String hint() {
        return "";
    }

    default Place place() {
        return Place.TAB;
    }

    /** What {@link #solve} reads from its request. A change in the window solves again. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** Whether the window follows a draft with the full data, once the design is at rest. */
    default boolean isRefinedAtRest() {
        return false;
    }

    /** Whether, with these settings, the window gives it the full solution of a disc of wires once that is solved. */
    default boolean readsFullWave(Map<Setting<?>, Object> values) {
        return false;
    }

    Class<D> dataType();

    /**
     * Solves, on any thread but that of JavaFX. Interrupting the thread cancels it.
     *
     * @throws InvalidInputException with the reason, if there is nothing to show for this design
     */
    D solve(ViewRequest request);

    /**
     * As {@link #solve}, with a last limit on the work. The slow curves of a view have smaller budgets of their own, so
     * that the rest of it can still be drawn.
     *
     * @throws SolverException if the budget runs out
     */
    default D solveWithinBudget(ViewRequest request) {
        return Budget.ofSeconds(BUDGET_SECONDS * (1 + request.pins().size()))
                .attempt(() -> solve(request))
                .orElseThrow(() -> new SolverException("This plot is withheld: " + Budget.REASON + "."));
    }

    /** An empty plot for the window, with its gestures wired to the host. */
    Plot<D> newPlot(ViewHost host);
}
