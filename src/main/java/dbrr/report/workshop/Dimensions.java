package dbrr.report.workshop;

import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.solver.work.Budget;
import dbrr.text.Typeset;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The dimensions of a disc for its drawing, each with a round tolerance at which the antenna has been solved. With one
 * dimension at its limit and the others exact, the antenna still meets its target. If it has no target, or misses it, it
 * loses at most half a decibel.
 */
public final class Dimensions {
    /** The name of the dipole's height, which is given in millimetres and not as hs/h. */
    public static final String DIPOLE_HEIGHT = "source-height";

    public static final String DIAMETER = "aperture";

    private static final double ALLOWED_LOSS_DB = 0.5;
    private static final double BUDGET_SECONDS = 12;

    /** No tolerance is wider than this share of its value, so that the part is still the one that was drawn. */
    private static final double WIDEST_SHARE = 0.25;

    /** Nor is a length's wider than this share of a wavelength, so that a limit cannot lie on another resonance. */
    private static final double WIDEST_OVER_LAMBDA0 = 0.1;

    private static final int[] ROUND_DIGITS = {5, 3, 2, 1};
    private static final int DECADES = 4;

    private final Map<String, Dimension> byName = new ConcurrentHashMap<>();
    private final String note;

    /** Solves the disc many times, so it is not for the JavaFX thread. */
    public Dimensions(SizedDesign sized) {
        Design design = sized.design();
        boolean fed = FullWave.isFed(design);
        Optional<Target> met = sized.target().filter(target -> sized.meetsTarget() && meets(design, target, fed));
        Optional<Target> kept = met.or(() -> nearlyAsGood(design, fed));
        Predicate<Design> passes =
                drifted -> kept.filter(target -> meets(drifted, target, fed)).isPresent();

        List<DesignParameter> drawn = design.parameters().stream()
                .filter(each -> each.hasTolerance() || millimetresPerUnit(each, design) != 1)
                .toList();
        for (DesignParameter each : drawn) {
            double value = each.value() * millimetresPerUnit(each, design);
            byName.put(each.name(), new Dimension(value, Double.NaN, Double.NaN));
        }
        Budget.ofSeconds(BUDGET_SECONDS)
                .attemptInParallel(
                        0,
                        kept.isEmpty() ? 0 : drawn.size(),
                        i -> Budget.ofSeconds(BUDGET_SECONDS / (drawn.size() + 1))
                                .attempt(() -> toleranced(drawn.get(i), design, passes))
                                .ifPresent(found -> byName.put(drawn.get(i).name(), found)));
        note = kept.isEmpty()
                ? "There are no tolerances, because the directivity of this disc could not be computed."
                : note(
                        met,
                        fed,
                        fed
                                && FullWaveSweep.obstacle(
                                                design,
                                                kept.get().lowHz(),
                                                kept.get().highHz())
                                        .isEmpty());
    }

    /** The full solution is slow, so it is tried only at the edges of the band, where a drift shows first. */
    private static boolean meets(Design design, Target target, boolean fed) {
        if (!fed) {
            return TargetVerdict.of(design, target).isMet();
        }
        return DoubleStream.of(target.highHz(), target.lowHz())
                .distinct()
                .mapToObj(edge -> target.withBandwidth(0).withFrequencyHz(edge))
                .allMatch(atEdge -> SizedDesign.verdict(design, atEdge, true).isMet());
    }

    private String note(Optional<Target> met, boolean fed, boolean inFull) {
        String criterion = met.map(target -> "still meets " + TargetVerdict.describe(target))
                .orElse("loses at most " + Typeset.level(ALLOWED_LOSS_DB, "dB") + " of "
                        + (fed ? "realised gain" : "directivity"));
        return "With any one dimension at its limit, the antenna " + criterion
                + (inFull ? ", by the full solution" : ", by the disc's estimate")
                + ". Errors in several dimensions add up."
                + (byName.values().stream().anyMatch(Dimension::isWithheld)
                        ? " Where a tolerance is missing, " + Budget.REASON + "."
                        : "");
    }

    private static Optional<Target> nearlyAsGood(Design design, boolean fed) {
        TargetVerdict own = SizedDesign.verdict(design, Target.of(design.frequencyHz(), 0), fed);
        return (own.leastRealisedGainDbi().isPresent() ? own.leastRealisedGainDbi() : own.leastDirectivityDbi())
                .stream()
                        .filter(Double::isFinite)
                        .mapToObj(dbi -> Target.of(design.frequencyHz(), dbi - ALLOWED_LOSS_DB))
                        .findFirst();
    }

    /** Returns 1 for a parameter that is not a length. */
    private static double millimetresPerUnit(DesignParameter parameter, Design design) {
        if (parameter.name().equals(DIPOLE_HEIGHT)) {
            return 1000 * design.antenna().thicknessMetres();
        }
        return parameter.unit() == DesignParameter.Unit.METRES ? 1000 : 1;
    }

    private static Dimension toleranced(DesignParameter parameter, Design design, Predicate<Design> passes) {
        double scale = millimetresPerUnit(parameter, design);
        double value = scale * parameter.value();
        double widest = WIDEST_SHARE * Math.abs(value);
        if (scale != 1) {
            widest = Math.min(widest, 1000 * WIDEST_OVER_LAMBDA0 * design.wavelengthMetres());
        }
        DoublePredicate allowed = change -> {
            double factor = 1 + change / value;
            try {
                return passes.test(
                        parameter.hasTolerance()
                                ? parameter.scaled(factor)
                                : parameter.with(factor * parameter.value()));
            } catch (InvalidInputException noSuchAntenna) {
                return false;
            }
        };
        double[] steps = roundNumbersBelow(widest);
        return new Dimension(value, widestOf(steps, step -> allowed.test(-step)), widestOf(steps, allowed));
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
    private static double widestOf(double[] steps, DoublePredicate allowed) {
        int refused = -1;
        int accepted = steps.length;
        while (accepted - refused > 1) {
            int middle = (refused + accepted) / 2;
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
        return note;
    }
}
