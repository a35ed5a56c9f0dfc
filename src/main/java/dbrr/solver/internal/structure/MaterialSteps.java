package dbrr.solver.internal.structure;

import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.util.ArrayList;
import java.util.List;

/** The parts of a {@link Family} that follow from its materials: where they have values, and how fast those change. */
public final class MaterialSteps {
    /** The share of the frequency over which a model with no resonance changes little. */
    private static final double MAX_STEP = 0.05;

    /** Only those that change with frequency, since every step of a sweep asks about them. */
    private final Material[] materials;

    public MaterialSteps(List<Material> all) {
        List<Material> dispersive = new ArrayList<>(all);
        dispersive.removeIf(material -> !material.isDispersive());
        materials = dispersive.toArray(new Material[0]);
    }

    public boolean areDefinedAt(double hertz) {
        for (Material material : materials) {
            if (!material.isDefinedAt(hertz)) {
                return false;
            }
        }
        return hertz > 0;
    }

    public double clamped(double hertz) {
        double result = hertz;
        for (Material material : materials) {
            if (material instanceof TableMaterial table) {
                result = Math.max(table.frequencyHz(0), Math.min(table.frequencyHz(table.size() - 1), result));
            }
        }
        return result;
    }

    /** The corners are the rows of the tables. */
    public double nextCorner(double hertz, double limitHz) {
        boolean upward = limitHz > hertz;
        double next = limitHz;
        for (Material material : materials) {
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

    /** Returns a step over which the materials change little. What lies at a table's rows takes {@link #nextCorner}. */
    public double safeStep(double hertz) {
        double step = MAX_STEP * hertz;
        for (Material material : materials) {
            step = Math.min(step, smoothStep(material, hertz));
        }
        return step;
    }

    /** Returns a step that is short beside a material's own features. A constant and a Drude model have none. */
    private static double smoothStep(Material material, double hertz) {
        if (material instanceof LorentzMaterial model) {
            return beside(model.resonanceHz(), model.collisionHz(), hertz);
        }
        if (material instanceof TableMaterial table) {
            double meanSpacing = (table.frequencyHz(table.size() - 1) - table.frequencyHz(0)) / table.size();
            return Math.max(meanSpacing, 1e-3 * hertz);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Returns a quarter of the way to a resonance, or of its width, but never so little that rounding would undo it. */
    public static double beside(double resonanceHz, double widthHz, double hertz) {
        return Math.max(0.25 * Math.max(Math.abs(hertz - resonanceHz), widthHz), 1e-12 * hertz);
    }
}
