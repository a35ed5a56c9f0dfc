package dbrr.report.workshop;

import dbrr.report.SizeWords;
import dbrr.report.Verdict;
import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.radiation.Target;
import dbrr.solver.work.Budget;
import dbrr.text.Bandwidths;
import dbrr.text.Typeset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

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

    /** In millimetres. Board makers commonly hold the width of a track or a gap to about 1 mil. */
    private static final double ORDINARY_ETCHING = 0.025;

    private final SizedDesign sized;
    private final Design design;
    private final Optional<Criterion> criterion;
    private final Map<String, Dimension> byName = new ConcurrentHashMap<>();
    private final String doubt;
    private volatile boolean isTooSmallAtALimit;

    /** Solves the disc many times, so it is not for the JavaFX thread. */
    public Dimensions(SizedDesign sized) {
        this(sized, parameter -> true);
    }

    private Dimensions(SizedDesign sized, Predicate<DesignParameter> wanted) {
        this.sized = sized;
        design = sized.design();
        criterion = Criterion.of(sized);
        List<DesignParameter> drawn =
                design.parameters().stream().filter(Dimensions::isDrawn).toList();
        List<DesignParameter> chosen = drawn.stream().filter(wanted).toList();
        chosen.forEach(each -> byName.put(each.name(), new Dimension(drawnValue(each), Double.NaN, Double.NaN)));
        criterion.ifPresent(kept -> addTolerances(chosen, kept, BUDGET_SECONDS / (drawn.size() + 1)));
        doubt = criterion.filter(kept -> !kept.inFull()).isPresent() ? doubt() : "";
    }

    /** Solves for the gaps and strips of the printed sheets alone. They come out as they do on the drawing. */
    public static Dimensions ofEtching(SizedDesign sized) {
        return new Dimensions(sized, parameter -> isEtched(parameter.name()));
    }

    private static boolean isEtched(String parameter) {
        return parameter.endsWith(".gap") || parameter.endsWith(".width");
    }

    /** @param seconds each dimension's share of the budget; one that needs more stays without a tolerance */
    private void addTolerances(List<DesignParameter> chosen, Criterion kept, double seconds) {
        Budget.ofSeconds(BUDGET_SECONDS).attemptInParallel(0, chosen.size(), i -> {
            DesignParameter parameter = chosen.get(i);
            ToleranceSearch search = new ToleranceSearch(design, parameter, drawnValue(parameter), kept);
            Budget.ofSeconds(seconds)
                    .attempt(() -> search.run(Budget.ofSeconds(seconds / 2)))
                    .ifPresent(found -> {
                        byName.put(parameter.name(), found);
                        if (!kept.inFull() && !search.staysWideEnough(found)) {
                            isTooSmallAtALimit = true;
                        }
                    });
        });
    }

    /** Returns the end of the sentence on the estimate, where that is not to be trusted. */
    private String doubt() {
        if (!SizeWords.doubts(design).isEmpty()) {
            return ", which is not to be trusted for this disc";
        }
        return isTooSmallAtALimit ? ", though at some limits the disc is too small for that to be trusted" : "";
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
                + criterion.get().words() + doubt
                + ". Errors in several dimensions add up."
                + (anyWithheld ? " Where a tolerance is missing, " + Budget.REASON + "." : "");
    }

    /** Returns a sentence if the disc as drawn does not meet its target, or meets it with a reservation. */
    public Optional<String> reservation() {
        return sized.verdict()
                .filter(each -> !each.isMet() || !each.isTrusted())
                .map(verdict -> {
                    String target = TargetVerdict.describe(sized.target().orElseThrow());
                    if (verdict.isMet()) {
                        return "As drawn it meets the target, but " + String.join(", and ", verdict.reservations())
                                + ".";
                    }
                    return "As drawn it " + (verdict.isUndecided() ? "may miss" : "misses") + " its target, " + target
                            + ".";
                });
    }

    /** Returns a sentence with the S11 to trim the dipole to, if the disc was solved in full. */
    public Optional<String> expectedS11() {
        return criterion.filter(Criterion::inFull).map(kept -> {
            Target band = kept.target();
            return "The computed S11 is " + Verdict.decibels(kept.s11Db().orElseThrow())
                    + (band.bandwidth() > 0
                            ? " or better at the edges of " + Bandwidths.range(band.lowHz(), band.highHz())
                            : " at " + Typeset.frequency(band.frequencyHz(), 6))
                    + ".";
        });
    }

    /** Returns a sentence if a gap or a strip must be held more closely than ordinary etching does. */
    public Optional<String> etchingCaution() {
        boolean isFine = byName.entrySet().stream()
                .filter(each -> isEtched(each.getKey()))
                .anyMatch(
                        each -> Math.min(each.getValue().down(), each.getValue().up()) < ORDINARY_ETCHING);
        return isFine
                ? Optional.of("The etching must be finer than the usual ±" + ORDINARY_ETCHING
                        + " mm or so. Ask the board maker.")
                : Optional.empty();
    }
}
