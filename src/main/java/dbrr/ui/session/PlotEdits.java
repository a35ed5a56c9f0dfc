package dbrr.ui.session;

import dbrr.io.project.Project;
import dbrr.plot.chart.Plot;
import dbrr.plot.map.MapPoint;
import dbrr.plot.map.MapSubject;
import dbrr.plot.map.MapView;
import dbrr.plot.view.Setting;
import dbrr.plot.view.ViewHost;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.ui.model.EditState;
import dbrr.ui.model.Workspace;
import dbrr.ui.widget.Drags;
import dbrr.ui.work.Notices;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.Property;

/** Turns the gestures of the plots into edits. Coming back to within a pixel of an earlier design restores that design. */
public final class PlotEdits implements ViewHost {
    private final Session session;
    private final Workspace workspace;
    private final Notices notices;
    private final DesignEdits edits;

    public PlotEdits(Session session) {
        this.session = session;
        workspace = session.workspace();
        notices = session.notices();
        edits = new DesignEdits(session);
    }

    @Override
    public <T> Property<T> property(Setting<T> setting) {
        return session.settings().property(setting);
    }

    @Override
    public Design design() {
        return workspace.design();
    }

    /** Retunes the materials of a slab, or of one layer of a stack. Wires give way to the slab at that point. */
    @Override
    public void moveTo(double eps, double mu, double decadesPerPixel) {
        MapSubject subject = MapSubject.of(design(), property(MapView.ITEM).getValue());
        if (subject.isLayer()) {
            // A sheet may have been selected.
            property(MapView.ITEM).setValue(subject.item());
            edits.retune(
                    Workspace.MATERIAL + subject.item(),
                    Map.of(subject.nameOf("eps"), eps, subject.nameOf("mu"), mu),
                    other -> decadesFrom(new MapSubject(other, subject.item()).anywhere(), eps, mu) / decadesPerPixel,
                    notices::refuseIfAny);
        } else {
            adjust(
                    Workspace.MATERIAL,
                    other -> decadesFrom(MapPoint.anywhere(other), eps, mu) / decadesPerPixel,
                    () -> workspace.take(slabAt(eps, mu)));
        }
    }

    private EditState slabAt(double eps, double mu) {
        return AntennaDescription.of(design()).isUniform()
                ? workspace.state().retuned(Map.of("eps", eps, "mu", mu))
                : EditState.of(Project.of(KindSwitch.slabInPlaceOf(design(), eps, mu)));
    }

    private static double decadesFrom(MapPoint point, double eps, double mu) {
        return point.eps() > 0 && point.mu() > 0
                ? Math.max(Math.abs(Math.log10(point.eps() / eps)), Math.abs(Math.log10(point.mu() / mu)))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public void setThicknessRatio(double ratio, double perPixel) {
        adjust(
                Workspace.THICKNESS,
                other -> Math.abs(other.hOverLambda1().orElse(Double.POSITIVE_INFINITY) - ratio) / perPixel,
                () -> workspace.override(design -> design.withHOverLambda1(ratio)));
    }

    @Override
    public void returnToResonance() {
        edits.setStayOnResonance(true, notices::refuseIfAny);
    }

    @Override
    public void detune(double frequencyHz, double hertzPerPixel) {
        adjust(
                "detuning",
                other -> Math.abs(other.frequencyHz() - frequencyHz) / hertzPerPixel,
                () -> workspace.override(
                        design -> EditState.holdingMetres(design).withFrequencyHz(frequencyHz)));
    }

    private void adjust(String setting, ToDoubleFunction<Design> distance, Runnable edit) {
        notices.attempt(() -> workspace.adjust(setting, other -> distance.applyAsDouble(other.design()), edit));
    }

    @Override
    public void setParameter(String name, double value, double perPixel) {
        if (design().findParameter(name).isPresent()) {
            edits.set(
                    name,
                    value,
                    other -> other.findParameter(name)
                            .map(parameter -> Math.abs(parameter.value() - value) / perPixel)
                            .orElse(1.0),
                    notices::refuseIfAny);
        }
    }

    @Override
    public void adopt(Design design) {
        session.adopt(design);
    }

    @Override
    public void setDiameter(OptionalDouble metres) {
        notices.attempt(() -> workspace.setDiameter(metres));
    }

    @Override
    public Runnable leastDiameterAction() {
        return new LeastDiameterEdit(session)::start;
    }

    @Override
    public void editsByDragging(Plot<?> plot) {
        bracketDrags(plot, workspace::beginDrag);
    }

    @Override
    public void editsAlongAxis(Plot<?> plot) {
        bracketDrags(plot, session.results()::beginAxisDrag);
    }

    private void bracketDrags(Plot<?> plot, Runnable begin) {
        // Edits that take a solve wait in a queue, and the ends of their drag must wait with them.
        Runnable start = () -> session.edits().afterwards(begin);
        Runnable end = () -> session.edits().afterwards(workspace::endDrag);
        plot.setOnDragStarted(start);
        plot.setOnDragEnded(end);
        Drags.bracketKeys(plot, start, end);
    }
}
