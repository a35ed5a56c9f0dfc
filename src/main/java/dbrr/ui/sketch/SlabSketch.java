package dbrr.ui.sketch;

import dbrr.plot.PlotView;
import dbrr.plot.chart.Plot;
import dbrr.plot.field.WaveThumbnail;
import dbrr.report.kind.DesignProperty;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.text.Typeset;
import dbrr.ui.model.Workspace;
import dbrr.ui.results.Frame;
import dbrr.ui.results.WaveProfile;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Drags;
import dbrr.ui.widget.ValueSlider;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * The antenna from the side with its wave, and the dipole as a handle to drag. While the user points at it or works it,
 * it also shows the broadside standing wave's |E| and |H|, which say where a dipole does best.
 */
public final class SlabSketch extends Pane {

    private static final double HEIGHT_STEP = 0.01;
    private static final PseudoClass MAGNETIC = PseudoClass.getPseudoClass("magnetic");

    private final Session session;
    private final SketchWave wave;
    private final CrossSection antenna = new CrossSection();
    private final Rectangle border = Widgets.styled(new Rectangle(), "border");
    private final Polyline electric = Widgets.styled(new Polyline(), "standing", "curve", "electric");
    private final Polyline magnetic = Widgets.styled(new Polyline(), "standing", "curve", "magnetic");
    private final Line track = Widgets.styled(new Line(), "track");
    private final Region dipole = Widgets.withId(new StackPane(Widgets.styled(new Region(), "arrows")), "dipole");
    private final Label dipoleName = Widgets.label("dipole", "tag");
    private final Label groundName = Widgets.label("ground", "ground-name");
    private final Label hint = Widgets.label("The wave. Click to enlarge.", "tag");
    private final HBox key =
            Widgets.styled(Widgets.row(keyEntry("|E|", "electric"), keyEntry("|H|", "magnetic")), "standing", "tag");

    private @Nullable Frame frame;
    private boolean holdsDipole;

    /** The antenna's pixels, from the ground up to h. */
    private Rectangle2D section = Rectangle2D.EMPTY;

    public SlabSketch(Session session) {
        this.session = session;
        wave = new SketchWave(session.background(), this::place);
        setId("sketch");
        getStyleClass().add("plot-colours");
        getStylesheets().add(Plot.stylesheet());
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        String picture = "The electric field in the H plane, with the dipole seen end on. Heights are not to scale."
                + " Click, or press Enter, for the Field tab.";
        String handle = "Drag an electric dipole up or down, or use the arrow keys.";
        String curves =
                "The curves show the standing wave that a wave arriving from broadside would set up, with E and η₀H on one scale."
                        + " A dipole radiates best where its own field is strongest.";
        // A tooltip for the whole sketch would cover it.
        Widgets.explained(hint, picture);
        Widgets.explained(dipoleName, handle);
        Widgets.explained(key, curves);
        setAccessibleHelp(String.join(" ", picture, handle, curves));
        getChildren()
                .addAll(wave, antenna, border, track, electric, magnetic, dipoleName, dipole, groundName, hint, key);
        // As this pane places them itself, their changes need not make the window lay itself out.
        getChildren().forEach(child -> child.setManaged(false));
        electric.visibleProperty().addListener((property, before, now) -> place());
        Drags.bracket(dipole, this::takeDipole, this::releaseDipole);
        Drags.bracketKeys(this, this::takeDipole, this::releaseDipole);
        dipole.setOnMouseDragged(this::dragged);
        dipole.setOnMouseClicked(MouseEvent::consume);
        setOnMousePressed(event -> requestFocus());
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                openField();
            }
        });
        setOnKeyPressed(this::keyPressed);
        session.results().watch(this::show);
        session.workspace().draggingProperty().addListener((property, before, now) -> followWave());
    }

    private static Label keyEntry(String text, String field) {
        Label label = Widgets.label(text);
        label.setGraphic(Widgets.styled(new Line(0, 0, 14, 0), "curve", field));
        return label;
    }

    private void show(Frame shown) {
        frame = shown;
        Design design = shown.design();
        pseudoClassStateChanged(MAGNETIC, design.source() != Source.ELECTRIC);
        setAccessibleText("The antenna and its wave. The source is the " + Typeset.source(design) + ".");
        followWave();
        place();
    }

    /** The wave follows a drag of the dipole. Any other drag needs the processor for the plots. */
    private void followWave() {
        if (frame == null) {
            return;
        }
        boolean dragging = session.workspace().draggingProperty().get();
        if (holdsDipole
                || (!dragging && frame.design().equals(session.workspace().design()))) {
            wave.show(frame.design(), holdsDipole);
        } else {
            wave.suspend(frame.design());
        }
    }

    private void openField() {
        session.settings().reveal(PlotView.FIELD);
    }

    private void takeDipole() {
        holdsDipole = true;
        session.workspace().beginDrag();
    }

    private void releaseDipole() {
        holdsDipole = false;
        session.workspace().endDrag();
    }

    private void dragged(MouseEvent event) {
        if (event.isPrimaryButtonDown()) {
            double y = sceneToLocal(event.getSceneX(), event.getSceneY()).getY();
            moveDipole((section.getMaxY() - y) / section.getHeight());
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> moveDipole(session.workspace().design().sourceHeight() + HEIGHT_STEP);
            case DOWN -> moveDipole(session.workspace().design().sourceHeight() - HEIGHT_STEP);
            case ENTER, SPACE -> openField();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void moveDipole(double height) {
        if (session.workspace().design().source() == Source.ELECTRIC) {
            double allowed = ValueSlider.tidy(Math.max(HEIGHT_STEP, Math.min(1, height)), HEIGHT_STEP);
            session.workspace()
                    .adjust(
                            Workspace.SOURCE_HEIGHT,
                            project -> Math.abs(project.design().sourceHeight() - allowed) / (0.9 * HEIGHT_STEP),
                            () -> session.workspace().edit(next -> next.sourceHeight(allowed)));
        }
    }

    @Override
    protected void layoutChildren() {
        List.of(dipole, dipoleName, groundName, hint, key).forEach(Region::autosize);
        place();
    }

    private void place() {
        double line = groundName.getHeight();
        double left = snappedLeftInset();
        double top = snappedTopInset();
        double width = Math.max(1, getWidth() - snappedRightInset() - left);
        double ground = Math.max(top + 1, getHeight() - snappedBottomInset() - line);
        double height = (ground - top) / (1 - WaveThumbnail.GROUND);
        double roof = Math.rint(top + WaveThumbnail.AIR * height);
        double middle = left + width / 2;
        section = new Rectangle2D(left, roof, width, Math.max(1, ground - roof));
        wave.place(new Rectangle2D(left, top, width, height));
        border.relocate(left, top);
        border.setWidth(width);
        border.setHeight(ground + line - top);
        hint.relocate(left + 1, top + 1);
        key.relocate(left + 1, roof - key.getHeight() - 1);
        groundName.relocate(left, ground);
        if (frame == null) {
            return;
        }
        Design design = frame.design();
        antenna.place(
                design,
                section,
                wave.widthMetres().map(metres -> width / metres).orElse(0.0),
                line);
        double y = ground - DesignProperty.sourceHeight(design) * section.getHeight();
        dipole.relocate(Math.rint(middle - dipole.getWidth() / 2), Math.rint(y - dipole.getHeight() / 2));
        dipoleName.relocate(
                Math.rint(middle + dipole.getWidth() / 2 + 2),
                Math.rint(Math.min(y - dipoleName.getHeight() / 2, ground - dipoleName.getHeight() - 1)));
        CrossSection.place(track, middle, roof, middle, ground);
        if (electric.isVisible()) {
            Optional<WaveProfile> standing = frame.wave().value();
            double peak = standing.map(WaveProfile::peak).orElse(0.0);
            trace(electric, standing.map(WaveProfile::electric).orElse(List.of()), peak);
            trace(magnetic, standing.map(WaveProfile::magnetic).orElse(List.of()), peak);
        }
    }

    private void trace(Polyline curve, List<Double> field, double peak) {
        List<Double> points = new ArrayList<>();
        for (int i = 0; peak > 0 && i < field.size(); i++) {
            points.add(section.getMinX() + section.getWidth() * (0.02 + 0.36 * field.get(i) / peak));
            points.add(section.getMaxY() - section.getHeight() * i / (field.size() - 1));
        }
        if (!points.equals(curve.getPoints())) {
            curve.getPoints().setAll(points);
        }
    }
}
