package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.axis.Ticks;
import dbrr.plot.chart.DataTable;
import dbrr.plot.curve.MarchingSquares;
import dbrr.plot.draw.Bitmap;
import dbrr.plot.draw.ColourScale;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.MaterialMap;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.geometry.Rectangle2D;

/** One quantity over a range of the map, with its colours and contours ready to draw. Immutable. */
public final class MapLayer {
    /** A contour, as straight pieces in fractions of the layer's range. */
    record Contour(String label, List<MarchingSquares.Piece> pieces) {}

    private static final int MAX_CONTOURS = 8;

    /** The cells on each side of a layer of slabs that is solved for an export. */
    private static final int EXPORT_CELLS = 400;

    /** A logarithmic colour scale leaves out this share of the lowest cells, where a quantity may pass through 0. */
    private static final double LOG_TAIL = 0.005;

    /** The cells on each side of each pass, from coarse to fine: for slabs, for a stack, and for one with printed sheets. */
    private static final List<Integer> SLAB_PASSES = List.of(40, 128, 320);

    private static final List<Integer> STACK_PASSES = List.of(16, 48, 96);
    private static final List<Integer> PRINTED_PASSES = List.of(12, 32, 64);

    /** The most that the phase across a layer may change from cell to cell before its resonances would be drawn wrongly. */
    private static final double MAX_PHASE_STEP = Math.PI / 2;

    /** One layer of a design, whose material the map varies. */
    public record Varied(MapSubject subject, boolean onResonance) {}

    private final Optional<Varied> varied;
    private final MaterialMap cells;
    private final MapRange range;
    private final int side;
    private final Scale scale;
    private final double[] fractions;
    private final List<Contour> contours = new ArrayList<>();
    private final Bitmap image;

    private MapLayer(MaterialMap cells, MapRange range, Optional<Varied> varied) {
        this.varied = varied;
        this.cells = cells;
        this.range = range;
        side = cells.columns();
        double[] shown = new double[side * side];
        Arrays.setAll(shown, i -> inShownUnit(cells.value(i % side, i / side)));
        scale = colourScale(shown);
        fractions = Arrays.stream(shown)
                .map(scale::fraction)
                .map(f -> Math.max(f, -1))
                .toArray();
        int[] pixels = new int[fractions.length];
        for (int i = 0; i < pixels.length; i++) {
            int flipped = (side - 1 - i / side) * side + i % side;
            pixels[flipped] = Double.isNaN(fractions[i]) ? 0 : ColourScale.VIRIDIS.argb(fractions[i]);
        }
        image = new Bitmap().set(side, side, pixels);

        for (Ticks.Tick tick : new Ticks(scale).along(MAX_CONTOURS + 1, text -> 1)) {
            double level = scale.fraction(tick.value());
            if (level > 1e-6 && level < 1 - 1e-6) {
                contours.add(new Contour(text(tick.value(), 9), MarchingSquares.trace(fractions, side, level)));
            }
        }
    }

    /**
     * Solves a square grid of materials, on all cores. Interrupting the thread cancels it.
     *
     * @param cellsPerSide at least 2
     * @param varied the layer of a stack that takes each material; empty for a slab of it
     */
    public static MapLayer of(MapQuantity quantity, MapRange range, int cellsPerSide, Optional<Varied> varied) {
        if (cellsPerSide < 2) {
            throw new InvalidInputException("A layer needs at least 2 cells a side, not " + cellsPerSide + ".");
        }
        double[] eps = MaterialMap.logSpaced(range.epsMin(), range.epsMax(), cellsPerSide);
        double[] mu = MaterialMap.logSpaced(range.muMin(), range.muMax(), cellsPerSide);
        MaterialMap cells = varied.map(layer -> MaterialMap.of(quantity, eps, mu, designs(layer, range)))
                .orElseGet(() -> MaterialMap.of(quantity, eps, mu));
        return new MapLayer(cells, range, varied);
    }

    /** Solves with as many cells as an export needs. */
    static MapLayer inFull(MapQuantity quantity, MapRange range, Optional<Varied> varied) {
        return of(quantity, range, finest(varied), varied);
    }

    /** Returns this layer for an export. It is solved again if it has another range, or is one of the window's coarse passes. */
    MapLayer inFullOver(MapRange wanted) {
        return range.equals(wanted) && side > finest(varied) / 2 ? this : inFull(quantity(), wanted, varied);
    }

    /** Leaves out the materials in which the layer is so many wavelengths thick that it resonates between the cells. */
    private static BiFunction<Double, Double, Optional<Design>> designs(Varied layer, MapRange range) {
        Design design = layer.subject().design();
        DesignParameter thickness = design.parameter(layer.subject().nameOf("h"));
        double logIndexStep = Math.log(Math.max(range.epsMax() / range.epsMin(), range.muMax() / range.muMin()))
                / 2
                / finest(Optional.of(layer));
        double maxIndex = layer.onResonance() && thickness.isTuned()
                ? Double.POSITIVE_INFINITY
                : MAX_PHASE_STEP / logIndexStep / (2 * Math.PI * thickness.value() / design.wavelengthMetres());
        return (eps, mu) -> Math.sqrt(eps * mu) > maxIndex
                ? Optional.empty()
                : Optional.of(layer.subject().movedTo(eps, mu, layer.onResonance()));
    }

    /** Returns the cells on each side of each pass in the window. */
    public static List<Integer> passes(Optional<Varied> varied) {
        return varied.map(layer -> AntennaDescription.of(layer.subject().design()).section().grids().stream()
                                .anyMatch(grid -> grid.period() > 0)
                        ? PRINTED_PASSES
                        : STACK_PASSES)
                .orElse(SLAB_PASSES);
    }

    /** Returns the cells on each side of a layer that is solved for an export. */
    private static int finest(Optional<Varied> varied) {
        return varied.isEmpty() ? EXPORT_CELLS : Collections.max(passes(varied));
    }

    public MapQuantity quantity() {
        return cells.quantity();
    }

    public MapRange range() {
        return range;
    }

    int cellsPerSide() {
        return side;
    }

    Scale scale() {
        return scale;
    }

    /** A pixel for each cell; clear where the quantity does not exist. */
    Bitmap image() {
        return image;
    }

    /** The pixels that its range covers, which may reach far outside the area. */
    Rectangle2D boundsIn(Area area) {
        double left = area.x(range.epsMin());
        double top = area.y(range.muMax());
        return new Rectangle2D(left, top, area.x(range.epsMax()) - left, area.y(range.muMin()) - top);
    }

    /** Whether the quantity does not exist in some cells. */
    boolean hasGaps() {
        return Arrays.stream(fractions).anyMatch(Double::isNaN);
    }

    List<Contour> contours() {
        return contours;
    }

    /** A line of read-out with the value interpolated at a point; empty outside the layer. */
    String describe(MapPoint point) {
        if (!range.contains(point)) {
            return "";
        }
        double x = range.epsScale().fraction(point.eps()) * (side - 1);
        double y = range.muScale().fraction(point.mu()) * (side - 1);
        int column = Math.min((int) x, side - 2);
        int row = Math.min((int) y, side - 2);
        int corner = row * side + column;
        double below = mix(fractions[corner], fractions[corner + 1], x - column);
        double above = mix(fractions[corner + side], fractions[corner + side + 1], x - column);
        double value = scale.valueAt(mix(below, above, y - row));
        return LayerWords.of(quantity()).name() + (Double.isNaN(value) ? ": none here" : " ≈ " + text(value, 3));
    }

    String caption() {
        return LayerWords.of(quantity()).name()
                + varied.map(own ->
                                " with each material in layer " + own.subject().item()
                                        + (own.onResonance() ? ", and the lowest layer tuned to resonance" : ""))
                        .orElse(" of each material at its first resonance, with the source that suits it");
    }

    DataTable table() {
        List<List<Object>> rows = new ArrayList<>(side * side);
        for (int column = 0; column < side; column++) {
            for (int row = 0; row < side; row++) {
                rows.add(List.of(cells.eps(column), cells.mu(row), cells.value(column, row)));
            }
        }
        return new DataTable(List.of("eps_r", "mu_r", LayerWords.of(quantity()).column()), rows);
    }

    private static double mix(double from, double to, double share) {
        return from + share * (to - from);
    }

    private String text(double value, int digits) {
        int needed = Typeset.round(value, digits).stripTrailingZeros().precision();
        return (Typeset.number(value, needed) + " " + scale.unit()).strip();
    }

    private double inShownUnit(double value) {
        return quantity() == MapQuantity.DIRECTIVITY
                ? value
                : Math.abs(value) * (LayerWords.of(quantity()).unit().equals("%") ? 100 : 1);
    }

    private Scale colourScale(double[] values) {
        LayerWords words = LayerWords.of(quantity());
        boolean log = quantity() != MapQuantity.DIRECTIVITY;
        double[] sorted = Arrays.stream(values)
                .filter(value -> Double.isFinite(value) && (!log || value > 0))
                .map(value -> log ? Math.log10(value) : value)
                .sorted()
                .toArray();
        boolean hasTail = quantity() == MapQuantity.ALPHA_ERROR;
        double low = sorted.length == 0 ? 0 : sorted[hasTail ? (int) (LOG_TAIL * sorted.length) : 0];
        double high = sorted.length == 0 ? 1 : Math.max(low + 0.01, sorted[sorted.length - 1]);
        // Round ends keep the colours steady while a layer is refined.
        double step = Scale.step((high - low) / 30);
        low = step * Math.floor(low / step + 1e-9);
        high = step * Math.ceil(high / step - 1e-9);
        return log
                ? Scale.log(Math.pow(10, low), Math.pow(10, high), words.unit(), words.name(), words.symbol())
                : Scale.linear(low, high, words.unit(), words.name(), words.symbol());
    }
}
