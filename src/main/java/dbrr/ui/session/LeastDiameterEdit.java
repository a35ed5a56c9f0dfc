package dbrr.ui.session;

import dbrr.io.project.Project;
import dbrr.report.compliance.LeastDiameter;
import dbrr.solver.SolverException;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Outcome;
import java.util.OptionalDouble;

/** Gives the design the least diameter for its target. That is solved in the background, and any edit cancels it. */
public final class LeastDiameterEdit {
    private final Session session;
    private final LatestRunner<OptionalDouble> runner;

    public LeastDiameterEdit(Session session) {
        this.session = session;
        runner = new LatestRunner<>(session.background(), "Finding the least diameter", this::finish);
        session.workspace().watch(changed -> runner.cancel());
    }

    public void start() {
        session.edits().afterwards(() -> {
            Project project = session.workspace().project();
            project.target()
                    .ifPresent(target -> runner.replace(() -> LeastDiameter.attempt(project.design(), target)
                            .orElseThrow(() -> new SolverException(LeastDiameter.WITHHELD))
                            .stream()
                            .map(metres -> LeastDiameter.widenedInFull(project.design(), target, metres))
                            .findAny()));
        });
    }

    private void finish(Outcome<OptionalDouble> outcome) {
        outcome.deliver(this::apply, session.notices()::refuse);
    }

    private void apply(OptionalDouble metres) {
        if (metres.isPresent()) {
            session.notices().attempt(() -> session.workspace().setDiameter(metres));
        } else {
            session.notices().refuse(LeastDiameter.NONE_FOUND);
        }
    }
}
