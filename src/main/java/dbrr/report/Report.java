package dbrr.report;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.design.Estimate;
import dbrr.solver.design.Solution;
import dbrr.solver.design.Warning;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A solution in words.
 *
 * @param headline empty except in the window's report
 * @param closedFormScope a sentence on what the closed forms assume and the design is not; empty if there is nothing
 */
public record Report(
        String verdict,
        Map<Headline, Headline.Figure> headline,
        Map<FigureOfMerit, Reading> figures,
        String closedFormScope,
        List<String> warnings) {
    /** What there is to say of a design that could not be solved. */
    public static final Report EMPTY = new Report("", Map.of(), Map.of(), "", List.of());

    /** The window says these beside the material, beside the bandwidth and in the verdict. */
    private static final Set<Warning.Kind> SAID_ELSEWHERE =
            EnumSet.of(Warning.Kind.OPTIMISTIC_BANDWIDTH, Warning.Kind.OUTSIDE_BAND, Warning.Kind.BROADSIDE_NULL);

    /** Returns the report that the window shows. */
    public static Report of(Solution solution) {
        return of(solution, Listing.WINDOW);
    }

    public static Report of(Solution solution, Listing listing) {
        Map<FigureOfMerit, Reading> figures = new EnumMap<>(FigureOfMerit.class);
        FigureOfMerit.in(listing).forEach(figure -> figures.put(figure, figure.read(solution)));
        List<String> warnings = solution.warningsWithKinds().stream()
                .filter(warning -> listing != Listing.WINDOW || !SAID_ELSEWHERE.contains(warning.kind()))
                .map(warning -> Typeset.symbols(warning.text()))
                .toList();
        String scope = solution.estimate()
                .map(estimate -> scope(estimate, solution.design()))
                .orElse("");
        return new Report(
                Verdict.ofAntenna(solution),
                listing == Listing.WINDOW ? Headline.of(solution) : Map.of(),
                Collections.unmodifiableMap(figures),
                scope,
                warnings);
    }

    /** Returns this report with a target's least diameter, if one was found, as the headline's diameter. */
    public Report withLeastDiameter(OptionalDouble metres, Design design) {
        Map<Headline, Headline.Figure> changed = new EnumMap<>(headline);
        metres.ifPresent(least -> changed.put(Headline.DIAMETER, Headline.length(least, design, "for the target")));
        return new Report(verdict, Collections.unmodifiableMap(changed), figures, closedFormScope, warnings);
    }

    private static String scope(Estimate estimate, Design design) {
        boolean electric = estimate.source() == Source.ELECTRIC;
        List<String> assumed = new ArrayList<>();
        if (Math.abs(design.hOverLambda1().orElseThrow() - estimate.hOverLambda1()) > 1e-9) {
            assumed.add(electric ? "h = λ₁/2" : "h = λ₁/4");
        }
        if (estimate.source() != design.source() || (electric && design.sourceHeight() != 0.5)) {
            assumed.add(electric ? "an electric dipole at h/2" : "a magnetic dipole");
        }
        if (!design.isLossless()) {
            assumed.add("no loss");
        }
        if (design.epsR().getReal() < 0) {
            assumed.add("positive εᵣ and μᵣ");
        }
        if (!design.isIsotropic()) {
            assumed.add("isotropy");
        }
        return assumed.isEmpty() ? "" : "The closed forms assume " + String.join(", ", assumed) + ".";
    }

    /** Returns the heading over a design's figures. A disc's are estimates, so not all of them are exact. */
    public static String heading(Design design) {
        return design.diameterMetres().isPresent() ? "Computed" : "Exact";
    }
}
