package dbrr.plot.field;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Zoom;
import dbrr.plot.view.ViewHost;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The field in the window: it moves, zooms and pans, and asks for a picture of its own size. */
final class LiveFieldPlot extends FieldPlot {
    /** A twenty-five-thousandth of the frame, which is a wavelength or less of the widest practical antenna. */
    private static final double MIN_VIEW = 1e-5;

    /** Drafts that come this often carry the wave on by themselves, and a frame between two would only delay the next. */
    private static final long DRAFT_INTERVAL_NANOS = 50_000_000;

    private final Property<Optional<Viewport>> viewport;
    private final Property<PictureSize> size;
    private final Property<FieldPlane> plane;
    private final Zoom zoom;
    private final WaveClock clock = new WaveClock(this, this::isMoving, this::tick, () -> data().ifPresent(this::show));
    private @Nullable PictureSize sizeBefore;
    private @Nullable PictureData zoomedOn;
    private long drawnAtNanos;

    LiveFieldPlot(ViewHost host) {
        viewport = host.property(FieldView.ZOOM);
        size = host.property(FieldView.SIZE);
        plane = host.property(FieldView.PLANE);
        zoom = new Zoom(this, "Whole antenna", MIN_VIEW, this::look);
        zoom.panWithAnyButton();
        plane.addListener((property, before, now) -> {
            if (!before.home().equals(now.home())) {
                viewport.setValue(Optional.empty());
                showZoom();
            }
        });
        // The currents are seen only from above, so each of the two lists follows the other.
        Property<FieldDisplay> display = host.property(FieldView.DISPLAY);
        display.subscribe(shown -> {
            if (shown == FieldDisplay.CURRENTS) {
                plane.setValue(FieldPlane.TOP);
            }
        });
        plane.subscribe(cut -> {
            if (cut != FieldPlane.TOP && display.getValue() == FieldDisplay.CURRENTS) {
                display.setValue(FieldDisplay.WAVE);
            }
        });
        viewport.subscribe(value -> showZoom());
        widthProperty().subscribe(() -> sizeBefore = null);
        heightProperty().subscribe(() -> sizeBefore = null);
    }

    private void tick() {
        boolean isDraft = data().filter(data -> data instanceof PictureData picture && picture.isDraft())
                .isPresent();
        if (!isDraft || System.nanoTime() - drawnAtNanos > DRAFT_INTERVAL_NANOS) {
            chart.invalidate();
        }
    }

    private boolean isMoving() {
        return data().filter(data -> data instanceof PictureData picture && picture.moves())
                .isPresent();
    }

    private Viewport seen() {
        return viewport.getValue().orElse(plane.getValue().home());
    }

    private void showZoom() {
        zoom.setHome(plane.getValue().home());
        zoom.show(seen());
    }

    /** A zoom is a part of the frame, so in a very different frame it would show something that nobody chose. */
    private void refitIfChanged(PictureData picture) {
        if (zoomedOn == null
                || viewport.getValue().isEmpty()
                || zoomedOn.design().equals(picture.design())) {
            zoomedOn = picture;
        } else if (picture.raster().frame.differsMuchFrom(zoomedOn.raster().frame)) {
            zoomedOn = picture;
            Platform.runLater(() -> viewport.setValue(Optional.empty()));
        }
    }

    private void look(Viewport next) {
        zoomedOn = null;
        viewport.setValue(
                Optional.of(next).filter(view -> !view.equals(plane.getValue().home())));
    }

    @Override
    public List<Node> tools() {
        return clock.controls();
    }

    @Override
    double phaseDeg(PictureData picture) {
        return picture.moves() ? clock.phaseDeg() : 0;
    }

    @Override
    public FieldData adapt(FieldData data) {
        return data instanceof PictureData picture ? picture.atPhase(clock.phaseDeg()) : data;
    }

    @Override
    protected void draw(FieldData data, @Nullable FieldData before) {
        super.draw(data, before);
        drawnAtNanos = System.nanoTime();
        clock.update();
        if (data instanceof PictureData picture) {
            if (!(before instanceof PictureData last && last.showsTheSameAs(picture))) {
                sizeBefore = null;
            }
            refitIfChanged(picture);
            ChartSpec spec = chart.spec();
            ChartSpec.Drawing overlay = spec.overCurves;
            spec.overCurves = (painter, area) -> {
                overlay.paint(painter, area);
                reportSize(new PictureSize((int) area.width(), (int) area.height(), painter.pixelsPerUnit()));
            };
        }
    }

    /** A new picture may change the axes' labels and so the size. Not going back to the last size ends any such loop. */
    private void reportSize(PictureSize now) {
        if (!now.equals(size.getValue()) && !now.equals(sizeBefore)) {
            sizeBefore = size.getValue();
            Platform.runLater(() -> size.setValue(now));
        }
    }

    @Override
    protected boolean press(KeyEvent key, FieldData data) {
        switch (key.getCode()) {
            case SPACE -> clock.togglePause();
            case COMMA -> clock.step(-1);
            case PERIOD -> clock.step(1);

            default -> {
                // A side view that stands on the ground stays there.
                boolean grounded = plane.getValue() != FieldPlane.TOP && seen().y() == 0;
                Area area = chart.area();
                return zoom.pressOrPan(key, new Point2D(area.width() / 2, area.height() / (grounded ? 1 : 2)));
            }
        }
        return true;
    }
}
