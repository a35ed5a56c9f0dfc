package dbrr.ui.sketch;

import dbrr.report.kind.DesignProperty;
import dbrr.solver.Design;
import dbrr.text.Typeset;
import dbrr.ui.widget.Widgets;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;

/** The antenna in section and to scale: its whole width and, since most are very flat, its centre enlarged beneath. */
public final class ScaleDrawing extends Pane {
    /** The shares of the pane's height that the antenna may take in each view. */
    private static final double WHOLE_SHARE = 0.14;

    private static final double CENTRE_SHARE = 0.3;
    private static final double ALONE_SHARE = 0.55;

    /** A smaller enlargement would show nothing new. */
    private static final double MIN_ENLARGEMENT = 2;

    private final Group drawing = new Group();
    private final CrossSection whole = new CrossSection();
    private final CrossSection centre = new CrossSection();
    private final Polygon funnel = Widgets.styled(new Polygon(), "funnel");
    private final Polyline widthLine = Widgets.styled(new Polyline(), "dimension");
    private final Polyline heightLine = Widgets.styled(new Polyline(), "dimension");
    private final Line ruler = Widgets.styled(new Line(), "ruler");
    private final Circle dipole = Widgets.styled(new Circle(4), "source");
    private final Label width = Widgets.withId(Widgets.label(""), "scale-width");
    private final Label height = Widgets.withId(Widgets.label(""), "scale-height");
    private final Label dipoleName = Widgets.label("dipole");
    private final Label groundName = Widgets.label("ground", "muted");
    private final Label rulerName = Widgets.label("", "muted");

    private @Nullable Design design;
    private double diameterMetres;

    public ScaleDrawing() {
        setId("scale-drawing");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        drawing.getChildren().addAll(funnel, whole, centre, widthLine, heightLine, ruler, dipole);
        drawing.getChildren().addAll(width, height, dipoleName, groundName, rulerName);
        drawing.setManaged(false);
        getChildren().add(drawing);
        groundName.heightProperty().subscribe(this::requestLayout);
    }

    /** Draws a design with a diameter in metres, which is NaN for an antenna of no particular width. */
    public void show(Design shown, double diameter) {
        design = shown;
        diameterMetres = diameter;
        width.setText(Double.isNaN(diameter) ? "infinitely wide" : Typeset.length(diameter, 3));
        height.setText(Typeset.length(shown.thicknessMetres(), 3));
        setAccessibleText("The antenna to scale: " + height.getText() + " thick, " + width.getText() + ".");
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        if (design == null) {
            return;
        }
        List.of(width, height, dipoleName, groundName).forEach(Label::autosize);
        double line = groundName.getHeight();
        double thickness = design.thicknessMetres();
        double room = Math.max(1, getWidth() - 2 * line);
        double centreRoom = Math.max(1, room - 2 * height.getWidth() - line);
        double centreScale = CENTRE_SHARE * getHeight() / thickness;
        double wholeScale = Math.min(room / diameterMetres, WHOLE_SHARE * getHeight() / thickness);
        boolean hasBoth = centreScale > MIN_ENLARGEMENT * wholeScale && centreScale * diameterMetres > 2 * centreRoom;
        double scale = hasBoth || Double.isNaN(diameterMetres)
                ? centreScale
                : Math.min(centreRoom / diameterMetres, ALONE_SHARE * getHeight() / thickness);
        double shownWidth = hasBoth || Double.isNaN(diameterMetres) ? centreRoom : scale * diameterMetres;
        double ground = hasBoth ? 0.8 * getHeight() : (getHeight() + scale * thickness) / 2;
        Rectangle2D large = section(shownWidth, scale * thickness, ground);
        Rectangle2D measured = large;
        whole.setVisible(hasBoth);
        funnel.setVisible(hasBoth);
        if (hasBoth) {
            measured = section(wholeScale * diameterMetres, wholeScale * thickness, 0.28 * getHeight());
            whole.place(design, measured, wholeScale, 2);
            double half = wholeScale / scale * shownWidth / 2;
            double middle = getWidth() / 2;
            double top = measured.getMaxY() + 2;
            funnel.getPoints().setAll(middle - half, top, middle + half, top);
            funnel.getPoints().addAll(large.getMaxX(), large.getMinY() - 6, large.getMinX(), large.getMinY() - 6);
        }
        centre.place(design, large, scale, 0.4 * line);
        placeDimensions(measured, large, line);
        double y = large.getMaxY() - DesignProperty.sourceHeight(design) * large.getHeight();
        dipole.relocate(getWidth() / 2 - 4, y - 4);
        dipoleName.relocate(getWidth() / 2 + 0.5 * line, Math.min(y - line / 2, large.getMaxY() - line));
        groundName.relocate(large.getMinX(), large.getMaxY() + 0.5 * line);
        placeRuler(scale, design.wavelengthMetres(), large.getMaxY() + 2.2 * line, line);
    }

    private Rectangle2D section(double wide, double high, double ground) {
        double pixels = Math.max(1, Math.rint(high));
        return new Rectangle2D((getWidth() - wide) / 2, Math.rint(ground) - pixels, wide, pixels);
    }

    private void placeDimensions(Rectangle2D wide, Rectangle2D high, double line) {
        double tick = 0.3 * line;
        double y = wide.getMinY() - 0.9 * line + 0.5;
        widthLine.setVisible(!Double.isNaN(diameterMetres));
        widthLine.getPoints().setAll(wide.getMinX(), y + tick, wide.getMinX(), y);
        widthLine.getPoints().addAll(wide.getMaxX(), y, wide.getMaxX(), y + tick);
        width.relocate(Math.rint((getWidth() - width.getWidth()) / 2), Math.rint(y - 1.1 * line));
        double x = Math.rint(high.getMaxX() + 0.6 * line) + 0.5;
        heightLine.getPoints().setAll(x - tick, high.getMinY(), x, high.getMinY());
        heightLine.getPoints().addAll(x, high.getMaxY(), x - tick, high.getMaxY());
        height.relocate(Math.rint(x + tick), Math.rint(high.getMinY() + (high.getHeight() - line) / 2));
    }

    /** A bar of a power of ten of wavelengths, or of half of one: the longest that takes under half the width. */
    private void placeRuler(double pixelsPerMetre, double wavelength, double y, double line) {
        double most = Math.max(1, getWidth() / 2) / (pixelsPerMetre * wavelength);
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        double waves = most >= 5 * decade ? 5 * decade : decade;
        double half = waves * wavelength * pixelsPerMetre / 2;
        CrossSection.place(ruler, getWidth() / 2 - half, Math.rint(y), getWidth() / 2 + half, Math.rint(y));
        rulerName.setText(Typeset.number(waves, 1) + " λ₀ = " + Typeset.length(waves * wavelength, 3));
        rulerName.autosize();
        rulerName.relocate(Math.rint((getWidth() - rulerName.getWidth()) / 2), Math.rint(y + 0.2 * line));
    }
}
