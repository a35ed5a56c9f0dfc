package dbrr.plot;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;

/** The box of text that follows the pointer over a plot. */
final class ReadOut {
    private final Sprite sprite = new Sprite();
    private String text = "";

    Node node() {
        return sprite;
    }

    String text() {
        return text;
    }

    void hide() {
        text = "";
        sprite.hide();
    }

    /** Shows text near a point of a chart, wholly inside the chart and, if there is room, clear of the point. */
    void show(String newText, Point2D at, PlotChart chart) {
        if (newText.isEmpty()) {
            hide();
            return;
        }
        text = newText;
        Inks inks = chart.inks();
        double pad = Math.ceil(0.45 * inks.em());
        double gap = 1.2 * inks.em();
        TextBox box = inks.wrapped(text, Ink.CAPTION, Math.min(chart.getWidth() - 2 * pad - 4, 27 * inks.em()));
        double width = Math.ceil(box.width()) + 2 * pad;
        double height = box.height() + 2 * pad;
        Rectangle2D bounds = new Rectangle2D(
                start(at.getX(), gap, width, chart.getWidth()),
                start(at.getY(), gap, height, chart.getHeight()),
                width,
                height);
        sprite.show(bounds, box, inks, pen -> {
            pen.rectangle(Ink.FRAME, 0, 0, width, height);
            pen.rectangle(Ink.READ_OUT, 1, 1, width - 2, height - 2);
            pen.writeFlushLeft(box.at(width / 2, height / 2));
        });
    }

    private static double start(double pointer, double gap, double size, double room) {
        boolean after = pointer + gap + size <= room || pointer < room / 2;
        return Math.round(Math.max(0, Math.min(room - size, after ? pointer + gap : pointer - gap - size)));
    }
}
