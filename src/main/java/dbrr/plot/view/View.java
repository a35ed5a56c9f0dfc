package dbrr.plot.view;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.Plot;
import dbrr.plot.export.PrintSize;
import dbrr.solver.Design;
import dbrr.solver.SolverException;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.work.Budget;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One way of looking at a design: how to solve it, the node that shows the result, and the choices that it offers. It
 * is immutable.
 *
 * @param <D> the data that it shows
 */
public abstract class View<D extends ViewData> {
    /** The work that a view may take for each design that it shows. */
    public static final double BUDGET_SECONDS = 20;

    /** Where a view is in the window. */
    public enum Place {
        /** A pane that the main window always shows. */
        PANE,
        /** A tab, built when it is first shown. */
        TAB
    }

    private final Class<D> dataType;
    private final String id;
    private final String title;
    private final String heading;
    private final String hint;
    private final List<Setting<?>> settings;
    private final Set<ChartLook.Part> parts;

    /**
     * @param id the name in commands and files
     * @param title the name in menus and captions
     * @param heading the name on its tab, or over its pane
     * @param hint how to use it: shown above the plot in a tab, and as the heading's tooltip in a pane
     * @param settings what {@link #solve} reads from its request; a change in the window solves again
     * @param parts what it draws that an export can leave out, besides the caption and the notes
     */
    protected View(
            Class<D> dataType,
            String id,
            String title,
            String heading,
            String hint,
            List<Setting<?>> settings,
            Set<ChartLook.Part> parts) {
        this.dataType = dataType;
        this.id = id;
        this.title = title;
        this.heading = heading;
        this.hint = hint;
        this.settings = settings;
        this.parts = parts;
    }

    public final Class<D> dataType() {
        return dataType;
    }

    public final String id() {
        return id;
    }

    public final String title() {
        return title;
    }

    public final String heading() {
        return heading;
    }

    public final String hint() {
        return hint;
    }

    public final List<Setting<?>> settings() {
        return settings;
    }

    public final boolean draws(ChartLook.Part part) {
        return part == ChartLook.Part.CAPTION || part == ChartLook.Part.NOTES || parts.contains(part);
    }

    public Place place() {
        return Place.TAB;
    }

    /** Returns the height of its figure on paper, as a share of the width, for when the user gives none. */
    public double printShape(Design design) {
        return PrintSize.USUAL_SHAPE;
    }

    /** Whether the window follows a draft with the full data, once the design is at rest. */
    public boolean isRefinedAtRest() {
        return false;
    }

    /** Whether, with these settings, the window gives it the full solution of a disc of wires once that is solved. */
    public boolean readsFullWave(Map<Setting<?>, Object> values) {
        return false;
    }

    /**
     * Solves, on any thread but that of JavaFX. Interrupting the thread cancels it.
     *
     * @throws InvalidInputException with the reason, if there is nothing to show for this design
     */
    public abstract D solve(ViewRequest request);

    /**
     * As {@link #solve}, with a last limit on the work. The slow curves of a view have smaller budgets of their own, so
     * that the rest of it can still be drawn.
     *
     * @throws SolverException if the budget runs out
     */
    public D solveWithinBudget(ViewRequest request) {
        return Budget.ofSeconds(BUDGET_SECONDS * (1 + request.pins().size()))
                .attempt(() -> solve(request))
                .orElseThrow(() -> new SolverException("This plot is withheld: " + Budget.REASON + "."));
    }

    /** An empty plot for the window, with its gestures wired to the host. */
    public abstract Plot<D> newPlot(ViewHost host);
}
