package dbrr.ui.session;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import org.apache.commons.math3.complex.Complex;

/** Changes the kind of antenna, as one step of undo. */
public final class KindSwitch {
    /**
     * The equivalent εr of four layers of wires. It gives a modest antenna to start from when there is none to copy.
     */
    static final double PLAIN_EPS = 0.16;

    private final Session session;

    public KindSwitch(Session session) {
        this.session = session;
    }

    /**
     * Goes to the antenna of that kind as the user left it. If there has been none since the design was opened, it goes to
     * the last one that is pinned, or else to a new one in place of the present antenna.
     *
     * @param done runs when the change has been made or refused
     */
    public void switchTo(Antenna.Kind kind, Runnable done) {
        session.edits()
                .submit(
                        "kind",
                        state -> state.design().antenna().kind() == kind
                                ? state.project()
                                : state.lastOf(kind).orElseGet(() -> Project.of(start(kind, state.project()))),
                        outcome -> {
                            outcome.deliver(session.workspace()::take, session.notices()::refuse);
                            done.run();
                        });
    }

    private static Design start(Antenna.Kind kind, Project project) {
        Design now = project.design();
        return project.pins().stream()
                .map(Pin::design)
                .filter(pinned -> pinned.antenna().kind() == kind)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> switch (kind) {
                    case STACK -> StackEdits.inPlaceOf(now);
                    case SLAB -> slabInPlaceOf(now, equivalentEps(now), 1);
                    case WIRES -> WireBuilder.inPlaceOf(now);
                });
    }

    private static double equivalentEps(Design design) {
        return design.effectiveEpsR(design.frequencyHz())
                .map(Complex::getReal)
                .filter(eps -> eps > 0)
                .orElse(PLAIN_EPS);
    }

    /** Returns a constant slab at its first resonance, with another design's frequency and diameter. */
    static Design slabInPlaceOf(Design other, double eps, double mu) {
        Design.Builder slab = Design.of(eps, mu).toBuilder().frequencyHz(other.frequencyHz());
        other.diameterMetres().ifPresent(slab::diameterMetres);
        return slab.build();
    }
}
