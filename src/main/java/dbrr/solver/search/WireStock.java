package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.search.WireSearch;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One stock wire. A variant is a number of layers. */
record WireStock(double radiusMetres, double conductivity) implements Stock {
    /** Fitting a band takes a hundred times the work, and neighbouring large counts differ little. */
    private static final int[] LAYERS_FOR_A_BAND = {1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, Wires.MAX_LAYERS};

    WireSearch search(double frequencyHz, double directivityDbi) {
        return WireSearch.of(frequencyHz, directivityDbi, radiusMetres).withConductivity(conductivity);
    }

    @Override
    public int[] variants(Target target) {
        return target.bandwidth() > 0
                ? LAYERS_FOR_A_BAND.clone()
                : IntStream.rangeClosed(1, Wires.MAX_LAYERS).toArray();
    }

    private static Wires wires(Design design) {
        return design.wires().orElseThrow();
    }

    @Override
    public int variantOf(Design design) {
        return wires(design).layers();
    }

    @Override
    public boolean growsWithVariant() {
        return true;
    }

    @Override
    public Reach reach(int layers, double frequencyHz, double directivityDbi) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        Optional<Design> design = search(frequencyHz, directivityDbi).search(layers, seen);
        return new Reach(design, seen.getMin(), seen.getMax());
    }

    @Override
    public Thinning thinning() {
        return Thinning.WHOLE_HEIGHT;
    }

    @Override
    public double tuningMetres(Design design) {
        return wires(design).layers() == 1
                ? wires(design).firstMetres()
                : wires(design).spacingMetres();
    }

    /** The dipole keeps to the middle of the middle gap, as {@link WireSearch#centreFed} explains. */
    @Override
    public Design withTuningMetres(Design design, double metres) {
        Wires wires = wires(design).layers() == 1
                ? wires(design).withFirstMetres(metres)
                : wires(design).withSpacingMetres(metres);
        Design moved = design.toBuilder().wires(wires).defaultSourceHeight().build();
        int gap = wires.layers() / 2;
        double middle = gap == 0 ? metres / 2 : wires.heightMetres(gap) - wires.spacingMetres() / 2;
        double share = middle / wires.thicknessMetres();
        return Math.abs(moved.sourceHeight() - share) < 0.25 / wires.layers() ? moved : moved.withSourceHeight(share);
    }

    @Override
    public List<Design> rounded(Design design, LengthStep step) {
        Wires wires = wires(design);
        boolean oneGrid = wires.layers() == 1;
        List<Design> designs = new ArrayList<>();
        for (double period : step.around(wires.periodMetres())) {
            for (double first : oneGrid ? List.of(wires.firstMetres()) : step.around(wires.firstMetres())) {
                Optionals.unlessRefused(() ->
                                design.withWires(wires.withFirstMetres(first).withPeriodMetres(period)))
                        .ifPresent(designs::add);
            }
        }
        return designs;
    }

    @Override
    public String name(int first, int last) {
        return (first == last ? "" : first + " to ") + last + (last == 1 ? " layer" : " layers") + " of wires";
    }

    @Override
    public String name() {
        return "antenna of wires of radius " + Text.metres(radiusMetres);
    }

    @Override
    public String tried(Target target) {
        return target.bandwidth() > 0
                ? LAYERS_FOR_A_BAND.length + " numbers of layers of wires from 1 to " + Wires.MAX_LAYERS
                        + ", at or a little below their first resonance"
                : "1 to " + Wires.MAX_LAYERS + " layers of wires, at their first resonance";
    }
}
