package dbrr.report.kind;

import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.material.Material;
import dbrr.text.Names;
import dbrr.text.Typeset;
import dbrr.text.material.MaterialModels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * One row that tells a design from others, in the report and the comparison.
 *
 * @param isOwn false for a row that is worth showing only beside a design that has a value of its own there
 */
public record DesignProperty(String title, String text, boolean isOwn) {
    public static final String EPS = "εᵣ";
    public static final String MU = "μᵣ";
    public static final String FREQUENCY = "Frequency";
    public static final String THICKNESS = "Thickness";
    public static final String DIAMETER = "Diameter";

    /** What stands in a row that a design does not have. */
    public static final String NONE = "none";

    /** Enough to tell apart designs that differ in their figures. */
    static final int DIGITS = 6;

    static DesignProperty own(String title, String text) {
        return new DesignProperty(title, text, true);
    }

    static DesignProperty implied(String title, String text) {
        return new DesignProperty(title, text, false);
    }

    /** Returns the antenna's rows and then those that every design has. */
    public static List<DesignProperty> of(Design design) {
        List<DesignProperty> all = new ArrayList<>(AntennaDescription.of(design).properties());
        all.addAll(common(design));
        return all;
    }

    /** Returns the rows that every design has, which are always the same ones. */
    public static List<DesignProperty> common(Design design) {
        OptionalDouble ratio = design.hOverLambda1();
        OptionalDouble diameter = design.diameterMetres();
        return List.of(
                own(FREQUENCY, Typeset.frequency(design.frequencyHz(), 8)),
                own(THICKNESS, Typeset.length(design.thicknessMetres())),
                ratio.isPresent() ? own("h/λ₁", Typeset.thicknessRatio(ratio.getAsDouble())) : implied("h/λ₁", NONE),
                own("Source", Typeset.source(design)),
                diameter.isPresent()
                        ? own(DIAMETER, Typeset.length(diameter.getAsDouble(), DIGITS))
                        : implied(DIAMETER, "infinite"));
    }

    /** Returns a design's exact values by CSV column: text, or a number that is NaN where missing. */
    public static Map<String, Object> columns(Design design) {
        Map<String, Object> cells =
                new LinkedHashMap<>(AntennaDescription.of(design).columns());
        cells.put("frequency_hz", design.frequencyHz());
        cells.put("thickness_m", design.thicknessMetres());
        cells.put("h_over_lambda1", design.hOverLambda1().orElse(Double.NaN));
        cells.put("source", Names.of(design.source()));
        cells.put("source_height", sourceHeight(design));
        cells.put("diameter_m", design.diameterMetres().orElse(Double.NaN));
        return cells;
    }

    /** Returns hs/h. A design keeps the electric dipole's height while it uses the magnetic one, on the ground. */
    public static double sourceHeight(Design design) {
        return design.source() == Source.ELECTRIC ? design.sourceHeight() : 0;
    }

    /** Returns a material's value at a frequency, and its model unless it is a constant. The letter is ε or μ. */
    static String words(Material material, String letter, double hertz, int digits) {
        return Typeset.complex(material.valueAt(hertz), digits)
                + MaterialModels.describe(material, letter)
                        .map(model -> " (" + model + ")")
                        .orElse("");
    }

    /** Returns the columns of a slab's four materials, which are those of air for another antenna. */
    static Map<String, Object> materialColumns(Design design) {
        Map<String, Object> cells = new LinkedHashMap<>();
        double hertz = design.frequencyHz();
        addMaterial(cells, "eps_r", "ε", design.eps(), hertz);
        addMaterial(cells, "mu_r", "μ", design.mu(), hertz);
        addMaterial(cells, "eps_z", "ε", design.epsZ().orElse(design.eps()), hertz);
        addMaterial(cells, "mu_z", "μ", design.muZ().orElse(design.mu()), hertz);
        return cells;
    }

    private static void addMaterial(
            Map<String, Object> cells, String prefix, String letter, Material material, double hertz) {
        Complex value = material.valueAt(hertz);
        cells.put(prefix + "_re", value.getReal());
        cells.put(prefix + "_im", value.getImaginary());
        cells.put(prefix + "_model", MaterialModels.describe(material, letter).orElse("constant"));
    }
}
