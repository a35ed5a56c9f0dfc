package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.ui.widget.Widgets;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;

/**
 * The antenna cut through its middle: the ground, and the slab or the cut ends of the wires. Each layer of wires is one
 * dotted line, which keeps forty of them cheap to draw in a drag.
 */
final class CrossSection extends Group {
    /** The pixels between wires under which they would merge, so that their layer is drawn as a plain line. */
    private static final double MIN_PITCH = 4;

    /** The least size of a wire's dot, in pixels, where there is room for it. */
    private static final double DOT = 3;

    /** A dash this short is drawn as its round caps alone. */
    private static final double DASH = 0.01;

    private final Rectangle face = Widgets.styled(new Rectangle(), "slab");
    private final Rectangle ground = Widgets.styled(new Rectangle(), "ground");
    private final Group layers = new Group();

    CrossSection() {
        setManaged(false);
        getStyleClass().add("cross-section");
        getChildren().addAll(face, layers, ground);
    }

    /**
     * Draws a design.
     *
     * @param section the pixels from the ground up to the antenna's top, with the dipole in the middle of their width
     * @param pixelsPerMetre the horizontal scale
     */
    void place(Design design, Rectangle2D section, double pixelsPerMetre, double groundHeight) {
        place(face, section.getMinX(), section.getMinY(), section.getWidth(), section.getHeight());
        place(ground, section.getMinX(), section.getMaxY(), section.getWidth(), groundHeight);
        design.wires().ifPresentOrElse(wires -> place(wires, section, pixelsPerMetre), layers.getChildren()::clear);
        face.setVisible(layers.getChildren().isEmpty());
    }

    private void place(Wires wires, Rectangle2D section, double pixelsPerMetre) {
        while (layers.getChildren().size() < wires.layers()) {
            layers.getChildren().add(Widgets.styled(new Line(), "wire-layer"));
        }
        layers.getChildren().remove(wires.layers(), layers.getChildren().size());
        double scale = section.getHeight() / wires.thicknessMetres();
        double pitch = pixelsPerMetre * wires.periodMetres();
        boolean dotted = pitch >= MIN_PITCH;
        double room = wires.layers() == 1 ? DOT : 0.5 * scale * wires.spacingMetres();
        double size = Math.max(2 * wires.radiusMetres() * pixelsPerMetre, Math.min(Math.min(DOT, pitch / 2), room));
        double half = section.getWidth() / 2;
        // The dipole lies midway between two wires.
        double reach = dotted ? pitch * (Math.floor((half - size / 2) / pitch - 0.5) + 0.5) : half - 1;
        double middle = section.getMinX() + half;
        List<Double> dots = dotted ? List.of(DASH, pitch - DASH) : List.of();
        for (int i = 0; i < wires.layers(); i++) {
            Line layer = (Line) layers.getChildren().get(i);
            double y = section.getMaxY() - scale * wires.heightMetres(i);
            place(layer, middle - reach, y, middle + reach + 2 * DASH, y);
            layer.setStrokeWidth(dotted ? Math.max(1, size) : 1);
            if (!dots.equals(layer.getStrokeDashArray())) {
                layer.getStrokeDashArray().setAll(dots);
            }
        }
    }

    private static void place(Rectangle box, double x, double y, double width, double height) {
        box.setX(x);
        box.setY(y);
        box.setWidth(width);
        box.setHeight(height);
    }

    static void place(Line line, double x0, double y0, double x1, double y1) {
        line.setStartX(x0);
        line.setStartY(y0);
        line.setEndX(x1);
        line.setEndY(y1);
    }
}
