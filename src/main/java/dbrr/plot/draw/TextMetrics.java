package dbrr.plot.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** Measures, shortens and wraps text. For the JavaFX thread. */
public final class TextMetrics {
    private record Run(String text, Font font) {}

    private record Paragraph(String text, Font font, double width) {}

    private static final int MAX_REMEMBERED = 1000;

    /** A space where a line may break: not beside a relation or a sign, nor between a number and its unit. */
    private static final Pattern BREAK = Pattern.compile("(?<![=≈≤≥<>×÷−+\\d]) (?![=≈≤≥<>×÷])");

    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private final Text ruler = new Text();
    private final Map<Run, Double> widths = new HashMap<>();
    private final Map<Paragraph, List<String>> paragraphs = new HashMap<>();

    static double lineHeight(Font font) {
        return Math.ceil(1.25 * font.getSize());
    }

    /** Returns text with a space in place of each run of line breaks and control characters. For any thread. */
    public static String oneLine(String text) {
        return BLANKS.matcher(text).replaceAll(" ").strip();
    }

    public double width(String text, Font font) {
        if (widths.size() > MAX_REMEMBERED) {
            widths.clear();
        }
        return widths.computeIfAbsent(new Run(text, font), run -> {
            ruler.setFont(font);
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
    }

    /** The text, or as much of it as fits before an ellipsis. */
    public String elide(String text, Font font, double width) {
        return width(text, font) <= width ? text : head(text, font, width - width("…", font)) + "…";
    }

    /** A plot's note seldom changes in a drag, so its lines are remembered. */
    List<String> wrap(String text, Font font, double width) {
        if (paragraphs.size() > MAX_REMEMBERED) {
            paragraphs.clear();
        }
        return paragraphs.computeIfAbsent(
                new Paragraph(text, font, width), paragraph -> List.copyOf(breakLines(text, font, width)));
    }

    private List<String> breakLines(String text, Font font, double width) {
        List<String> lines = new ArrayList<>();
        text.lines().forEach(paragraph -> {
            String line = "";
            for (String word : BREAK.split(paragraph, -1)) {
                String longer = line.isEmpty() ? word : line + " " + word;
                if (!line.isEmpty() && width(longer, font) > width) {
                    lines.add(line);
                    longer = word;
                }
                line = longer;
                while (line.length() > 2 && width(line, font) > width) {
                    String head = head(line, font, width);
                    int cut = head.lastIndexOf(' ') > 0 ? head.lastIndexOf(' ') : head.length();
                    lines.add(line.substring(0, cut));
                    line = line.substring(cut).strip();
                }
            }
            lines.add(line);
        });
        return lines;
    }

    /** The longest start of the text that fits, and at least one character. */
    private String head(String text, Font font, double width) {
        int fits = 1;
        int tooMany = Math.min(text.codePointCount(0, text.length()), (int) Math.max(2, width));
        while (tooMany - fits > 1) {
            int middle = (fits + tooMany) / 2;
            if (width(text.substring(0, text.offsetByCodePoints(0, middle)), font) <= width) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return text.isEmpty() ? text : text.substring(0, text.offsetByCodePoints(0, fits));
    }
}
