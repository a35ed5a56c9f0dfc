package dbrr.cli;

import dbrr.io.Json;
import dbrr.io.project.AntennaFormat;
import dbrr.io.project.TargetJson;
import dbrr.report.FigureOfMerit;
import dbrr.report.Listing;
import dbrr.report.Verdict;
import dbrr.report.compliance.LeastDiameter;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.compliance.ToleranceReport;
import dbrr.report.kind.DesignProperty;
import dbrr.solver.Design;
import dbrr.solver.design.Drift;
import dbrr.solver.design.Estimate;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import dbrr.text.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The object that {@code solve} and {@code design} print. Scripts rely on its keys: add, but never rename. */
final class SolutionJson {
    private SolutionJson() {}

    static Json of(Solution solution, Optional<Target> target) {
        Design design = solution.design();

        Json json = new Json()
                .with("epsR", design.effectiveEpsR(design.frequencyHz()))
                .with("muR", design.effectiveMuR(design.frequencyHz()))
                .with("epsZ", null)
                .with("muZ", null);
        AntennaFormat.describe(design, json)
                .with("frequencyHz", design.frequencyHz())
                .with("thicknessM", design.thicknessMetres())
                .with("hOverLambda1", design.hOverLambda1())
                .with("source", Names.of(design.source()))
                .with("sourceHeight", DesignProperty.sourceHeight(design))
                .with("dbrr", solution.lobe().map(Names::of));
        addFigures(solution, json);
        Set<String> warnings = new LinkedHashSet<>(solution.warnings());
        return json.with("estimate", solution.estimate().map(SolutionJson::estimate))
                .with("tolerances", tolerances(ToleranceReport.toHalfPower(solution), warnings))
                .with("target", target.map(asked -> target(solution, asked, warnings)))
                .with("verdict", Verdict.of(solution))
                .with("warnings", List.copyOf(warnings));
    }

    private static void addFigures(Solution solution, Json json) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        FigureOfMerit.in(Listing.REPORT)
                .forEach(figure -> numbers.putAll(figure.read(solution).json()));
        addNested(numbers, json);
    }

    /** A dot in a key separates an object's name from its member's. An object with no number in it is null. */
    private static Json addNested(Map<String, Double> numbers, Json json) {
        Map<String, Map<String, Double>> objects = new LinkedHashMap<>();
        numbers.forEach((key, number) -> {
            int dot = key.indexOf('.');
            if (dot < 0) {
                json.with(key, number);
            } else {
                objects.computeIfAbsent(key.substring(0, dot), name -> new LinkedHashMap<>())
                        .put(key.substring(dot + 1), number);
            }
        });
        objects.forEach((name, members) -> json.with(
                name,
                members.values().stream().allMatch(number -> number.isNaN()) ? null : addNested(members, new Json())));
        return json;
    }

    private static Json target(Solution solution, Target target, Set<String> warnings) {
        Design design = solution.design();
        TargetVerdict verdict = TargetVerdict.of(solution, target);
        ToleranceReport report = ToleranceReport.toTarget(design, target);
        Optional<OptionalDouble> leastDiameter = LeastDiameter.attempt(design, target);
        Json json = TargetJson.write(target)
                .with("met", Optional.of(verdict.isMet()).filter(met -> !verdict.isUndecided()))
                .with("missed", verdict.missed().stream().map(Names::of).toList())
                .with("reservations", verdict.reservations())
                .with("leastDirectivityDbi", verdict.leastDirectivityDbi())
                .with("leastRealisedGainDbi", verdict.leastRealisedGainDbi())
                .with("leastDiameterM", leastDiameter.orElse(OptionalDouble.empty()));
        if (leastDiameter.isEmpty()) {
            warnings.add(LeastDiameter.WITHHELD);
        }
        report.bands()
                .forEach(band -> json.with(
                        band.key(),
                        Double.isNaN(band.fraction())
                                ? null
                                : new Json()
                                        .with("lowHz", band.lowHz())
                                        .with("highHz", band.highHz())
                                        .with("fraction", band.fraction())));
        return json.with("tolerances", tolerances(report, warnings)).with("verdict", verdict.text());
    }

    private static Json tolerances(ToleranceReport report, Set<String> warnings) {
        report.withheldNote().ifPresent(warnings::add);
        Json json = new Json();
        report.drifts().forEach(line -> json.with(line.key(), line.drift().map(drift -> drift(drift, line.metres()))));
        return json;
    }

    private static Json estimate(Estimate estimate) {
        return new Json()
                .with("alpha", estimate.alpha())
                .with("directivity", estimate.directivity())
                .with("enhancement", estimate.enhancement());
    }

    private static Json drift(Drift drift, double metres) {
        Json json = new Json().with("down", drift.down()).with("up", drift.up());
        return Double.isNaN(metres)
                ? json
                : json.with("downM", metres * drift.down().orElse(Double.NaN))
                        .with("upM", metres * drift.up().orElse(Double.NaN));
    }
}
