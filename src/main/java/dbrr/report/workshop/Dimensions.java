package dbrr.report.workshop;

import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.work.Budget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The dimensions of a disc for its drawing, each with a round tolerance at which the antenna has been solved and still
 * meets a {@link Criterion}.
 */
public final class Dimensions {
    /** The name of the dipole's height, which is given in millimetres and not as hs/h. */
    public static final String DIPOLE_HEIGHT = "source-height";

    public static final String DIAMETER = "aperture";

    /** The overall height of wires follows from their first height and their spacing, so it has no tolerance. */
    private static final String OVERALL_HEIGHT = "thickness";

    private static final double BUDGET_SECONDS = 12;

    private final Design design;
    private final Optional<Criterion> criterion;
    private final Map<String, Dimension> byName = new ConcurrentHashMap<>();

    /** Solves the disc many times, so it is not for the JavaFX thread. */
    public Dimensions(SizedDesign sized) {
        design = sized.design();
        criterion = Criterion.of(sized);
        List<DesignParameter> drawn =
                design.parameters().stream().filter(Dimensions::isDrawn).toList();
        drawn.forEach(each -> byName.put(each.name(), new Dimension(drawnValue(each), Double.NaN, Double.NaN)));
        criterion.ifPresent(kept -> addTolerances(drawn, kept));
    }

    /** Each dimension has an equal share of the budget, and one that needs more stays without a tolerance. */
    private void addTolerances(List<DesignParameter> drawn, Criterion kept) {
        double seconds = BUDGET_SECONDS / (drawn.size() + 1);
        Budget.ofSeconds(BUDGET_SECONDS).attemptInParallel(0, drawn.size(), i -> {
            DesignParameter parameter = drawn.get(i);
            ToleranceSearch search = new ToleranceSearch(design, parameter, drawnValue(parameter), kept);
            Budget.ofSeconds(seconds)
                    .attempt(() -> search.run(Budget.ofSeconds(seconds / 2)))
                    .ifPresent(found -> byName.put(parameter.name(), found));
        });
    }

    /** A uniaxial layer's εz and μz have no tolerance of their own elsewhere, but the workshop must know them. */
    private static boolean isDrawn(DesignParameter parameter) {
        String name = parameter.name();
        return (parameter.hasTolerance() || isLength(parameter) || name.endsWith("-z")) && !name.equals(OVERALL_HEIGHT);
    }

    static boolean isLength(DesignParameter parameter) {
        return parameter.unit() == DesignParameter.Unit.METRES
                || parameter.name().equals(DIPOLE_HEIGHT);
    }

    /** Returns a length in millimetres, and any other value as it is. */
    private double drawnValue(DesignParameter parameter) {
        if (parameter.name().equals(DIPOLE_HEIGHT)) {
            return 1000 * design.thicknessMetres() * parameter.value();
        }
        return isLength(parameter) ? 1000 * parameter.value() : parameter.value();
    }

    /** Returns the dimension of a {@linkplain Design#parameters parameter}, if the drawing gives it. */
    public Optional<Dimension> find(String parameter) {
        return Optional.ofNullable(byName.get(parameter));
    }

    /** Returns the dimension of a parameter that is a length. */
    public Dimension of(String parameter) {
        return find(parameter).orElseThrow();
    }

    /** Returns sentences that say what the tolerances mean. */
    public String note() {
        if (criterion.isEmpty()) {
            return "There are no tolerances, because the directivity of this disc could not be computed.";
        }
        boolean anyWithheld = byName.values().stream().anyMatch(Dimension::isWithheld);
        return "With any one dimension at its limit, the antenna "
                + criterion.get().words()
                + ". Errors in several dimensions add up."
                + (anyWithheld ? " Where a tolerance is missing, " + Budget.REASON + "." : "");
    }
}
