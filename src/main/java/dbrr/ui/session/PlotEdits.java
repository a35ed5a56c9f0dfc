package dbrr.ui.session;

import dbrr.io.project.Project;
import dbrr.plot.map.MapPoint;
import dbrr.plot.map.MapSubject;
import dbrr.plot.map.MapView;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.ui.model.Workspace;
import java.util.Map;

/** The edits that plots make. Coming back to within a pixel of an earlier design restores that design. */
public final class PlotEdits {
    private final Workspace workspace;

    public PlotEdits(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * Retunes the materials in the plane to pass through a point of the map. Other antennas give way to the slab that lies there.
     *
     * @param decadesPerPixel how finely the point could be chosen
     */
    public void moveTo(double eps, double mu, double decadesPerPixel) {
        workspace.adjust(
                Workspace.MATERIAL,
                other -> Math.max(
                                decadesBetween(MapPoint.anywhere(other.design()).eps(), eps),
                                decadesBetween(other.design().muR().getReal(), mu))
                        / decadesPerPixel,
                () -> {
                    if (AntennaDescription.of(workspace.design()).isUniform()) {
                        workspace.take(workspace.state().retuned(Map.of("eps", eps, "mu", mu)));
                    } else {
                        workspace.take(Project.of(slabInPlaceOf(workspace.design(), eps, mu)));
                    }
                });
    }

    /** Retunes the materials of one layer of a stack to pass through a point of the map. */
    public static void moveLayer(Session session, MapSubject layer, double eps, double mu, double decadesPerPixel) {
        // A sheet may have been selected.

        session.settings().property(MapView.ITEM).setValue(layer.item());
        new DesignEdits(session)
                .retune(
                        Workspace.MATERIAL + layer.item(),
                        Map.of(layer.nameOf("eps"), eps, layer.nameOf("mu"), mu),
                        other -> {
                            MapPoint at = new MapSubject(other, layer.item()).anywhere();
                            return Math.max(decadesBetween(at.eps(), eps), decadesBetween(at.mu(), mu))
                                    / decadesPerPixel;
                        },
                        session.notices()::refuseIfAny);
    }

    /** A constant slab at its first resonance, with another design's frequency and diameter. */
    static Design slabInPlaceOf(Design other, double eps, double mu) {
        Design.Builder slab = Design.of(eps, mu).toBuilder().frequencyHz(other.frequencyHz());
        other.diameterMetres().ifPresent(slab::diameterMetres);
        return slab.build();
    }

    private static double decadesBetween(double value, double positive) {
        return value > 0 ? Math.abs(Math.log10(value / positive)) : Double.POSITIVE_INFINITY;
    }

    /** Sets h/λ1 from a plot, on which one pixel is worth {@code perPixel}. */
    public void setThicknessRatio(double ratio, double perPixel) {
        workspace.adjust(
                Workspace.THICKNESS,
                other -> Math.abs(other.design().hOverLambda1().orElse(Double.POSITIVE_INFINITY) - ratio) / perPixel,
                () -> workspace.override(design -> design.withHOverLambda1(ratio)));
    }

    /**
     * Moves along the frequency axis of one antenna, whose thickness in metres therefore stays.
     *
     * @param hertzPerPixel how finely the frequency could be chosen
     */
    public void detune(double frequencyHz, double hertzPerPixel) {
        workspace.adjust(
                "detuning",
                other -> Math.abs(other.design().frequencyHz() - frequencyHz) / hertzPerPixel,
                () -> workspace.override(design -> (design.holdsHOverLambda1()
                                ? design.withThicknessMetres(design.thicknessMetres())
                                : design)
                        .withFrequencyHz(frequencyHz)));
    }
}
