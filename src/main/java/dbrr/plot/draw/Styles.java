package dbrr.plot.draw;

import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the style that CSS gives each role, from invisible nodes in the chart, and measures text in those styles. */
public final class Styles {
    private final Group nodes = new Group();
    private final Map<StyleRole, DataSetNode> styles = new HashMap<>();
    private final Map<StyleRole, Text> texts = new HashMap<>();
    private final TextMetrics metrics;
    private final AbstractRenderer<?> owner;
    private final Runnable onRestyled;
    private Set<StyleRole> hidden = Set.of();
    private boolean monochrome;
    private double minFontSize;

    public Styles(TextMetrics metrics, AbstractRenderer<?> owner, Runnable onRestyled) {
        this.metrics = metrics;
        this.owner = owner;
        this.onRestyled = onRestyled;
        nodes.setManaged(false);
        nodes.setVisible(false);
    }

    /** An empty data set whose node in a chart takes a role's style. */
    public static DoubleDataSet newDataSet(StyleRole role) {
        DoubleDataSet dataSet = new DoubleDataSet(role.name(), 0);
        dataSet.getStyleClasses().add(role.styleClass());
        return dataSet;
    }

    /** The node that must be in the chart for styles to arrive. */
    public Node node() {
        return nodes;
    }

    /** Makes every colour a grey, and no text smaller than a size. */
    public void restrict(boolean toGrey, double newMinFontSize) {
        monochrome = toGrey;
        minFontSize = newMinFontSize;
        onRestyled.run();
    }

    /** Makes whatever is drawn in some roles invisible. */
    public void hide(Set<StyleRole> roles) {
        hidden = Set.copyOf(roles);
        onRestyled.run();
    }

    public boolean shows(StyleRole role) {
        return !hidden.contains(role);
    }

    public boolean isMonochrome() {
        return monochrome;
    }

    public Font font(StyleRole role) {
        Font font = text(role).getFont();
        return font.getSize() < minFontSize ? new Font(font.getName(), minFontSize) : font;
    }

    /** The colour of a role's text and areas. */
    public Color fill(StyleRole role) {
        return shown(role, text(role).getFill());
    }

    public LineStyle line(StyleRole role) {
        DataSetNode style = style(role);
        double[] dashes = style.getLineDashes();
        return new LineStyle(
                shown(role, style.getLineColor()),
                style.getLineWidth(),
                dashes == null ? List.of() : Arrays.stream(dashes).boxed().toList(),
                style.getLineCap());
    }

    LineStyle markerLine(StyleRole role) {
        DataSetNode style = style(role);
        return new LineStyle(
                shown(role, style.getMarkerColor()), style.getMarkerLineWidth(), List.of(), StrokeLineCap.BUTT);
    }

    /** The radius of a role's markers. */
    public double markerSize(StyleRole role) {
        return style(role).getMarkerSize();
    }

    /** The width of a role's round marker, with its outline. */
    public double markerExtent(StyleRole role) {
        return 2 * markerSize(role) + style(role).getMarkerLineWidth();
    }

    private Color shown(StyleRole role, @Nullable Paint paint) {
        return shown(shows(role) ? paint : null);
    }

    Color shown(@Nullable Paint paint) {
        Color colour = paint instanceof Color plain ? plain : Color.TRANSPARENT;
        return monochrome ? Colours.grey(colour) : colour;
    }

    private Text text(StyleRole role) {
        return texts.computeIfAbsent(role, unused -> {
            Text text = new Text();
            text.getStyleClass().addAll("role", role.styleClass());
            nodes.getChildren().add(text);
            text.applyCss();
            text.fontProperty().addListener((font, before, now) -> onRestyled.run());
            text.fillProperty().addListener((fill, before, now) -> onRestyled.run());
            return text;
        });
    }

    /** The style of a role's lines and of its markers' outlines. */
    private DataSetNode style(StyleRole role) {
        return styles.computeIfAbsent(role, unused -> {
            DataSetNode style = new DataSetNode(owner, newDataSet(role));
            nodes.getChildren().add(style);
            style.applyCss();
            style.changeCounterProperty().addListener((counter, before, now) -> onRestyled.run());
            return style;
        });
    }

    /** The size of a label's letters, the unit of every gap in a plot. */
    public double em() {
        return font(ChartRole.LABEL).getSize();
    }

    public double width(String text, StyleRole role) {
        return metrics.width(text, font(role));
    }

    public String elide(String text, StyleRole role, double width) {
        return metrics.elide(text, font(role), width);
    }

    /** Measured text, centred on the origin, with a line for each of its own. */
    public TextBox box(String text, StyleRole role) {
        return box(text.lines().toList(), role);
    }

    public TextBox wrapped(String text, StyleRole role, double width) {
        return box(metrics.wrap(text, font(role), width), role);
    }

    /** Wrapped into lines of about equal length, for text that is centred. */
    public TextBox balanced(String text, StyleRole role, double width) {
        TextBox best = wrapped(text, role, width);
        int lines = best.lines().size();
        while (lines > 1 && best.width() > width / 2) {
            TextBox narrower = wrapped(text, role, best.width() - em());
            if (narrower.lines().size() > lines) {
                break;
            }
            best = narrower;
        }
        return best;
    }

    private TextBox box(List<String> lines, StyleRole role) {
        double width =
                lines.stream().mapToDouble(line -> width(line, role)).max().orElse(0);
        return new TextBox(lines, role, 0, 0, width, lines.size() * TextMetrics.lineHeight(font(role)), 0);
    }
}
