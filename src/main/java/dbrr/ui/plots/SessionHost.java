package dbrr.ui.plots;

import dbrr.plot.chart.Plot;
import dbrr.plot.map.MapSubject;
import dbrr.plot.map.MapView;
import dbrr.plot.view.Setting;
import dbrr.plot.view.ViewHost;
import dbrr.solver.Design;
import dbrr.ui.session.DesignEdits;
import dbrr.ui.session.LeastDiameterEdit;
import dbrr.ui.session.PlotEdits;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Drags;
import java.util.OptionalDouble;
import javafx.beans.property.Property;

/** Passes the gestures of a view's plot to the window's view models. */
record SessionHost(Session session) implements ViewHost {
    @Override
    public <T> Property<T> property(Setting<T> setting) {
        return session.settings().property(setting);
    }

    @Override
    public Design design() {
        return session.workspace().design();
    }

    @Override
    public void moveTo(double eps, double mu, double decadesPerPixel) {
        MapSubject subject = MapSubject.of(design(), property(MapView.ITEM).getValue());
        if (subject.isLayer()) {
            PlotEdits.moveLayer(session, subject, eps, mu, decadesPerPixel);
        } else {
            session.notices().attempt(() -> edits().moveTo(eps, mu, decadesPerPixel));
        }
    }

    @Override
    public void setThicknessRatio(double hOverLambda1, double perPixel) {
        session.notices().attempt(() -> edits().setThicknessRatio(hOverLambda1, perPixel));
    }

    @Override
    public void returnToResonance() {
        new DesignEdits(session).setStayOnResonance(true, session.notices()::refuseIfAny);
    }

    @Override
    public void detune(double frequencyHz, double hertzPerPixel) {
        session.notices().attempt(() -> edits().detune(frequencyHz, hertzPerPixel));
    }

    @Override
    public void setParameter(String name, double value, double perPixel) {
        if (design().findParameter(name).isEmpty()) {
            return;
        }
        new DesignEdits(session)
                .set(
                        name,
                        value,
                        other -> other.findParameter(name)
                                .map(parameter -> Math.abs(parameter.value() - value) / perPixel)
                                .orElse(1.0),
                        session.notices()::refuseIfAny);
    }

    @Override
    public void adopt(Design design) {
        session.adopt(design);
    }

    @Override
    public void setDiameter(OptionalDouble metres) {
        session.notices().attempt(() -> session.workspace().setDiameter(metres));
    }

    @Override
    public Runnable leastDiameterAction() {
        return new LeastDiameterEdit(session)::start;
    }

    @Override
    public void editsByDragging(Plot<?> plot) {
        bracketDrags(plot, session.workspace()::beginDrag);
    }

    @Override
    public void editsAlongAxis(Plot<?> plot) {
        bracketDrags(plot, session.results()::beginAxisDrag);
    }

    private PlotEdits edits() {
        return new PlotEdits(session.workspace());
    }

    private void bracketDrags(Plot<?> plot, Runnable begin) {
        // Edits that take a solve wait in a queue, and the ends of their drag must wait with them.
        Runnable start = () -> session.edits().afterwards(begin);
        Runnable end = () -> session.edits().afterwards(session.workspace()::endDrag);
        plot.setOnDragStarted(start);
        plot.setOnDragEnded(end);
        Drags.bracketKeys(plot, start, end);
    }
}
