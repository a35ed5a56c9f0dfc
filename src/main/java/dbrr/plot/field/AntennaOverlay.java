package dbrr.plot.field;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.Outline;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.TextBox;
import dbrr.report.kind.AntennaDescription;
import dbrr.report.kind.AntennaSection;
import dbrr.report.kind.AntennaSection.Grid;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.text.Typeset;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.text.TextAlignment;

/** Draws the antenna over its field, with a scale bar and tags that say how the picture is scaled. */
final class AntennaOverlay {
    /** Pixels between wires under which they are drawn as a sheet, since single ones would beat with the pixels. */
    private static final double MIN_WIRE_GAP = 5;

    /** The least pixels between patches, whose true gap is often too fine to see. */
    private static final double MIN_PATCH_GAP = 1.5;

    /** The width under which whole words would cover the beam. */
    private static final double NARROW_EM = 22;

    private final Painter painter;
    private final Area area;
    private final PictureData data;
    private final Design design;
    private final AntennaSection section;
    private final FieldRaster raster;
    private final LengthUnit acrossUnit;
    private final LengthUnit upUnit;
    private final double em;

    AntennaOverlay(Painter painter, Area area, PictureData data) {
        this.painter = painter;
        this.area = area;
        this.data = data;
        design = data.design();
        section = AntennaDescription.of(design).section();
        raster = data.raster();
        acrossUnit = raster.acrossUnit;
        upUnit = raster.upUnit;
        em = painter.em();
    }

    private double x(double metres) {
        return area.x(acrossUnit.of(metres));
    }

    /** Takes a height in a side view, and y in a top view. */
    private double y(double metres) {
        return area.y(upUnit.of(data.isSideView() ? raster.frame.onAxis(metres) : metres));
    }

    private double pixelsAMetre() {
        return area.width()
                / acrossUnit.metres(area.across().max() - area.across().min());
    }

    void paint() {
        if (data.isSideView()) {
            double ground = Math.max(0, y(0));
            painter.rectangle(FieldRole.GROUND, 0, ground, area.width(), area.height() - ground);
            if (!section.isAir()) {
                section.slices().forEach(slice -> rule(FieldRole.SLAB_TOP, slice.top()));
            }
            for (int i = section.grids().size() - 1; i >= 0; i -= layerStride()) {
                paintGrid(section.grids().get(i));
            }
        } else if (section.isWires()) {
            paintWiresFromAbove(section.grids().get(0));
        }
        design.diameterMetres().ifPresent(diameter -> new Rim(data, area, diameter).paint(painter));
        paintDipole();
        paintTags();
    }

    private void rule(FieldRole role, double z) {
        if (area.contains(0, y(z))) {
            painter.horizontalRule(role, y(z), 0, area.width());
        }
    }

    /** The wires run along y, so the H plane cuts across them. */
    private void paintGrid(Grid grid) {
        boolean across = data.request().plane() == FieldPlane.H;
        double z = grid.height();
        double[] places = across || !grid.isRound() ? wirePlaces(grid) : new double[0];
        if (places.length == 0) {
            rule(grid.isRound() && (across || layerStride() > 1) ? FieldRole.SLAB_TOP : FieldRole.WIRE, z);
        }
        double size = Math.max(0.23 * em, grid.width() * pixelsAMetre());
        for (double place : area.contains(0, y(z)) ? places : new double[0]) {
            if (!grid.isRound()) {
                double width = Math.min(size, grid.period() * pixelsAMetre() - MIN_PATCH_GAP);
                painter.rectangle(FieldRole.WIRE, place - width / 2, y(z) - 0.1 * em, width, 0.2 * em);
            } else if (painter.isOnScreen() && size * painter.pixelsPerUnit() < 4) {
                // A square is far quicker to draw, and at this size the same to the eye.
                painter.rectangle(FieldRole.WIRE, place - size / 2, y(z) - size / 2, size, size);
            } else {
                painter.fill(FieldRole.WIRE, Outline.ellipse(new Point2D(place, y(z)), size / 2, size / 2, 16));
            }
        }
    }

    /** One layer of wires in this many is drawn, counted from the top. */
    private int layerStride() {
        if (!section.isWires()) {
            return 1;
        }
        int layers = section.grids().size();
        double gap = (y(0) - y(design.thicknessMetres())) / layers;
        return (int) Math.max(1, Math.min(layers, Math.ceil(MIN_WIRE_GAP / gap)));
    }

    private void paintWiresFromAbove(Grid grid) {
        for (double place : wirePlaces(grid)) {
            painter.verticalRule(FieldRole.FAINT_WIRE, place, 0, area.height());
        }
    }

    /** The pixels of the wires in view, with the dipole midway between two; none if they are too close to draw. */
    private double[] wirePlaces(Grid grid) {
        double gap = grid.period() * pixelsAMetre();
        if (gap < MIN_WIRE_GAP) {
            return new double[0];
        }
        double first = x(0) + gap * (Math.ceil(-x(0) / gap - 0.5) + 0.5);
        return IntStream.rangeClosed(0, (int) Math.floor((area.width() - first) / gap))
                .mapToDouble(i -> first + i * gap)
                .toArray();
    }

    /** The dipole points along y: a rod where that lies in the picture, and its tip where it points at the viewer. */
    private void paintDipole() {
        double x = x(0);
        double y = dipoleY();
        if (!area.contains(x, y)) {
            return;
        }
        if (data.isSideView() && data.request().plane().across(design).equals("x")) {
            painter.marker(Marker.CIRCLE, FieldRole.DIPOLE_HALO, x, y);
            painter.marker(Marker.CIRCLE, FieldRole.DIPOLE, x, y);
            return;
        }
        double dx = data.isSideView() ? 0.6 * em : 0;
        double dy = 0.6 * em - dx;
        painter.line(FieldRole.DIPOLE_HALO, x - dx, y - dy, x + dx, y + dy);
        painter.line(FieldRole.DIPOLE, x - dx, y - dy, x - dx / 3, y - dy / 3);
        painter.line(FieldRole.DIPOLE, x + dx, y + dy, x + dx / 3, y + dy / 3);
    }

    private double dipoleY() {
        boolean raised = data.isSideView() && design.source() == Source.ELECTRIC;
        return y(raised ? design.sourceHeight() * design.thicknessMetres() : 0);
    }

    private void paintTags() {
        double next = paintScaleBar();
        double upRatio =
                area.height() / upUnit.metres(area.up().max() - area.up().min()) / pixelsAMetre();
        double slabTop = data.isSideView() ? y(design.thicknessMetres()) : area.height();
        String airScale = FieldWords.heightScale(upRatio, isNarrow());
        // A narrow picture has no room for a tag that only names the obvious.
        if (slabTop > next && !(isNarrow() && airScale.isEmpty())) {
            next = tag((data.isSideView() ? "Air" : "Aperture") + airScale, next);
        }
        // A draft leaves out more, for a moment.
        if (!data.isDraft() && data.moves() && !raster.resolvesAir && raster.airRows > 0) {
            next = tag("Fronts too fine: magnitude shown", next);
        }
        if (!data.isDraft() && raster.picture.isSmoothed()) {
            next = tag("Finer waves left out: zoom in", next);
        }
        if (!raster.picture.isConverged()) {
            next = tag("Not accurate: too many guided waves", next);
        }
        if (slabTop < area.height()) {
            paintSlabTag(upRatio * raster.frame.slabStretch(), slabTop, next);
        }
    }

    private void paintSlabTag(double ratio, double slabTop, double highest) {
        double factor = data.moves() ? data.image().slabFactor : 1;
        String remarks = FieldWords.layersShown(section.grids().size(), layerStride())
                + FieldWords.heightScale(ratio, isNarrow())
                + FieldWords.colourScale(factor);
        if (section.isAir() && remarks.isEmpty()) {
            return;
        }
        String name = AntennaDescription.title(design.antenna().kind());
        boolean standsInAir = slabTagTop(name + remarks, slabTop, highest) < slabTop;
        String text = name + (standsInAir ? " below" : "") + remarks;
        tag(text, slabTagTop(text, slabTop, highest));
    }

    private double slabTagTop(String text, double slabTop, double highest) {
        double height = box(text).height() + 0.5 * em;
        double floor = Math.min(area.height(), y(0));
        // The tag keeps off a thin slab, a trapped wave and the dipole.
        boolean beside = box(text).width() + 2 * em < area.width() / 2;
        double place =
                (floor - slabTop > (beside ? 1 : 2.4) * height && raster.frame.leaks() ? floor : slabTop) - height;
        double dipole = dipoleY();
        boolean clear = beside || dipole < place - em / 2 || dipole > place + height;
        return clear && (place > slabTop || box(text).width() < area.width() / 2) ? Math.max(highest, place) : highest;
    }

    private boolean isNarrow() {
        return area.width() < NARROW_EM * em;
    }

    /** Returns the pixel under it. */
    private double paintScaleBar() {
        double wavelength = design.wavelengthMetres();
        double waves = Scale.step(0.06 * area.width() / pixelsAMetre() / wavelength);
        double length = waves * wavelength * pixelsAMetre();
        TextBox box = box(Typeset.number(waves, 1) + " λ₀ = " + Typeset.length(waves * wavelength, 3));
        double pad = Math.round(0.3 * em);
        double middle = Math.round(pad + box.height() / 2);
        painter.rectangle(FieldRole.TAG, pad, pad, Math.ceil(length + box.width() + 3 * pad), Math.ceil(box.height()));
        painter.horizontalRule(FieldRole.WIRE, middle, 2 * pad, 2 * pad + length);
        painter.verticalRule(FieldRole.WIRE, 2 * pad, middle - pad + 1, middle + pad);
        painter.verticalRule(FieldRole.WIRE, 2 * pad + length, middle - pad + 1, middle + pad);
        painter.write(box.at(3.3 * pad + length + box.width() / 2, middle), TextAlignment.LEFT);
        return pad + Math.ceil(box.height()) + 1;
    }

    private TextBox box(String text) {
        return painter.styles().wrapped(text, FieldRole.TAG_TEXT, area.width() - 1.5 * em);
    }

    /** Writes at the left edge, and returns the pixel under it. */
    private double tag(String text, double top) {
        TextBox box = box(text);
        double pad = Math.round(0.3 * em);
        painter.rectangle(
                FieldRole.TAG, pad, Math.rint(top), Math.ceil(box.width() + 2 * pad), Math.ceil(box.height()));
        painter.write(box.at(2 * pad + box.width() / 2, Math.rint(top) + box.height() / 2), TextAlignment.LEFT);
        return top + Math.ceil(box.height()) + 1;
    }
}
