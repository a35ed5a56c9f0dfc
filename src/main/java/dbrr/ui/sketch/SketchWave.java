package dbrr.ui.sketch;

import dbrr.plot.field.WaveThumbnail;
import dbrr.solver.Design;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Background;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The wave in the sketch. Each new picture moves for a few seconds and then rests, so an idle window does no work. */
final class SketchWave extends Group {
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");

    private static final Duration MOVES_FOR = Duration.seconds(4);
    private static final double CYCLES = 2;

    /** A smaller change of phase is not worth a frame. It makes about 30 frames a second. */
    private static final double STEP_DEG = 6;

    private final WritableImage image = new WritableImage(WaveThumbnail.WIDTH, WaveThumbnail.HEIGHT);
    private final ImageView view = Widgets.withId(new ImageView(), "sketch-wave");
    private final int[] pixels = new int[WaveThumbnail.WIDTH * WaveThumbnail.HEIGHT];

    /** Unseen shapes, through which the style sheet gives the colours. */
    private final List<Rectangle> swatches = Stream.of("trough", "zero", "crest")
            .map(name -> Widgets.styled(new Rectangle(), name))
            .toList();

    private final LatestRunner<WaveThumbnail> runner;
    private final Runnable onSolved;
    private int[] palette = new int[0];
    private @Nullable Design asked;
    private @Nullable WaveThumbnail picture;
    private double phaseDeg;

    private final Transition motion = new Transition() {
        {
            setCycleDuration(MOVES_FOR);
            setInterpolator(Interpolator.EASE_OUT);
        }

        @Override
        protected void interpolate(double share) {
            double phase = STEP_DEG * Math.rint(360 * CYCLES * share / STEP_DEG);
            if (phase != phaseDeg) {
                phaseDeg = phase;
                paint();
            }
        }
    };

    SketchWave(Background background, Runnable onSolved) {
        this.onSolved = onSolved;
        runner = new LatestRunner<>(background, this::solved);
        setManaged(false);
        getChildren().add(view);
        getChildren().addAll(swatches);
        swatches.forEach(swatch -> swatch.fillProperty().addListener((property, before, now) -> {
            palette = new int[0];
            paint();
        }));
    }

    /** Solves for a design's wave, unless that is the one on show. */
    void show(Design design, boolean followsDrag) {
        if (design.equals(asked)) {
            return;
        }
        asked = design;
        motion.stop();
        if (followsDrag) {
            runner.follow(() -> WaveThumbnail.of(design));
        } else {
            view.pseudoClassStateChanged(OUTDATED, true);
            runner.replace(() -> WaveThumbnail.of(design));
        }
    }

    /** Fades the picture and stops all work on it, to leave the processor to a drag. */
    void suspend(Design design) {
        motion.stop();
        if (!design.equals(asked)) {
            asked = null;
            runner.cancel();
            view.pseudoClassStateChanged(OUTDATED, true);
        }
    }

    /** The width of the picture on show, if there is one. */
    Optional<Double> widthMetres() {
        return Optional.ofNullable(picture).map(WaveThumbnail::widthMetres);
    }

    void place(Rectangle2D bounds) {
        view.relocate(bounds.getMinX(), bounds.getMinY());
        view.setFitWidth(bounds.getWidth());
        view.setFitHeight(bounds.getHeight());
    }

    /** A field that cannot be solved leaves the sketch without a wave. The Field tab says why. */
    private void solved(Outcome<WaveThumbnail> outcome) {
        picture = outcome.value().orElse(null);
        view.setImage(picture == null ? null : image);
        view.pseudoClassStateChanged(OUTDATED, false);
        phaseDeg = 0;
        paint();
        if (picture != null) {
            motion.playFromStart();
        }
        onSolved.run();
    }

    private void paint() {
        if (picture == null
                || getScene() == null
                || getScene().getWindow() == null
                || !getScene().getWindow().isShowing()) {
            return;
        }
        if (palette.length == 0) {
            palette = WaveThumbnail.palette(colour(0), colour(1), colour(2));
        }
        picture.paint(phaseDeg, palette, pixels);
        int width = WaveThumbnail.WIDTH;
        image.getPixelWriter()
                .setPixels(0, 0, width, WaveThumbnail.HEIGHT, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
    }

    private Color colour(int swatch) {
        return swatches.get(swatch).getFill() instanceof Color colour ? colour : Color.GRAY;
    }
}
