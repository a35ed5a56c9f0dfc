package dbrr.plot.view;

import dbrr.report.BestSolution;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.FrequencyResponse;
import dbrr.text.material.MaterialModels;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named design shown beside the current one. It remembers its curves, so keep it for as long as the pin lives. */
public final class PinnedDesign {
    private record FullSweep(double fromHz, double toHz, Optional<FullResponse> values) {}

    private record Response(double fromHz, double toHz, FrequencyResponse values) {}

    private final String name;
    private final Design design;
    private final boolean isFull;
    private volatile @Nullable FarField fullField;
    private volatile @Nullable FullSweep fullSweep;
    private volatile @Nullable Solution solution;
    private volatile @Nullable PatternCuts cuts;
    private volatile @Nullable Response response;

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

    /** Tells whether its pattern is that of the full solution. */
    public boolean isFull() {
        return isFull;
    }

    /** Returns its full solution over a range, if it has one. A draft gets only what has been solved already. */
    public Optional<FullResponse> fullResponse(double fromHz, double toHz, boolean isDraft) {
        FullSweep known = fullSweep;
        if (known == null || known.fromHz() != fromHz || known.toHz() != toHz) {
            if (isDraft || !isFull) {
                return Optional.empty();
            }
            known = new FullSweep(fromHz, toHz, FullResponse.of(design, fromHz, toHz));
            fullSweep = known;
        }
        return known.values();
    }

    public String name() {
        return name;
    }

    public Design design() {
        return design;
    }

    /** Returns the far field of the pin's disc if that can be solved, and else of the infinite antenna. */
    public FarField farField() {
        if (isFull) {
            FarField field = fullField;
            if (field == null) {
                field = BestSolution.farField(design);
                fullField = field;
            }
            return field;
        }
        Solution known = solution();
        return known.discFarField().orElse(known.farField());
    }

    /** Whether it has a diameter, but is shown as infinite. */
    public boolean lacksDisc() {
        return !isFull
                && design.diameterMetres().isPresent()
                && solution().discFarField().isEmpty();
    }

    public Solution solution() {
        Solution known = solution;
        if (known == null) {
            known = Solution.of(design);
            solution = known;
        }
        return known;
    }

    public PatternCuts cuts(double maxDeg) {
        PatternCuts known = cuts;
        if (known == null || known.maxDeg() != maxDeg) {
            known = PatternCuts.of(farField(), maxDeg);
            cuts = known;
        }
        return known;
    }

    /** The response over the part of a range in which the materials are known, if there is such a part. */
    public Optional<FrequencyResponse> response(double fromHz, double toHz) {
        double from = fromHz;
        double to = toHz;
        for (Material material : Materials.of(design)) {
            from = Math.max(from, MaterialModels.match(material, formula -> fromHz, table -> table.frequencyHz(0)));
            to = Math.min(
                    to, MaterialModels.match(material, formula -> toHz, table -> table.frequencyHz(table.size() - 1)));
        }
        if (from >= to) {
            return Optional.empty();
        }
        Response known = response;
        if (known == null || known.fromHz() != from || known.toHz() != to) {
            known = new Response(from, to, FrequencyResponse.of(design, from, to));
            response = known;
        }
        return Optional.of(known.values());
    }
}
