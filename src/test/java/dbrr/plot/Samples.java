package dbrr.plot;

import dbrr.plot.dispersion.DispersionData;
import dbrr.plot.frequency.FrequencyData;
import dbrr.plot.frequency.FrequencyView;
import dbrr.plot.pattern.PatternData;
import dbrr.plot.pattern.PatternOptions;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Source;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.mode.Sweep;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;

/** Designs that between them bring out every state of the plots. */
public final class Samples {
    public static final PatternOptions PLAIN_PATTERN = new PatternOptions(false, false, false);

    public static final Design ENZ = Design.of(0.0506, 1);
    public static final Design ENZ_MVL = Design.of(0.0015, 1e5);
    public static final Design MNZ = Design.of(1.2, 0.01);
    public static final Design OUTSIDE = Design.of(2, 200);
    public static final Design SPLIT = ENZ.withHOverLambda1(0.65);
    public static final Design PLASMA = Design.builder()
            .eps(DrudeMaterial.of(19.49e9).withCollisionHz(20e6))
            .build();
    public static final Design NEGATIVE =
            Design.builder().eps(Material.constant(-2)).thicknessMetres(0.003).build();

    /** A single grid with a dipole, small enough to be solved in full at once. */
    public static final Design FED_DISC = Design.of(
                    Wires.of(6e-3, 0.25e-3, 1).withFirstMetres(13.79e-3).withDipole(Dipole.of(11.2e-3, 0.25e-3)), 10e9)
            .toBuilder()
            .sourceHeight(0.35)
            .build()
            .withDiameterMetres(0.08);

    private Samples() {}

    /** The dispersion over the range that frames the design's resonance. */
    public static DispersionData dispersion(Solution solution) {
        return DispersionData.of(solution, Sweep.around(solution.design()), false);
    }

    public static List<Design> all() {
        return List.of(
                ENZ,
                ENZ_MVL,
                MNZ.withSource(Source.ELECTRIC),
                OUTSIDE,
                SPLIT,
                PLASMA.withMu(LorentzMaterial.of(16e9, 10e9).withCollisionHz(1e8)),
                NEGATIVE,
                NEGATIVE.withMu(Material.constant(-0.1)).withThicknessMetres(0.0168),
                ENZ.withEpsZ(Material.constant(1)),
                ENZ.withHOverLambda1(1),
                ENZ.withDiameterMetres(0.09),
                Design.of(1e-6, 1e-6),
                Design.of(1e-6, 1e6),
                Design.of(1e6, 1e-6),
                Design.of(1e6, 1e6),
                Design.of(1e8, 1e-8).withFrequencyHz(1e3));
    }

    public static List<PinnedDesign> pins() {
        return List.of(
                PinnedDesign.of("=1+1", PLASMA),
                PinnedDesign.of("A name that is far too long to fit in any legend, and\nhas two lines", MNZ),
                PinnedDesign.of("Matched", Design.of(0.01, 0.01)),
                PinnedDesign.of("Negative", NEGATIVE));
    }

    public static void startJavaFx() {
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    /** Runs a task on the JavaFX thread, starting JavaFX if need be. */
    public static <T> T onFx(Callable<T> task) {
        startJavaFx();
        try {
            FutureTask<T> future = new FutureTask<>(task);
            Platform.runLater(future);
            return future.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }

    public static FrequencyData frequency(Design design, List<PinnedDesign> pins) {
        return new FrequencyView().solve(ViewRequest.of(design, pins));
    }

    public static FrequencyData frequency(Design design, List<PinnedDesign> pins, double fromHz, double toHz) {
        return (FrequencyData) PlotRequest.of(PlotView.FREQUENCY, design, pins)
                .withSweep(Sweep.overFrequency(fromHz, toHz))
                .solve();
    }

    public static PatternData pattern(Solution solution, PatternOptions options, List<PinnedDesign> pins) {
        ViewRequest request = ViewRequest.of(solution.design(), pins).withSolution(solution);
        return (PatternData)
                new PlotRequest(PlotView.PATTERN, request).withPattern(options).solve();
    }
}
