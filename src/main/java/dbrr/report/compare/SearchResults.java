package dbrr.report.compare;

import dbrr.report.FigureOfMerit;
import dbrr.report.Listing;
import dbrr.report.SizeWords;
import dbrr.report.compare.Comparison.Line;
import dbrr.report.compliance.EstimateVerdict;
import dbrr.report.compliance.LeastDiameter;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.kind.AntennaDescription;
import dbrr.report.kind.DesignProperty;
import dbrr.report.kind.WorkshopFile;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.SearchOutcome;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Bandwidths;
import dbrr.text.Typeset;
import dbrr.text.material.MaterialModels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a search found, lined up, with a sentence on what the designs have in common.
 *
 * @param notes why a kind or a number of layers is missing
 * @param leastDiameters as the table lists them; empty if it has no such row
 */
public record SearchResults(
        Target target,
        Comparison table,
        String summary,
        List<String> notes,
        Map<Design, OptionalDouble> leastDiameters) {
    /** These go below the bandwidth and the diameter, which people choose by and must see without scrolling. */
    private static final List<String> LAST_ROWS = Stream.of(
                    FigureOfMerit.GAIN,
                    FigureOfMerit.EFFICIENCY,
                    FigureOfMerit.BROADSIDE_LOSS,
                    FigureOfMerit.BEAMWIDTH,
                    FigureOfMerit.ENHANCEMENT)
            .map(FigureOfMerit::title)
            .toList();

    /** Solves, so it is not for the JavaFX thread. */
    public static SearchResults of(Target target, SearchOutcome outcome) {
        List<Solution> found = outcome.solutions();
        AntennaDescription kind = AntennaDescription.of(found.get(0).design());
        boolean wires = found.stream().allMatch(SearchResults::isWires);
        boolean moved = found.stream().anyMatch(solution -> solution.design().frequencyHz() != target.frequencyHz());
        List<String> properties = new ArrayList<>(moved ? List.of(DesignProperty.FREQUENCY) : List.of());
        properties.addAll(kind.searchedProperties());
        properties.add(DesignProperty.THICKNESS);
        if (found.stream().anyMatch(SearchResults::isDisc)) {
            properties.add(DesignProperty.DIAMETER);
        }
        List<String> names = found.stream()
                .map(solution -> AntennaDescription.of(solution.design()).shortName()
                        + (!wires && isWires(solution) ? " of wires" : ""))
                .toList();
        Comparison plain = Comparison.of(names, found, properties, Listing.SEARCH);
        List<Line> lines = new ArrayList<>(WireAndStackLengths.lines(outcome));
        plain.lines().forEach(line -> lines.addAll(inPlaceOf(line, target, found)));
        Map<Design, OptionalDouble> least = new HashMap<>();
        if (!kind.isUniform()
                || target.bandwidth() > 0
                || target.maxDiameterMetres().isPresent()) {
            List<String> cells = new ArrayList<>();
            for (Design design : plain.designs()) {
                Optional<OptionalDouble> attempt =
                        LeastDiameter.attempt(design, target.withFrequencyHz(design.frequencyHz()));
                least.put(design, attempt.orElse(OptionalDouble.empty()));
                cells.add(LeastDiameter.text(attempt));
            }
            lines.add(new Line(LeastDiameter.TITLE, LeastDiameter.MEANING, List.copyOf(cells)));
            // A disc of the needed diameter may miss the target, so that row stays only if there is no better one.
            if (least.values().stream().anyMatch(OptionalDouble::isPresent)) {
                lines.removeIf(line -> line.title().equals(FigureOfMerit.NEEDED_DIAMETER.title()));
            }
            if (wires) {
                lines.add(totalWire(found, least));
            }
        }
        lines.sort(Comparator.comparing(line -> LAST_ROWS.indexOf(line.title())));
        Comparison table = new Comparison(names, plain.designs(), List.copyOf(lines), plain.csv());
        return new SearchResults(
                target,
                table,
                summary(target, moved, kind.isUniform())
                        + scope(found, !least.isEmpty())
                        + (least.isEmpty() ? "" : surfaceWaves(names, found))
                        + (wires ? slabBeside(target) : "")
                        + (kind.isUniform() ? "" : " The gain leaves out the mismatch of a real feed.")
                        + (wires ? " For wires, Match (dbrr match) finds it." : ""),
                outcome.notes(),
                Map.copyOf(least));
    }

    /** Returns the least diameter in a design's column, if the column has one. */
    public OptionalDouble leastDiameterOf(Design design) {
        return leastDiameters.getOrDefault(design, OptionalDouble.empty());
    }

    /** With a column for each of eight designs, some cells must be shorter. A band adds its own figures. */
    private static List<Line> inPlaceOf(Line line, Target target, List<Solution> found) {
        String title = line.title();
        boolean band = target.bandwidth() > 0;
        if (title.equals(DesignProperty.EPS) || title.equals(DesignProperty.MU)) {
            return List.of(material(line, found, title.equals(DesignProperty.EPS) ? Design::eps : Design::mu));
        }
        if (title.equals(FigureOfMerit.NEEDED_DIAMETER.title())) {
            return List.of(line(
                    title, line.definition(), found, solution -> length(solution.neededDiameterMetres().stream())));
        }
        if (band && title.equals(FigureOfMerit.DIRECTIVITY.title())) {
            return List.of(line, leastDirectivity(target, found));
        }
        return band && title.equals(FigureOfMerit.BANDWIDTH.title())
                ? List.of(line, halfPowerBand(found), belowHalfPower(target, found))
                : List.of(line);
    }

    private static String length(DoubleStream metres) {
        return metres.mapToObj(Typeset::length).findAny().orElse("none");
    }

    /** Returns a sentence on the metamaterial that the wires imitate, or nothing if that cannot do the same. */
    private static String slabBeside(Target target) {
        Target anySize =
                Target.of(target.frequencyHz(), target.directivityDbi()).withBandwidth(target.bandwidth());
        try {
            Solution slab = TargetSearch.drude(0).withMu(1).run(anySize).get(0);
            return " For the same target, a slab of the Drude model with μᵣ = 1 would be "
                    + Typeset.length(slab.design().thicknessMetres()) + " thick, with a bandwidth of "
                    + FigureOfMerit.BANDWIDTH.read(slab).text() + ".";
        } catch (InvalidInputException none) {
            return "";
        }
    }

    /** Returns the target that a found design meets, which is about that design's own frequency. */
    public Target targetOf(Design design) {
        return target.withFrequencyHz(design.frequencyHz());
    }

    private static Line material(Line full, List<Solution> found, Function<Design, Material> part) {
        return line(full.title(), "", found, solution -> {
            Material material = part.apply(solution.design());
            return Typeset.complex(material.valueAt(solution.design().frequencyHz()))
                    + (material.isDispersive() ? " (" + MaterialModels.title(material) + ")" : "");
        });
    }

    private static Line leastDirectivity(Target target, List<Solution> found) {
        return line(
                "Least in the band",
                "The least directivity in the band that was asked for. A constant below 1 counts as the Drude model of"
                        + " the same value.",
                found,
                solution -> Typeset.level(
                        target.withFrequencyHz(solution.design().frequencyHz())
                                .leastDirectivityDbi(solution.design())
                                .orElse(Double.NaN),
                        "dBi"));
    }

    private static Line halfPowerBand(List<Solution> found) {
        return line(
                "Half-power band",
                "Where the broadside power of a passive material is above half its peak. It is as wide as was asked, but"
                        + " may be off centre: the directivity peaks at a lower frequency than the power.",
                found,
                solution -> solution.passiveBand()
                        .map(band -> Bandwidths.range(band.lowHz(), band.highHz()))
                        .orElse("none"));
    }

    private static Line belowHalfPower(Target target, List<Solution> found) {
        return line(
                "Below half power",
                "The share of the band that was asked for which lies outside the half-power band. A design with any"
                        + " meets the target only with a reservation.",
                found,
                solution -> solution.passiveBand()
                        .map(band -> EstimateVerdict.shareOutside(
                                band, target.withFrequencyHz(solution.design().frequencyHz())))
                        .orElse("–"));
    }

    private static Line totalWire(List<Solution> found, Map<Design, OptionalDouble> least) {
        return line(
                "Total wire",
                "The length of all the wire in the cut list. An infinite design is cut as an export would cut it.",
                found,
                solution -> {
                    Design design = solution.design();
                    OptionalDouble diameter = LeastDiameter.toBuild(design, Objects.requireNonNull(least.get(design)));
                    return length(diameter.stream().map(metres -> WireDisc.totalWireMetres(design, metres)));
                });
    }

    private static boolean isWires(Solution solution) {
        return WorkshopFile.CUT_LIST.existsFor(solution.design());
    }

    private static boolean isDisc(Solution solution) {
        return solution.design().diameterMetres().isPresent();
    }

    private static Line line(String title, String definition, List<Solution> found, Function<Solution, String> cell) {
        return new Line(title, definition, found.stream().map(cell).toList());
    }

    private static String scope(List<Solution> found, boolean listsLeastDiameter) {
        if (found.stream().noneMatch(SearchResults::isDisc)) {
            return listsLeastDiameter
                    ? " Each design is infinite. To build one, cut it to its least diameter."
                            + (found.stream().anyMatch(SearchResults::isWires)
                                    ? " Wires may need more, and an export widens them until their full solution passes."
                                    : "")
                    : "";
        }
        return " A disc's directivity comes from " + EstimateVerdict.ACCURACY
                + (found.stream().allMatch(SizeWords::isTrusted)
                        ? "."
                        : ". Below its least diameter, that estimate is not to be trusted.");
    }

    /** Returns a sentence that names the designs for which surface waves leave no least diameter, if there are any. */
    private static String surfaceWaves(List<String> names, List<Solution> found) {
        List<String> spoilt = IntStream.range(0, found.size())
                .filter(i -> found.get(i).hasStrongSurfaceWaves())
                .mapToObj(i -> "“" + names.get(i) + "”")
                .distinct()
                .toList();
        return spoilt.isEmpty()
                ? ""
                : " There is no least diameter for " + String.join(" or ", spoilt)
                        + ", because surface waves make the estimate of any disc unreliable.";
    }

    private static String summary(Target target, boolean moved, boolean slabs) {
        String level = TargetVerdict.level(target);
        if (target.bandwidth() == 0) {
            return "Each reaches " + level + " at "
                    + (moved ? "its own frequency" : Typeset.frequency(target.frequencyHz(), 6))
                    + ". The bandwidth shown is the half-power band. Ask for a bandwidth if the directivity must hold over a band.";
        }
        String width = Typeset.percent(target.bandwidth());
        return "Each holds " + level + " over "
                + (moved ? width + " about its own frequency" : Bandwidths.range(target.lowHz(), target.highHz()))
                + (slabs ? " in a passive material" : "") + ", and has a half-power band at least " + width + " wide.";
    }
}
