package dbrr.ui.sketch;

import dbrr.report.kind.AntennaDescription;
import dbrr.report.kind.AntennaSection;
import dbrr.solver.Design;
import dbrr.ui.widget.Widgets;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeLineCap;

/**
 * The antenna cut through its middle: the ground, its layers and the cut ends of its metal. Each grid is one
 * dotted line, which keeps forty of them cheap to draw in a drag.
 */
final class CrossSection extends Group {
    /** The pixels between wires under which they would merge, so that their layer is drawn as a plain line. */
    private static final double MIN_PITCH = 4;

    /** The least size of a wire's dot, in pixels, where there is room for it. */
    private static final double DOT = 3;

    /** The pixels of a printed sheet, and the least of a thin layer or of a gap between patches. */
    private static final double THINNEST = 2;

    /** A dash this short is drawn as its round caps alone. */
    private static final double DASH = 0.01;

    private final Group faces = new Group();
    private final Rectangle ground = Widgets.styled(new Rectangle(), "ground");
    private final Group layers = new Group();

    CrossSection() {
        setManaged(false);
        getStyleClass().add("cross-section");
        getChildren().addAll(faces, layers, ground);
    }

    /**
     * Draws a design.
     *
     * @param section the pixels from the ground up to the antenna's top, with the dipole in the middle of their width
     * @param pixelsPerMetre the horizontal scale
     */
    void place(Design design, Rectangle2D section, double pixelsPerMetre, double groundHeight) {

        place(ground, section.getMinX(), section.getMaxY(), section.getWidth(), groundHeight);
        AntennaSection antenna = AntennaDescription.of(design).section();
        double scale = section.getHeight() / design.thicknessMetres();
        // Air between other layers is left empty, but a slab of air still has an outline.
        List<AntennaSection.Slice> slices = antenna.slices().stream()
                .filter(slice -> antenna.isAir() || !slice.isAir())
                .toList();
        fill(faces, slices.size(), () -> Widgets.styled(new Rectangle(), "slab"));
        for (int i = 0; i < slices.size(); i++) {
            AntennaSection.Slice slice = slices.get(i);
            place(
                    (Rectangle) faces.getChildren().get(i),
                    section.getMinX(),
                    section.getMaxY() - scale * slice.top(),
                    section.getWidth(),
                    Math.max(THINNEST, scale * (slice.top() - slice.bottom())));
        }
        List<AntennaSection.Grid> grids = antenna.grids();
        fill(layers, grids.size(), () -> Widgets.styled(new Line(), "wire-layer"));
        double room = grids.size() < 2
                ? DOT
                : 0.5 * scale * (grids.get(1).height() - grids.get(0).height());
        for (int i = 0; i < grids.size(); i++) {
            place(
                    (Line) layers.getChildren().get(i),
                    grids.get(i),
                    section,
                    section.getMaxY() - scale * grids.get(i).height(),
                    pixelsPerMetre,
                    room);
        }
    }

    private static void fill(Group group, int count, Supplier<Node> another) {
        while (group.getChildren().size() < count) {
            group.getChildren().add(another.get());
        }
        group.getChildren().remove(count, group.getChildren().size());
    }

    /** @param room the most pixels that a wire's dot may be enlarged to */
    private static void place(
            Line line, AntennaSection.Grid grid, Rectangle2D section, double y, double pixelsPerMetre, double room) {
        double pitch = pixelsPerMetre * grid.period();
        boolean dotted = pitch >= MIN_PITCH;
        double size = Math.max(grid.width() * pixelsPerMetre, Math.min(Math.min(DOT, pitch / 2), room));
        double dash = grid.isRound() ? DASH : Math.min(size, pitch - THINNEST);
        double half = section.getWidth() / 2;
        // The dipole lies midway between two wires or strips.
        double reach =
                dotted && grid.isRound() ? pitch * (Math.floor((half - size / 2) / pitch - 0.5) + 0.5) : half - 1;
        double middle = section.getMinX() + half;
        place(line, middle - reach, y, middle + reach + 2 * DASH, y);
        // Flat metal runs to the edge, so its dashes are shifted to put a gap in the middle.
        line.setStrokeDashOffset(dotted && !grid.isRound() ? pitch - (reach + (pitch - dash) / 2) % pitch : 0);
        line.setStrokeLineCap(grid.isRound() ? StrokeLineCap.ROUND : StrokeLineCap.BUTT);
        line.setStrokeWidth(!grid.isRound() ? THINNEST : dotted ? Math.max(1, size) : 1);
        List<Double> dots = dotted ? List.of(dash, pitch - dash) : List.of();
        if (!dots.equals(line.getStrokeDashArray())) {
            line.getStrokeDashArray().setAll(dots);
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
