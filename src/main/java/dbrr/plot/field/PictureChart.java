package dbrr.plot.field;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.draw.Bitmap;
import dbrr.plot.draw.ColourScale;
import dbrr.plot.draw.Painter;
import dbrr.plot.draw.Styles;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Turns pictures into charts. It keeps the bitmaps that the frames of the animation refill. */
final class PictureChart {
    /** Under 1, so that a weak wave still shows. The colour bar is drawn with the same law. */
    private static final double CONTRAST = 0.8;

    /** A pair that take turns for drafts, then a pair for sharp pictures. */
    private final @Nullable Bitmap[] bitmaps = new Bitmap[4];

    private Bitmap bitmap = new Bitmap();
    private int turn;
    private List<Color> colours = List.of();
    private ColourScale diverging = ColourScale.VIRIDIS;
    private int[] moving = new int[0];
    private int[] unresolved = new int[0];
    private @Nullable FieldImage painted;
    private double paintedPhase;

    ChartSpec spec(PictureData data, DoubleSupplier phaseDeg) {
        FieldRaster raster = data.raster();
        String across = data.request().plane().across(data.design());
        Scale up = raster.upUnit.scale(raster.bottom, raster.top, "y");
        if (data.isSideView()) {
            List<String> names = raster.frame.hasOneScale()
                    ? List.of("Height z", "z")
                    : List.of("Height above the top, z − h", "z − h");
            up = new Scale(Scale.Kind.HEIGHT, up.min(), up.max(), up.unit(), names);
        }
        ChartSpec spec = new ChartSpec(
                raster.acrossUnit.scale(raster.columns.edge(0), raster.columns.edge(raster.width()), across), up);
        String unit = data.request().plane().unit();
        spec.right = data.moves()
                ? Scale.linear(-data.image().level, data.image().level, unit, data.component())
                : Scale.linear(data.image().minDb, data.image().maxDb, "dB " + unit, "|" + data.component() + "|");
        if (data.moves()) {
            data.request()
                    .heldLevel()
                    .ifPresent(level -> spec.right = Scale.linear(
                            -level,
                            level,
                            "",
                            data.component() + " over that of the dipole alone, 1 λ₀ away",
                            "Relative " + data.component()));
        }
        spec.colourBar = ColourScale.VIRIDIS;
        spec.grid = false;
        Area cells = new Area(raster.width(), raster.height, spec.across, up);
        data.design().diameterMetres().ifPresent(diameter -> spec.note = new Rim(data, cells, diameter).note());
        spec.underCurves = (painter, area) -> {
            // The theme's colours are known only now.
            takeColours(painter.styles());
            spec.colourBar = data.moves() ? diverging : ColourScale.VIRIDIS;
            paint(painter, area, data, phaseDeg.getAsDouble());
        };
        spec.overCurves = (painter, area) -> new AntennaOverlay(painter, area, data).paint();
        return spec;
    }

    private void takeColours(Styles styles) {
        List<Color> now = Stream.of(
                        FieldRole.TROUGH,
                        FieldRole.NEGATIVE,
                        FieldRole.ZERO_FIELD,
                        FieldRole.POSITIVE,
                        FieldRole.CREST,
                        FieldRole.UNRESOLVED)
                .map(styles::fill)
                .toList();
        if (!now.equals(colours)) {
            colours = now;
            diverging = new ColourScale(fraction -> {
                double position = 2 + Math.copySign(2 * Math.pow(Math.abs(2 * fraction - 1), CONTRAST), fraction - 0.5);
                int stop = Math.min(3, (int) position);
                return now.get(stop).interpolate(now.get(stop + 1), position - stop);
            });
            moving = FieldImage.movingPalette(diverging);
            unresolved =
                    FieldImage.palette(new ColourScale(fraction -> now.get(2).interpolate(now.get(5), fraction)));
            painted = null;
        }
    }

    private void paint(Painter painter, Area area, PictureData data, double phaseDeg) {
        FieldRaster raster = data.raster();
        if (!data.image().equals(painted) || phaseDeg != paintedPhase) {
            bitmap = nextBitmap(raster, data.isDraft());
            data.image()
                    .paint(
                            phaseDeg,
                            moving,
                            data.moves() ? unresolved : FieldImage.palette(ColourScale.VIRIDIS),
                            bitmap.refill());
            painted = data.image();
            paintedPhase = phaseDeg;
        }
        double left = area.x(raster.acrossUnit.of(raster.columns.edge(0)));
        double right = area.x(raster.acrossUnit.of(raster.columns.edge(raster.width())));
        double top = area.y(raster.upUnit.of(raster.top));
        double bottom = area.y(raster.upUnit.of(raster.bottom));
        painter.image(bitmap, new Rectangle2D(left, top, right - left, bottom - top));
    }

    private Bitmap nextBitmap(FieldRaster raster, boolean isDraft) {
        turn = 1 - turn;
        int index = (isDraft ? 0 : 2) + turn;
        Bitmap next = bitmaps[index];
        if (next == null || next.width() != raster.width() || next.height() != raster.height) {
            next = Bitmap.ofFixedSize(raster.width(), raster.height);
            bitmaps[index] = next;
        }
        return next;
    }
}
