package dbrr.report.workshop;

import dbrr.report.compliance.ToleranceReport;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.design.Drift;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.work.Budget;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The dimensions of a disc for its drawing, each with a round tolerance at which the antenna has been solved and still
 * meets a {@link Criterion}. By the estimate, it is the drift of {@link ToleranceReport#drift} rounded down. For
 * the full solution and for very large discs that search is too slow, so only round numbers are tried.
 */
public final class Dimensions {
    /** The name of the dipole's height, which is given in millimetres and not as hs/h. */
    public static final String DIPOLE_HEIGHT = "source-height";

    public static final String DIAMETER = "aperture";

    /** The overall height of wires follows from their first height and their spacing, so it has no tolerance. */
    private static final String OVERALL_HEIGHT = "thickness";

    private static final double BUDGET_SECONDS = 12;

    /** No tolerance is wider than this share of its value, so that the part is still the one that was drawn. */
    private static final double WIDEST_SHARE = 0.25;

    /** Nor is a length's wider than this share of a wavelength, so that a limit cannot lie on another resonance. */
    private static final double WIDEST_OVER_LAMBDA0 = 0.1;

    private static final int[] ROUND_DIGITS = {5, 3, 2, 1};
    private static final int DECADES = 4;

    private final Design design;
    private final Optional<Criterion> criterion;
    private final Map<String, Dimension> byName = new ConcurrentHashMap<>();

    /** Solves the disc many times, so it is not for the JavaFX thread. */
    public Dimensions(SizedDesign sized) {
        design = sized.design();
        criterion = Criterion.of(sized);
        List<DesignParameter> drawn = design.parameters().stream()
                .filter(each ->
                        (each.hasTolerance() || isLength(each)) && !each.name().equals(OVERALL_HEIGHT))
                .toList();
        drawn.forEach(each -> byName.put(each.name(), new Dimension(drawnValue(each), Double.NaN, Double.NaN)));
        criterion.ifPresent(kept -> addTolerances(drawn, kept));
    }

    /** Each dimension has an equal share of the budget, and one that needs more stays without a tolerance. */
    private void addTolerances(List<DesignParameter> drawn, Criterion kept) {
        double seconds = BUDGET_SECONDS / (drawn.size() + 1);
        Budget.ofSeconds(BUDGET_SECONDS)
                .attemptInParallel(
                        0,
                        drawn.size(),
                        i -> Budget.ofSeconds(seconds)
                                .attempt(() -> toleranced(drawn.get(i), kept, Budget.ofSeconds(seconds / 2)))
                                .ifPresent(found -> byName.put(drawn.get(i).name(), found)));
    }

    private static boolean isLength(DesignParameter parameter) {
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

    /** The dipole and the diameter leave the resonance where it is, so the antenna changes only slowly with them. */
    private static boolean movesResonance(DesignParameter parameter) {
        String name = parameter.name();
        return !name.equals(DIAMETER) && !name.equals(DIPOLE_HEIGHT) && !name.startsWith("dipole.");
    }

    private Dimension toleranced(DesignParameter parameter, Criterion kept, Budget forDrift) {
        double value = drawnValue(parameter);
        double widest = isLength(parameter)
                ? Math.min(WIDEST_SHARE, 1000 * WIDEST_OVER_LAMBDA0 * design.wavelengthMetres() / value)
                : WIDEST_SHARE;
        Optional<Drift> drift = kept.inFull() || !movesResonance(parameter) || value == 0
                ? Optional.empty()
                : forDrift.attempt(() -> drift(parameter, kept, widest)).flatMap(found -> found);
        boolean isWidestLikely = drift.isPresent() || !movesResonance(parameter);
        // A drift is a change of a value's size, so for a negative permittivity "down" is a rise.
        ToDoubleFunction<Integer> towards = sign -> {
            OptionalDouble limit = drift.map(found -> sign * value < 0 ? found.down() : found.up())
                    .orElse(OptionalDouble.empty());
            return widestAllowed(
                    roundNumbersBelow(Math.abs(value) * Math.min(widest, limit.orElse(widest))),
                    isWidestLikely,
                    step -> allows(kept, parameter, 1 + sign * step / value));
        };
        return new Dimension(value, towards.applyAsDouble(-1), towards.applyAsDouble(1));
    }

    /** The search ends a little past the widest share, so that this share itself can be the tolerance. */
    private Optional<Drift> drift(DesignParameter parameter, Criterion kept, double widestShare) {
        return ToleranceReport.drift(
                design,
                kept.target(),
                factor -> scaled(parameter, factor),
                drifted -> Math.abs(drifted.parameter(parameter.name()).value() / parameter.value() - 1)
                        < 1.01 * widestShare);
    }

    private static Design scaled(DesignParameter parameter, double factor) {
        return parameter.hasTolerance() ? parameter.scaled(factor) : parameter.with(factor * parameter.value());
    }

    private static boolean allows(Criterion kept, DesignParameter parameter, double factor) {
        try {
            return kept.isMetBy(scaled(parameter, factor));
        } catch (InvalidInputException noSuchAntenna) {
            return false;
        }
    }

    /** Returns numbers such as 0.5, 0.3, 0.2, 0.1 and 0.05, the largest first. */
    private static double[] roundNumbersBelow(double limit) {
        if (!(limit > 0)) {
            return new double[0];
        }
        int top = (int) Math.floor(Math.log10(limit * (1 + 1e-9)));
        return IntStream.range(0, DECADES * ROUND_DIGITS.length)
                .mapToDouble(
                        i -> BigDecimal.valueOf(ROUND_DIGITS[i % ROUND_DIGITS.length], i / ROUND_DIGITS.length - top)
                                .doubleValue())
                .filter(step -> step <= limit * (1 + 1e-9))
                .toArray();
    }

    /** Bisects the falling steps for the largest that is allowed, and returns 0 if none is. */
    private static double widestAllowed(double[] steps, boolean tryWidestFirst, DoublePredicate allowed) {
        int refused = -1;
        int accepted = steps.length;
        while (accepted - refused > 1) {
            int middle = tryWidestFirst && refused < 0 ? 0 : (refused + accepted) / 2;
            if (allowed.test(steps[middle])) {
                accepted = middle;
            } else {
                refused = middle;
            }
        }
        return accepted < steps.length ? steps[accepted] : 0;
    }

    /** Returns the dimension of a {@linkplain Design#parameters parameter}, if it is a length or has a tolerance. */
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
