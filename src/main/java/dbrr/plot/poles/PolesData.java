package dbrr.plot.poles;

import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.PoleWords;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import dbrr.solver.mode.Poles;
import dbrr.text.Names;
import dbrr.text.Typeset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every pole of a design within a circle of the complex kρ plane. */
public record PolesData(Design design, double radius, List<Pole> poles, Viewport zoom) implements ViewData {

    /** The poles within a radius that suits the design. */
    public static PolesData of(Design design) {
        return of(design, Poles.framingRadius(design));
    }

    /** The poles with |kρ| under a radius, in units of k₀. */
    public static PolesData of(Design design, double radius) {
        return new PolesData(design, radius, List.copyOf(Poles.within(design, radius)), Viewport.WHOLE);
    }

    public PolesData seen(Viewport view) {
        return new PolesData(design, radius, poles, view);
    }

    @Override
    public String title() {
        return PolesView.TITLE;
    }

    @Override
    public Plot<?> newPlot() {
        return new PolesPlot(zoom).showing(this);
    }

    /** Returns the poles that {@link Poles#dominant} would give, TM first, without searching again. */
    public List<Pole> dominant() {
        return Stream.of(Polarisation.TM, Polarisation.TE)
                .flatMap(polarisation -> poles.stream()
                        .filter(pole -> pole.polarisation() == polarisation && pole.kind() == PoleKind.LEAKY)
                        .limit(1))
                .filter(pole -> Math.hypot(pole.beta(), pole.alpha()) < 1)
                .toList();
    }

    @Override
    public String description() {
        Map<PoleKind, Long> counts =
                poles.stream().collect(Collectors.groupingBy(Pole::kind, TreeMap::new, Collectors.counting()));
        String found = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + PoleWords.name(count.getKey()))
                .collect(Collectors.joining(", "));
        return "Poles with |kρ| < " + Typeset.number(radius) + " k₀: " + (poles.isEmpty() ? "none" : found) + ".";
    }

    @Override
    public DataTable table() {
        return new DataTable(
                List.of("polarisation", "beta", "alpha", "kz0_re", "kz0_im", "kind"),
                poles.stream()
                        .map(pole -> List.<Object>of(
                                pole.polarisation().name(),
                                pole.beta(),
                                pole.alpha(),
                                pole.kz0().getReal(),
                                pole.kz0().getImaginary(),
                                Names.of(pole.kind())))
                        .toList());
    }
}
