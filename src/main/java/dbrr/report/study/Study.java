package dbrr.report.study;

import dbrr.report.PlottedFigure;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.SolverException;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The figures of a design as one of its parameters varies. Each point is a design of its own, solved as any other is.
 *
 * @param onResonance whether each point is tuned to its first resonance
 * @param values those of the parameter, rising, in SI units
 */
public record Study(
        Design design,
        DesignParameter parameter,
        StudyRange range,
        boolean onResonance,
        List<Double> values,
        Samples samples) {
    public static final int USUAL_POINTS = 101;

    /** Far more than a plot can show, and about a minute's work for wires. */
    private static final int MAX_POINTS = 20_001;

    public static final String VARY_HELP = "The parameter, by its option or setting: eps, thickness, freq, aperture,"
            + " period, or 2.eps for the second item of a stack.";
    public static final String POINTS_HELP = "The number of points, ends included (default " + USUAL_POINTS + ").";
    public static final String LOG_HELP = "Space the points evenly on a logarithmic scale.";
    public static final String STAY_HELP = "Tune each point to its first resonance.";

    /**
     * Returns a study with no point solved yet. A parameter that is a whole number has one point for each value.
     *
     * @param stayOnResonance has no effect on a parameter that the resonance itself chooses
     */
    public static Study of(Design design, String name, StudyRange range, int points, boolean stayOnResonance) {
        DesignParameter parameter = design.parameter(name);
        boolean tunes = stayOnResonance && !parameter.isTuned();
        List<Double> values = range.values(points)
                .map(value -> parameter.unit() == DesignParameter.Unit.COUNT ? Math.rint(value) : value)
                .distinct()
                .boxed()
                .toList();
        Samples samples = new Samples(
                1,
                values.size(),
                i -> SolvedPoint.attempt(() -> Solution.of(designAt(parameter, values.get(i), tunes))));
        return new Study(design, parameter, range, tunes, values, samples);
    }

    public static int parsePoints(String text) {
        return Numbers.whole(text, 2, MAX_POINTS);
    }

    /** Returns the parameter to start with: the first of the antenna's that the resonance leaves free. */
    public static DesignParameter usualParameter(Design design) {
        List<DesignParameter> free =
                design.parameters().stream().filter(each -> !each.isTuned()).toList();
        return free.stream().filter(DesignParameter::hasTolerance).findFirst().orElse(free.get(0));
    }

    /** Returns a parameter's title, with a word before a bare symbol. */
    public static String title(DesignParameter parameter) {
        return Typeset.symbols(parameter
                .title()
                .replaceFirst("^ε", "Permittivity ε")
                .replaceFirst("^μ", "Permeability μ")
                .replaceFirst("^h/", "Thickness h/"));
    }

    private static Design designAt(DesignParameter parameter, double value, boolean tunes) {
        return tunes ? parameter.onResonanceWith(value) : parameter.with(value);
    }

    public Study with(Samples more) {
        return new Study(design, parameter, range, onResonance, values, more);
    }

    /** Tells whether another study has the same points, as it has if the designs differ only in what is varied. */
    public boolean hasSamePointsAs(Study other) {
        if (!parameter.name().equals(other.parameter.name())
                || onResonance != other.onResonance
                || !values.equals(other.values)) {
            return false;
        }
        try {
            return design.equals(other.design)
                    || designAt(parameter, other.parameter.value(), onResonance).equals(other.design);
        } catch (InvalidInputException | SolverException noSuchDesign) {
            return false;
        }
    }

    /** Returns what follows the parameter as it varies, in a few words, or nothing if all else stays as it is. */
    public Optional<String> condition() {
        if (onResonance) {
            return Optional.of("on resonance");
        }
        return Optional.of("at fixed h/λ₁").filter(words -> design.holdsHOverLambda1() && !parameter.isTuned());
    }

    public static List<String> csvHeader() {
        return Stream.concat(Stream.of("value"), columns()).toList();
    }

    private static Stream<String> columns() {
        return PlottedFigure.ALL.stream()
                .flatMap(figure -> figure.columns().stream())
                .map(PlottedFigure.Column::name);
    }

    /** Returns a row for each point that has been solved. That of a gap has only its value. */
    public List<List<Object>> csvRows() {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            samples.get(i)
                    .ifPresent(point ->
                            rows.add(Stream.concat(Stream.of(value), columns().map(point::number))
                                    .toList()));
        }
        return rows;
    }
}
