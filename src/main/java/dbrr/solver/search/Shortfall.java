package dbrr.solver.search;

import dbrr.solver.internal.Text;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Explains why no design meets a target. It names each limit that blocks a design, and the value that would work. Every
 * figure that is quoted has been searched for, so asking for it finds a design.
 */
record Shortfall(Candidates candidates, Target target, FigureCache cache) {
    /** A limit that must give way by more than 4¹⁶ ≈ 4e9 is not worth quoting. */
    private static final int MAX_STEPS = 16;

    private static final double STEP_FACTOR = 4;
    private static final double STEP_DB = 5;

    /** A dipole on a bare ground has about this directivity. */
    private static final double MIN_DBI = 5;

    String explanation() {
        List<Requirement> limits = Stream.of(Requirement.BANDWIDTH, Requirement.THICKNESS, Requirement.DIAMETER)
                .filter(limit -> limit.asked(target).isPresent())
                .toList();
        List<String> sentences = new ArrayList<>();
        for (Requirement limit : limits) {
            if (candidates.canMeet(limit.asking(OptionalDouble.empty(), target), cache)) {
                sentences.add(binding(limit));
            }
        }
        if (sentences.isEmpty() && !limits.isEmpty()) {
            boolean alone = candidates.canMeet(Target.of(target.frequencyHz(), target.directivityDbi()), cache);
            sentences.add(
                    alone
                            ? "Several limits block it together: lifting any one of them is not enough."
                            : "It found none even without the limits.");
        }
        String within =
                limits.isEmpty() ? "Up" : limits.size() == 1 ? "Within the limit, up" : "Within all the limits, up";
        reachable(Requirement.DIRECTIVITY)
                .ifPresent(dbi -> sentences.add(within + " to " + Text.number(dbi) + " dBi is reachable."));
        sentences.add(0, "The search found no " + candidates.name() + " that has " + wanted() + ".");
        sentences.add("It tried " + candidates.tried(target) + ".");
        return String.join(" ", sentences);
    }

    private String wanted() {
        List<String> sizes = new ArrayList<>();
        target.maxThicknessMetres().ifPresent(metres -> sizes.add(Text.metres(metres) + " of thickness"));
        target.maxDiameterMetres().ifPresent(metres -> sizes.add(Text.metres(metres) + " of diameter"));
        return Text.number(target.directivityDbi(), 6) + " dBi"
                + (target.bandwidth() > 0 ? " over " + percent(target.bandwidth()) : "")
                + (sizes.isEmpty() ? "" : " within " + String.join(" and ", sizes));
    }

    private String binding(Requirement limit) {
        boolean band = limit == Requirement.BANDWIDTH;
        String name = band ? "bandwidth" : limit == Requirement.THICKNESS ? "greatest thickness" : "greatest diameter";
        return "The " + name + " binds"
                + reachable(limit).stream()
                        .mapToObj(value -> band
                                ? ": up to " + percent(value) + " is reachable."
                                : ": it takes " + Text.metres(value) + ".")
                        .findAny()
                        .orElse(".");
    }

    private static String percent(double fraction) {
        return Text.number(100 * fraction, 6) + " %";
    }

    /** Loosens one requirement in strides until it can be met, then bisects among round numbers. */
    private OptionalDouble reachable(Requirement requirement) {
        boolean decibels = requirement == Requirement.DIRECTIVITY;
        double factor = requirement == Requirement.BANDWIDTH ? 1 / STEP_FACTOR : STEP_FACTOR;
        DoubleUnaryOperator round = value -> decibels
                ? Math.rint(10 * value) / 10
                : Double.parseDouble(Text.number(value, requirement == Requirement.BANDWIDTH ? 2 : 3));
        double failing = requirement.asked(target).orElseThrow();
        for (int step = 0; step < MAX_STEPS && !(decibels && failing <= MIN_DBI); step++) {
            double next = round.applyAsDouble(
                    decibels
                            ? Math.max(MIN_DBI, failing - Math.max(STEP_DB, failing / STEP_FACTOR))
                            : failing * factor);
            if (canMeet(requirement, next)) {
                return OptionalDouble.of(bisect(requirement, failing, next, round));
            }
            failing = next;
        }
        return OptionalDouble.empty();
    }

    private double bisect(Requirement requirement, double failing, double passing, DoubleUnaryOperator round) {
        double middle = round.applyAsDouble((failing + passing) / 2);
        if ((middle - failing) * (passing - middle) <= 0) {
            return passing;
        }
        return canMeet(requirement, middle)
                ? bisect(requirement, failing, middle, round)
                : bisect(requirement, middle, passing, round);
    }

    private boolean canMeet(Requirement requirement, double value) {
        return candidates.canMeet(requirement.asking(OptionalDouble.of(value), target), cache);
    }
}
