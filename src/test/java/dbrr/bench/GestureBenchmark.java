package dbrr.bench;

import dbrr.plot.PlotView;
import dbrr.plot.Samples;
import dbrr.plot.map.MapData;
import dbrr.plot.pattern3d.Pattern3dData;
import dbrr.plot.poles.PolesData;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.design.MaterialMap;
import dbrr.solver.design.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Times everything that one gesture computes, at 25 × 25 points of the map and with each tab showing, and prints the
 * slowest point. JMH gives a mean at one point; this is about the worst of many.
 */
public final class GestureBenchmark {
    private static final int PASSES = 7;

    private record Timing(Design design, double milliseconds) {}

    private GestureBenchmark() {}

    public static void main(String[] args) {
        List<Design> designs = new ArrayList<>();
        double[] values = MaterialMap.logSpaced(1e-6, 1e6, 25);
        for (double eps : values) {
            Arrays.stream(values).forEach(mu -> designs.add(Design.of(eps, mu)));
        }
        for (PlotView tab : List.of(PlotView.PATTERN, PlotView.THREE_D, PlotView.FREQUENCY, PlotView.POLES)) {
            List<Timing> timings = medians(designs, tab);
            Timing worst = timings.get(timings.size() - 1);
            System.out.printf(
                    Locale.ROOT,
                    "%-9s median %.2f ms, slowest %.2f ms at eps = %.3g, mu = %.3g%n",
                    tab.id(),
                    timings.get(timings.size() / 2).milliseconds(),
                    worst.milliseconds(),
                    worst.design().epsR().getReal(),
                    worst.design().muR().getReal());
        }
    }

    /** Each point's median over whole passes, the first of which warm the code up; slowest last. */
    private static List<Timing> medians(List<Design> designs, PlotView tab) {
        double[][] times = new double[designs.size()][PASSES];
        for (int pass = 0; pass < PASSES; pass++) {
            for (int i = 0; i < designs.size(); i++) {
                long start = System.nanoTime();
                if (gesture(designs.get(i), tab).get(0).title().equals(tab.title())) {
                    times[i][pass] = (System.nanoTime() - start) / 1e6;
                }
            }
        }
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < designs.size(); i++) {
            Arrays.sort(times[i]);
            timings.add(new Timing(designs.get(i), times[i][PASSES / 2]));
        }
        timings.sort(Comparator.comparingDouble(Timing::milliseconds));
        return timings;
    }

    private static List<ViewData> gesture(Design design, PlotView tab) {
        Solution solution = Solution.of(design);
        ViewData shown = switch (tab) {
            case THREE_D -> Pattern3dData.of(solution);
            case FREQUENCY -> Samples.frequency(design, List.of());
            case POLES -> PolesData.of(design);
            default -> Samples.pattern(solution, Samples.PLAIN_PATTERN, List.of());
        };
        return List.of(shown, Samples.dispersion(solution), MapData.of(design, List.of()));
    }
}
