package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.layers.UnitCell;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A square lattice of perfect, thin metal in a {@link Stack}. Its admittance depends on the layers around it, so it is
 * {@linkplain Stack#admittance the stack} that gives it. A {@link Design} needs a period below λ0/2.
 */
public final class PrintedSheet implements StackItem {
    /** The least gap or strip width, as a share of the period. */
    static final double MIN_FEATURE = 0.01;

    /** The greatest gap or strip width, as a share of the period. */
    static final double MAX_FEATURE = 0.9;

    private final boolean mesh;
    private final double periodMetres;
    private final double featureMetres;

    /** Made on first use. Threads that race here make equal ones. */
    private volatile @Nullable UnitCell cell;

    private PrintedSheet(boolean mesh, double periodMetres, double featureMetres) {
        String feature = mesh ? "strip width" : "gap";
        this.mesh = mesh;
        this.periodMetres = Limits.length("period", periodMetres);
        this.featureMetres = Limits.length(feature, featureMetres);
        if (!Limits.within(featureMetres / periodMetres, MIN_FEATURE, MAX_FEATURE)) {
            throw new InvalidInputException("The " + feature + " is " + Text.metres(featureMetres)
                    + "; it must be from 0.01 to 0.9 of the period of " + Text.metres(periodMetres) + ", which is "
                    + Text.metres(MIN_FEATURE * periodMetres) + " to " + Text.metres(MAX_FEATURE * periodMetres) + ".");
        }
    }

    /** Returns square patches, which are capacitive. The gap between them is from 0.01 to 0.9 of the period. */
    public static PrintedSheet patches(double periodMetres, double gapMetres) {
        return new PrintedSheet(false, periodMetres, gapMetres);
    }

    /** Returns crossed strips, which are inductive. Their width is from 0.01 to 0.9 of the period. */
    public static PrintedSheet mesh(double periodMetres, double widthMetres) {
        return new PrintedSheet(true, periodMetres, widthMetres);
    }

    /** Tells whether this is a mesh, and not patches. */
    public boolean isMesh() {
        return mesh;
    }

    /** Returns the period, which is the same along x and y. */
    public double periodMetres() {
        return periodMetres;
    }

    /** Returns the gap between patches, or the width of a mesh's strips. The period less this is a square's side. */
    public double featureMetres() {
        return featureMetres;
    }

    /** Returns this sheet with another period and the same gap or width. */
    PrintedSheet withPeriodMetres(double metres) {
        return new PrintedSheet(mesh, metres, featureMetres);
    }

    /** Returns this sheet with another gap or width. */
    PrintedSheet withFeatureMetres(double metres) {
        return new PrintedSheet(mesh, periodMetres, metres);
    }

    UnitCell cell() {
        UnitCell known = cell;
        if (known == null) {
            known = new UnitCell(mesh, featureMetres / periodMetres);
            cell = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PrintedSheet that
                && mesh == that.mesh
                && periodMetres == that.periodMetres
                && featureMetres == that.featureMetres;
    }

    @Override
    public int hashCode() {
        return Objects.hash(mesh, periodMetres, featureMetres);
    }

    @Override
    public String toString() {
        return (mesh ? "Mesh[period=" : "Patches[period=") + periodMetres + (mesh ? ", width=" : ", gap=")
                + featureMetres + "]";
    }
}
