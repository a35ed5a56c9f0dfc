package dbrr.plot.field;

import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.PlotData;
import dbrr.solver.Design;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/** A picture of one component of the field, at one phase of its cycle. */
public record PictureData(FieldRequest request, FieldRaster raster, FieldImage image, double phaseDeg)
        implements FieldData {
    /** The table takes every nth pixel, so as to have no more than this on a side. */
    private static final int MAX_TABLE_SIDE = 400;

    static PictureData of(FieldRequest request, double phaseDeg) {
        FieldRaster raster = new FieldRaster(request);
        return new PictureData(
                request, raster, new FieldImage(raster, request.display(), request.heldField()), phaseDeg);
    }

    PictureData atPhase(double degrees) {
        return new PictureData(request, raster, image, degrees);
    }

    /** Whether it is the coarse picture that follows a drag. */
    public boolean isDraft() {
        return request.isDraft();
    }

    /** Whether the two differ in no more than their pixels and phase. */
    boolean showsTheSameAs(PictureData other) {
        return design().equals(other.design())
                && request.plane() == other.request.plane()
                && request.display() == other.request.display()
                && request.viewport().equals(other.request.viewport());
    }

    boolean moves() {
        return request.display() == FieldDisplay.WAVE;
    }

    boolean isSideView() {
        return request.plane() != FieldPlane.TOP;
    }

    String component() {
        return request.plane().component(design());
    }

    /** The height of a row in a side view, and its y in a top view. */
    double upward(int row) {
        return isSideView() ? raster.frame.heightAt(raster.up(row)) : raster.up(row);
    }

    @Override
    public Design design() {
        return request.design();
    }

    @Override
    public String title() {
        return FieldView.TITLE + ": "
                + (moves() ? subject() + " at ωt = " + Typeset.degrees(phaseDeg) : "magnitude of " + subject());
    }

    private String subject() {
        return component() + (isSideView() ? " in the " + request.plane().title : " on the aperture");
    }

    @Override
    public String description() {
        double width = raster.columns.pixel() * raster.width();
        return "A picture of " + (moves() ? "" : "the magnitude of ") + subject() + ", "
                + FieldWords.length(design(), width) + " wide.";
    }

    @Override
    public PlotData covering(AxisLimits limits) {
        return limits.equals(request.limits()) ? this : of(request.limited(limits), phaseDeg);
    }

    @Override
    public PlotData fitting(double width, double height, double pixelsPerUnit) {
        return of(request.resized(new PictureSize((int) width, (int) height, pixelsPerUnit)), phaseDeg);
    }

    @Override
    public DataTable table() {
        List<List<Object>> rows = new ArrayList<>();
        int stride = 1 + (Math.max(raster.width(), raster.height) - 1) / MAX_TABLE_SIDE;
        for (int row = raster.fieldRows - 1; row >= 0; row -= stride) {
            for (int column = 0; column < raster.width(); column += stride) {
                Complex value = raster.at(column, row);
                rows.add(List.of(raster.across(column), upward(row), value.getReal(), value.getImaginary()));
            }
        }
        String name = component().toLowerCase(Locale.ROOT);
        return new DataTable(
                List.of(
                        request.plane().across(design()) + "_m",
                        isSideView() ? "z_m" : "y_m",
                        name + "_re",
                        name + "_im"),
                rows);
    }

    /** Gives the position and value of a pixel, and nothing in the ground. */
    @Override
    public String readOut(double acrossValue, double upValue) {
        double across = raster.acrossUnit.metres(acrossValue);
        double up = raster.upUnit.metres(upValue);
        int column = (int) Math.floor((across - raster.columns.edge(0)) / raster.columns.pixel());
        int row = (int) Math.floor((raster.top - up) / (raster.top - raster.bottom) * raster.height);
        if (column < 0 || column >= raster.width() || row < 0 || row >= raster.fieldRows) {
            return "";
        }
        Complex value = raster.at(column, row);
        String unit = request.plane().unit();
        String size = "|" + component() + "| = " + Typeset.number(value.abs(), 3) + " " + unit + ", "
                + Typeset.level(20 * Math.log10(Math.max(1e-300, value.abs())), "dB " + unit);
        return size + "\nphase " + Typeset.degrees((double) Math.round(Math.toDegrees(value.getArgument()))) + "\n"
                + request.plane().across(design()) + " = " + FieldWords.length(design(), raster.across(column)) + "\n"
                + (isSideView() ? "z = " : "y = ") + FieldWords.length(design(), upward(row));
    }
}
