package dbrr.plot;

import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The styles that CSS gives the inks, read from unseen nodes, and the room that text takes in them. */
final class Inks {
    private final Group nodes = new Group();
    private final Map<Ink, DataSetNode> styles = new EnumMap<>(Ink.class);
    private final Map<Ink, Text> texts = new EnumMap<>(Ink.class);
    private final TextMetrics metrics;
    private final AbstractRenderer<?> owner;
    private final Runnable onRestyled;

    Inks(TextMetrics metrics, AbstractRenderer<?> owner, Runnable onRestyled) {
        this.metrics = metrics;
        this.owner = owner;
        this.onRestyled = onRestyled;
        nodes.setManaged(false);
        nodes.setVisible(false);
    }

    /** The node that must be in the chart for styles to arrive. */
    Node node() {
        return nodes;
    }

    Font font(Ink ink) {
        return text(ink).getFont();
    }

    Paint fill(Ink ink) {
        return text(ink).getFill();
    }

    private Text text(Ink ink) {
        return texts.computeIfAbsent(ink, unused -> {
            Text text = new Text();
            text.getStyleClass().addAll("ink", ink.styleClass());
            nodes.getChildren().add(text);
            text.applyCss();
            text.fontProperty().addListener((font, before, now) -> onRestyled.run());
            text.fillProperty().addListener((fill, before, now) -> onRestyled.run());
            return text;
        });
    }

    /** The style of an ink's lines and of its markers' outlines. */
    DataSetNode style(Ink ink) {
        return styles.computeIfAbsent(ink, unused -> {
            DataSetNode style = new DataSetNode(owner, ink.newDataSet());
            nodes.getChildren().add(style);
            style.applyCss();
            style.changeCounterProperty().addListener((counter, before, now) -> onRestyled.run());
            return style;
        });
    }

    /** The size of a label's letters, the unit of every gap in a plot. */
    double em() {
        return font(Ink.LABEL).getSize();
    }

    double width(String text, Ink ink) {
        return metrics.width(text, font(ink));
    }

    String elide(String text, Ink ink, double width) {
        return metrics.elide(text, font(ink), width);
    }

    /** Measured text, centred on the origin, with a line for each of its own. */
    TextBox box(String text, Ink ink) {
        return box(text.lines().toList(), ink);
    }

    TextBox wrapped(String text, Ink ink, double width) {
        return box(metrics.wrap(text, font(ink), width), ink);
    }

    /** Wrapped into lines of about equal length, for text that is centred. */
    TextBox balanced(String text, Ink ink, double width) {
        TextBox best = wrapped(text, ink, width);
        int lines = best.lines().size();
        while (lines > 1 && best.width() > width / 2) {
            TextBox narrower = wrapped(text, ink, best.width() - em());
            if (narrower.lines().size() > lines) {
                break;
            }
            best = narrower;
        }
        return best;
    }

    private TextBox box(List<String> lines, Ink ink) {
        double width =
                lines.stream().mapToDouble(line -> width(line, ink)).max().orElse(0);
        return new TextBox(lines, ink, 0, 0, width, lines.size() * TextMetrics.lineHeight(font(ink)), 0);
    }
}
