package dbrr.ui.design;

import dbrr.solver.DesignParameter;
import dbrr.text.Typeset;
import dbrr.ui.model.Session;
import java.util.List;

/** The controls of a stack: a field for each dimension and material of its items. */
final class StackControls extends AntennaControls {
    private final Session session;
    private ParameterControls controls;
    private List<String> names = List.of();

    StackControls(Session session) {
        this.session = session;
        controls = new ParameterControls(session);
    }

    @Override
    void display() {
        List<DesignParameter> shown = session.workspace().design().parameters().stream()
                .filter(DesignParameter::hasTolerance)
                .toList();
        List<String> wanted = shown.stream().map(DesignParameter::name).toList();
        if (!wanted.equals(names)) {
            names = wanted;
            controls = new ParameterControls(session);
            getChildren().clear();
            for (DesignParameter each : shown) {
                String title = Typeset.symbols(each.title());
                getChildren()
                        .add(controls.field(
                                each.name(),
                                title.replaceFirst(" of \\w+", ""),
                                title + ", counted from the ground up."));
            }
        }
        controls.display();
    }
}
