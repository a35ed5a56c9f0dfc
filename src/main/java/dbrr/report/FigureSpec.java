package dbrr.report;

import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the description of one {@link FigureOfMerit}. It is never changed after that constant's declaration. */
final class FigureSpec {
    private record Part(
            String label,
            String jsonKey,
            String csvColumn,
            Function<Solution, Value> value,
            Predicate<Solution> shown) {}

    final String title;
    final String definition;
    final Set<Listing> listings = EnumSet.allOf(Listing.class);
    private final FigureUnit unit;
    private final List<Part> parts = new ArrayList<>();
    private List<String> shortTitles = List.of();
    private List<String> curveNames = List.of();
    private Function<Target, OptionalDouble> targetLevel = target -> OptionalDouble.empty();
    private Predicate<Solution> applies = solution -> true;
    private @Nullable Function<Solution, Value> closedForm;

    FigureSpec(String title, FigureUnit unit, String definition) {
        this.title = title;
        this.unit = unit;
        this.definition = definition;
    }

    /** Adds a number. An empty key or column keeps it out of JSON or CSV. */
    FigureSpec value(String jsonKey, String csvColumn, Function<Solution, Value> value) {
        return labelled("", jsonKey, csvColumn, value);
    }

    /** Adds a number that is shown after a label, as in "E 9.3°". */
    FigureSpec labelled(String label, String jsonKey, String csvColumn, Function<Solution, Value> value) {
        return labelled(label, jsonKey, csvColumn, value, solution -> true);
    }

    /** Adds a labelled number that people are shown only for some designs. */
    FigureSpec labelled(
            String label,
            String jsonKey,
            String csvColumn,
            Function<Solution, Value> value,
            Predicate<Solution> shown) {
        parts.add(new Part(label, jsonKey, csvColumn, value, shown));
        return this;
    }

    /** Adds a number that is only in JSON and CSV. */
    FigureSpec hidden(String jsonKey, String csvColumn, Function<Solution, Value> value) {
        return labelled("", jsonKey, csvColumn, value, solution -> false);
    }

    /** Takes a function that is asked only of a solution with an estimate. */
    FigureSpec closedForm(Function<Solution, Value> estimate) {
        closedForm = estimate;
        return this;
    }

    /** Shows the figure only for some designs. JSON and CSV have its keys for all. */
    FigureSpec onlyFor(Predicate<Solution> designs) {
        applies = designs;
        return this;
    }

    FigureSpec notIn(Listing... left) {
        List.of(left).forEach(listings::remove);
        return this;
    }

    /** Gives shorter titles, for an axis with little room. */
    FigureSpec shortTitles(String... titles) {
        shortTitles = List.of(titles);
        return this;
    }

    /** Names the curves of the numbers in order, where their labels do not. */
    FigureSpec curves(String... names) {
        curveNames = List.of(names);
        return this;
    }

    /** Says which level a target asks of the figure, in the unit of its CSV columns. */
    FigureSpec target(Function<Target, OptionalDouble> level) {
        targetLevel = level;
        return this;
    }

    PlottedFigure plotted(String id) {
        List<PlottedFigure.Column> columns = new ArrayList<>();
        for (Part part : parts) {
            if (!part.csvColumn().isEmpty()) {
                String label = curveNames.isEmpty() ? part.label() : curveNames.get(columns.size());
                columns.add(new PlottedFigure.Column(
                        part.csvColumn(), label, solution -> cell(part.value().apply(solution))));
            }
        }
        return new PlottedFigure(
                id,
                Stream.concat(Stream.of(title), shortTitles.stream()).toList(),
                unit,
                List.copyOf(columns),
                targetLevel);
    }

    private PlottedFigure.Cell cell(Value value) {
        String reason = value.reason().isEmpty() ? "it does not apply to this design" : value.reason();
        return new PlottedFigure.Cell(
                unit.inCsv(value.number()), Double.isNaN(value.number()) ? reason : value.qualifier());
    }

    boolean hasClosedForm() {
        return closedForm != null;
    }

    Reading read(Solution solution) {
        List<String> texts = new ArrayList<>();
        Set<String> standIns = new LinkedHashSet<>();
        Set<String> reasons = new LinkedHashSet<>();
        Map<String, Double> json = new LinkedHashMap<>();
        Map<String, Double> csv = new LinkedHashMap<>();
        for (Part part : parts) {
            Value value = part.value().apply(solution);
            json.put(part.jsonKey(), value.number());
            csv.put(part.csvColumn(), unit.inCsv(value.number()));
            if (part.shown().test(solution)) {
                standIns.add(value.standIn());
                texts.add((part.label() + " " + value.text(unit)).strip());
                reasons.add(value.reason());
            }
        }
        List.of(json.keySet(), csv.keySet(), reasons).forEach(keys -> keys.remove(""));
        // "none" reads better than "E none, H none".
        String text = standIns.size() == 1 && !standIns.contains("")
                ? standIns.iterator().next()
                : String.join(", ", texts);
        String estimate = closedForm == null || solution.estimate().isEmpty()
                ? ""
                : closedForm.apply(solution).text(unit);
        return new Reading(
                applies.test(solution),
                text,
                String.join("; ", reasons),
                estimate,
                Collections.unmodifiableMap(json),
                Collections.unmodifiableMap(csv));
    }
}
