package dbrr.plot.view;

import dbrr.report.BestSolution;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.FrequencyResponse;
import dbrr.text.material.MaterialModels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A named design shown beside the current one. It remembers its curves, so keep it for as long as the pin lives. */
public final class PinnedDesign {
    /** Remembers the value that was solved last. Two threads that ask at once may both solve it. */
    private static final class Cache<V> {
        private volatile Map.@Nullable Entry<Object, V> last;

        Optional<V> known(Object key) {
            return Optional.ofNullable(last)
                    .filter(entry -> entry.getKey().equals(key))
                    .map(Map.Entry::getValue);
        }

        V get(Object key, Supplier<V> solver) {
            V value = known(key).orElseGet(solver);
            last = Map.entry(key, value);
            return value;
        }
    }

    private final String name;
    private final Design design;
    private final boolean isFull;
    private final Cache<FarField> fullField = new Cache<>();
    private final Cache<Optional<FullResponse>> fullResponse = new Cache<>();
    private final Cache<Solution> solution = new Cache<>();
    private final Cache<PatternCuts> cuts = new Cache<>();
    private final Cache<FrequencyResponse> response = new Cache<>();

    private PinnedDesign(String name, Design design, boolean isFull) {
        this.isFull = isFull;
        this.name = name;
        this.design = design;
    }

    public static PinnedDesign of(String name, Design design) {
        return new PinnedDesign(name, design, false);
    }

    /** Returns a pin that shows its full solution, if it is a disc of wires that has one. */
    public static PinnedDesign inFull(String name, Design design) {
        return new PinnedDesign(name, design, BestSolution.isFull(design));
    }

    public static List<String> names(List<PinnedDesign> pins) {
        return pins.stream().map(PinnedDesign::name).toList();
    }

    /** Tells whether its pattern is that of the full solution. */
    public boolean isFull() {
        return isFull;
    }

    /** Returns its full solution over a range, if it has one. A draft gets only what has been solved already. */
    public Optional<FullResponse> fullResponse(double fromHz, double toHz, boolean isDraft) {
        List<Double> range = List.of(fromHz, toHz);
        return isDraft || !isFull
                ? fullResponse.known(range).orElse(Optional.empty())
                : fullResponse.get(range, () -> FullResponse.of(design, fromHz, toHz));
    }

    public String name() {
        return name;
    }

    public Design design() {
        return design;
    }

    /** Returns the far field of the pin's disc if that can be solved, and else of the infinite antenna. */
    public FarField farField() {
        return isFull
                ? fullField.get(design, () -> BestSolution.farField(design))
                : solution().antennaFarField();
    }

    /** Whether it has a diameter, but is shown as infinite. */
    public boolean lacksDisc() {
        return !isFull
                && design.diameterMetres().isPresent()
                && solution().discFarField().isEmpty();
    }

    public Solution solution() {
        return solution.get(design, () -> Solution.of(design));
    }

    public PatternCuts cuts(double maxDeg) {
        return cuts.get(maxDeg, () -> PatternCuts.of(farField(), maxDeg));
    }

    /** The response over the part of a range in which the materials are known, if there is such a part. */
    public Optional<FrequencyResponse> response(double fromHz, double toHz) {
        List<Material> materials = Materials.of(design);
        double from = materials.stream()
                .mapToDouble(each -> MaterialModels.match(each, formula -> fromHz, table -> table.frequencyHz(0)))
                .reduce(fromHz, Math::max);
        double to = materials.stream()
                .mapToDouble(each ->
                        MaterialModels.match(each, formula -> toHz, table -> table.frequencyHz(table.size() - 1)))
                .reduce(toHz, Math::min);
        return from < to
                ? Optional.of(response.get(List.of(from, to), () -> FrequencyResponse.of(design, from, to)))
                : Optional.empty();
    }
}
