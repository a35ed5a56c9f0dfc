package dbrr.ui.study;

import dbrr.plot.PlotView;
import dbrr.ui.model.Session;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** The controls above the two plots of the Study tab. They take as few rows as the width allows. */
public final class StudyTools {
    private StudyTools() {}

    /** Returns the controls of a view, or none if it is not of the Study tab. */
    public static Optional<Node> of(Session session, PlotView view) {
        List<Node> own = switch (view) {
            case STUDY -> new ParameterTools(session).nodes();
            default -> List.of();
        };
        if (own.isEmpty()) {
            return Optional.empty();
        }
        FlowPane tools = Widgets.styled(new FlowPane(), "study-tools");

        tools.getChildren().addAll(own);
        return Optional.of(tools);
    }

    /** Returns the controls with a button at the end of their first row. */
    public static Node header(Node tools, Node button) {
        HBox header = Widgets.styled(new HBox(Widgets.growing(tools), button), "study-header");
        header.getStylesheets()
                .add(Objects.requireNonNull(StudyTools.class.getResource("study.css"))
                        .toExternalForm());
        return header;
    }
}
