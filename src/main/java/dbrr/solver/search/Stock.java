package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.radiation.Target;
import java.util.List;

/**
 * What a workshop has to build with, and the antennas that can be made of it. They come in numbered variants, such as
 * the numbers of layers. One length of each tunes it.
 */
interface Stock {
    /** Returns the variants to try, in ascending order. */
    int[] variants(Target target);

    /** Returns the variant of a design that this stock made. */
    int variantOf(Design design);

    /** Returns the number of layers of wires, of covers or of printed sheets that a variant has. */
    default int layersOf(int variant) {
        return variant;
    }

    /** Tells whether each variant's least directivity is above that of the one before. */
    default boolean growsWithVariant() {
        return false;
    }

    /** Searches for a variant that has a directivity at its first resonance. */
    Reach reach(int variant, double frequencyHz, double directivityDbi);

    /** Returns the length that the resonance depends on most. */
    double tuningMetres(Design design);

    /** Returns the design with another {@link #tuningMetres}. */
    Design withTuningMetres(Design design, double metres);

    /** Returns how its antennas are thinned to fit a band. */
    Thinning thinning();

    /** Returns the stock to search in when every length will be rounded to a step that the user gave. */
    default Stock forStep(LengthStep step) {
        return this;
    }

    /**
     * Returns the ways to make every length a multiple of a step, except the tuning length and what the stock fixes. Those
     * past the limits of the model are left out.
     */
    List<Design> rounded(Design design, LengthStep step);

    /** Completes "With …", for a range of variants, as in "2 to 3 covers". */
    String name(int first, int last);

    /** As {@link Candidates#name}. */
    String name();

    /** As {@link Candidates#tried}. */
    String tried(Target target);
}
