package dbrr.plot.pattern3d;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.Plot;
import dbrr.plot.draw.ColourScale;
import dbrr.plot.view.PlaneRole;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The pattern as a surface over the slab, turned by dragging or with the arrow keys. */
public final class Pattern3dPlot extends Plot<Pattern3dData> {
    private static final double KEY_STEP_DEG = 5;
    private static final double DEG_PER_PIXEL = 0.5;

    private final Pattern3dPainter scene = new Pattern3dPainter();
    private Camera camera;
    private Point2D grabbed = Point2D.ZERO;

    public Pattern3dPlot() {
        this(Camera.DEFAULT);
    }

    public Pattern3dPlot(Camera camera) {
        super(Pattern3dView.TITLE, "Drag or press the arrow keys to turn the view. Home turns it back.");
        this.camera = camera;
        getStyleClass().add("three-d-plot");
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> grabbed = new Point2D(event.getX(), event.getY()));
        addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            Point2D moved = new Point2D(event.getX(), event.getY()).subtract(grabbed);
            grabbed = grabbed.add(moved);
            if (event.isPrimaryButtonDown()) {
                look(this.camera.turned(DEG_PER_PIXEL * moved.getX(), DEG_PER_PIXEL * moved.getY()));
            }
        });
    }

    private void look(Camera newCamera) {
        camera = newCamera;
        data().ifPresent(this::show);
    }

    @Override
    public Pattern3dData adapt(Pattern3dData data) {
        return data.seenFrom(camera);
    }

    @Override
    protected void draw(Pattern3dData data, @Nullable Pattern3dData before) {

        ChartSpec spec = new ChartSpec(ChartSpec.NO_SCALE, ChartSpec.NO_SCALE);
        spec.right = Scale.linear(
                -PatternSurface.DEPTH_DB, 0, "dB", "Power relative to the peak", "Relative power", "Power");
        spec.colourBar = ColourScale.VIRIDIS;
        spec.minHeightEm = 7;
        spec.note = data.note();
        spec.legend.add(Legend.Entry.line("E plane", PlaneRole.E_PLANE));
        spec.legend.add(Legend.Entry.line("H plane", PlaneRole.H_PLANE));
        if (!data.infiniteOutlines().isEmpty()) {
            spec.legend.add(Legend.Entry.line("E, infinite", PlaneRole.E_PLANE_INFINITE));
            spec.legend.add(Legend.Entry.line("H, infinite", PlaneRole.H_PLANE_INFINITE));
        }
        spec.overCurves = (painter, area) -> scene.paint(painter, area, data);
        chart.show(spec);
    }

    @Override
    protected boolean press(KeyEvent key, Pattern3dData data) {
        switch (key.getCode()) {
            case LEFT -> look(camera.turned(-KEY_STEP_DEG, 0));
            case RIGHT -> look(camera.turned(KEY_STEP_DEG, 0));
            case UP -> look(camera.turned(0, -KEY_STEP_DEG));
            case DOWN -> look(camera.turned(0, KEY_STEP_DEG));
            case HOME, DIGIT0, NUMPAD0 -> look(Camera.DEFAULT);
            default -> {
                return false;
            }
        }
        return true;
    }
}
