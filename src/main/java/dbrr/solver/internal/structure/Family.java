package dbrr.solver.internal.structure;

import dbrr.solver.Design;
import dbrr.solver.Medium;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One design's structure, with its dimensions fixed, at every frequency. */
public abstract class Family {
    /** The share of the frequency over which a model with no resonance changes little. */
    private static final double MAX_STEP = 0.05;

    /** A step over a table's rows may be this share of the frequency, however close they are. */
    private static final double MIN_TABLE_STEP = 1e-3;

    protected final Design design;

    /** Only the materials that change with frequency, since every step of a sweep asks about them. */
    private final Material[] dispersive;

    protected Family(Design design) {
        this.design = design;
        List<Material> materials = new ArrayList<>();
        for (Medium medium : design.media()) {
            materials.addAll(medium.materials());
        }
        materials.removeIf(material -> !material.isDispersive());
        dispersive = materials.toArray(new Material[0]);
    }

    public abstract Structure atDesign();

    /** Returns the structure, or null where its model has no value. */
    public abstract @Nullable Structure at(double hertz);

    public final double designHz() {
        return design.frequencyHz();
    }

    protected final boolean hasDispersiveMaterial() {
        return dispersive.length > 0;
    }

    protected final boolean areMaterialsDefinedAt(double hertz) {
        for (Material material : dispersive) {
            if (!material.isDefinedAt(hertz)) {
                return false;
            }
        }
        return hertz > 0;
    }

    /** Returns the frequency nearest to the given one that a plot may show. */
    public double clamped(double hertz) {
        double result = hertz;
        for (Material material : dispersive) {
            if (material instanceof TableMaterial table) {
                result = Math.max(table.frequencyHz(0), Math.min(table.frequencyHz(table.size() - 1), result));
            }
        }
        return result;
    }

    /** Refuses, with the reason, a frequency that a sweep may not reach. */
    public void requireWithinLimits(double hertz) {
        design.withFrequencyHz(hertz);
    }

    /**
     * Returns the longest step from this frequency that cannot pass over a smooth feature of the model unseen. A
     * constant and a Drude model have none. A table's rows are corners, which {@link #nextCorner} finds.
     */
    public double safeStep(double hertz) {
        double step = MAX_STEP * hertz;
        for (Material material : dispersive) {
            if (material instanceof LorentzMaterial model) {
                step = Math.min(step, stepBeside(model.resonanceHz(), model.collisionHz(), hertz));
            } else if (material instanceof TableMaterial table) {
                double meanSpacing = (table.frequencyHz(table.size() - 1) - table.frequencyHz(0)) / table.size();
                step = Math.min(step, Math.max(meanSpacing, MIN_TABLE_STEP * hertz));
            }
        }
        return step;
    }

    /** Returns a quarter of the way to a resonance, or of its width, but never so little that rounding would undo it. */
    protected static double stepBeside(double resonanceHz, double widthHz, double hertz) {
        return Math.max(0.25 * Math.max(Math.abs(hertz - resonanceHz), widthHz), 1e-12 * hertz);
    }

    /** Returns the first row of any table that is strictly beyond a frequency on the way to a limit, or else the limit. */
    public final double nextCorner(double hertz, double limitHz) {
        boolean upward = limitHz > hertz;
        double next = limitHz;
        for (Material material : dispersive) {
            if (material instanceof TableMaterial table) {
                int row = upward ? rowsUpTo(table, hertz) : rowsUpTo(table, Math.nextDown(hertz)) - 1;
                if (row >= 0 && row < table.size()) {
                    next = upward ? Math.min(next, table.frequencyHz(row)) : Math.max(next, table.frequencyHz(row));
                }
            }
        }
        return next;
    }

    private static int rowsUpTo(TableMaterial table, double hertz) {
        int low = 0;
        int high = table.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (table.frequencyHz(middle) <= hertz) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Returns the frequency with the given h/λ1, or NaN if there is none on the stretch around the design frequency
     * over which h/λ1 is monotonic.
     */
    public double frequencyAt(double hOverLambda1) {
        return Double.NaN;
    }
}
