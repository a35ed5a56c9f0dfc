package dbrr.solver.internal.picture;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Structure;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * One component over a grid of distances from the axis and heights. It is computed at only as many of them as its waves
 * need, as a product of two tables, and interpolated.
 */
public final class Raster {
    public final WaveBand band;

    /** By height, then by distance. */
    public final double[][] re;

    public final double[][] im;

    private final SpectralGrid grid;
    private final SampledAxis columns;
    private final BesselTable table;
    private final Component component;
    private final double source;
    private boolean smoothed;

    /** Takes ascending distances, at least two, and ascending heights, in units of 1/k0. */
    public Raster(Design design, Structure structure, Component component, double[] distances, double[] heights) {
        this(design, structure, component, distances, pixel(distances, 0, distances.length), heights);
    }

    /** For distances that are closer together than the pixels which will show them. */
    public Raster(
            Design design,
            Structure structure,
            Component component,
            double[] distances,
            double pixel,
            double[] heights) {
        this.component = component;
        double share = structure.line(Polarisation.TE).spectrum(design).sourceHeight();
        source = share * structure.thickness();
        double reach = distances[distances.length - 1];
        band = WaveBand.of(structure, share, pixel, reach);
        smoothed = band.isSmoothed();
        // A distance under a pixel is resolved only as far as the rows keep clear of the source.
        double clear = structure.media().stream()
                        .mapToDouble(UniaxialMedium::leastSlope)
                        .reduce(1, Math::min)
                * Arrays.stream(heights).map(z -> Math.abs(z - source)).min().orElseThrow();
        double nearest = Math.min(reach, Math.max(Math.max(pixel / 2, distances[0]), clear));
        grid = new SpectralGrid(design, structure, band, nearest, reach, heights[heights.length - 1]);
        columns = new SampledAxis(
                distances,
                rho -> Math.min(SampledAxis.PHASE_STEP / band.limit(), SampledAxis.NEAR_SOURCE * (rho + clear)));
        table = new BesselTable(grid, columns.samples);
        re = new double[heights.length][];
        im = new double[heights.length][];
        double[] tops = DoubleStream.concat(
                        Arrays.stream(structure.interfaces()), DoubleStream.of(source, Double.POSITIVE_INFINITY))
                .filter(z -> z > 0)
                .sorted()
                .toArray();
        int row = 0;
        double bottom = 0;
        for (double top : tops) {
            int start = row;
            while (row < heights.length && heights[row] <= top) {
                row++;
            }
            if (row > start) {
                fill(bottom, top, heights, start, row);
            }
            bottom = top;
        }
    }

    /** Returns the mean spacing of some positions, or for a single one that to its neighbour. */
    private static double pixel(double[] positions, int start, int end) {
        int from = end - start > 1 ? start : Math.max(0, start - 1);
        return from == end - 1 ? 0 : (positions[end - 1] - positions[from]) / (end - 1 - from);
    }

    private void fill(double bottom, double top, double[] heights, int start, int end) {
        HeightRange range =
                new HeightRange(grid, table, component, bottom, top, pixel(heights, start, end), end - start);
        smoothed |= range.isSmoothed();
        // Guided waves fall off from each interface about as fast as they turn along it.
        double steepest = band.limit()
                * grid.structure.media().stream()
                        .mapToDouble(UniaxialMedium::greatestSlope)
                        .reduce(1, Math::max);
        SampledAxis rows = new SampledAxis(
                Arrays.copyOfRange(heights, start, end),
                z -> Math.min(
                        Math.min(
                                SampledAxis.PHASE_STEP / range.fastest(),
                                SampledAxis.NEAR_SOURCE * Math.abs(z - source)),
                        SampledAxis.PHASE_STEP / steepest + SampledAxis.NEAR_SOURCE * Math.min(z - bottom, top - z)));
        double[][] sampledRe = new double[rows.samples.length][];
        double[][] sampledIm = new double[rows.samples.length][];
        for (int i = 0; i < rows.samples.length; i++) {
            Row row = new Row(columns.samples.length);
            range.addTo(row, rows.samples[i]);
            sampledRe[i] = columns.spread(row.re);
            sampledIm[i] = columns.spread(row.im);
        }
        for (int row = start; row < end; row++) {
            re[row] = rows.spread(sampledRe, row - start);
            im[row] = rows.spread(sampledIm, row - start);
        }
    }

    public Cx at(int column, int row) {
        return new Cx(re[row][column], im[row][column]);
    }

    /** Tells whether waves too fine for the pixels have been left out. */
    public boolean isSmoothed() {
        return smoothed;
    }

    /** Tells whether the quadrature resolved every pole. */
    public boolean isConverged() {
        return grid.isConverged();
    }
}
