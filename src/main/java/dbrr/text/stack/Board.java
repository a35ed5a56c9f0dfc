package dbrr.text.stack;

import dbrr.solver.material.ConstantMaterial;
import dbrr.solver.material.Material;
import dbrr.text.Typeset;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * A common circuit board or ceramic, with the typical values that its maker publishes.
 *
 * @param frequencyHz the frequency that the values are for
 * @param source the maker's document
 */
public record Board(String name, double epsR, double lossTangent, double frequencyHz, String source) {
    private static final String RO4000 = "Rogers' RO4000 data sheet, design value";

    /** The list that the window offers, by rising permittivity. */
    public static final List<Board> COMMON = List.of(
            new Board("RT/duroid 5880", 2.2, 0.0009, 10e9, "Rogers' RT/duroid 5880 data sheet"),
            new Board("RO4003C", 3.55, 0.0027, 10e9, RO4000),
            new Board("RO4350B", 3.66, 0.0037, 10e9, RO4000),
            new Board("FR-4 (370HR)", 3.92, 0.025, 10e9, "Isola's 370HR data sheet"),
            new Board("Alumina, 99.6 %", 9.6, 0.002, 10e9, "Knowles' guide to thin-film substrates"),
            new Board("TMM 10i", 9.8, 0.002, 10e9, "Rogers' TMM data sheet, process value"),
            new Board("RO3010", 10.2, 0.0022, 10e9, "Rogers' RO3000 data sheet, process value"));

    /** Returns the listed board that has exactly this permittivity, if one does. */
    public static Optional<Board> withEps(Material eps) {
        return COMMON.stream().filter(board -> board.eps().equals(eps)).findFirst();
    }

    /** Returns its complex permittivity, which is taken to be the same at every frequency. */
    public ConstantMaterial eps() {
        // The product is formed in decimal, so that a field shows 0.009585 and not 0.009584999999999999.
        double loss = BigDecimal.valueOf(epsR)
                .multiply(BigDecimal.valueOf(lossTangent))
                .doubleValue();
        return ConstantMaterial.of(new Complex(epsR, -loss));
    }

    /** Returns a sentence with the values, their frequency and their source. */
    public String description() {
        return "Typically εᵣ = " + Typeset.number(epsR) + " and tan δ = " + Typeset.number(lossTangent) + " at "
                + Typeset.frequency(frequencyHz) + " (" + source + ").";
    }

    @Override
    public String toString() {
        return name;
    }
}
