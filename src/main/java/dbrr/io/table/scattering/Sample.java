package dbrr.io.table.scattering;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;

/**
 * Describes how a sample or a unit cell was placed between the two ports.
 *
 * @param guideWidthMetres the broad wall of a rectangular guide in its TE10 mode, or 0 for a TEM line or free space
 * @param offset1Metres the length of empty line from port 1 to the sample
 * @param offset2Metres the same from the sample to port 2
 * @param branch the whole turns to add to the phase through the sample, at the lowest frequency
 * @param isRenormalised whether a simulator referred S to the file's resistance, and not to the empty line
 * @param isNonMagnetic whether μ is known to be 1
 */
public record Sample(
        double thicknessMetres,
        double guideWidthMetres,
        double offset1Metres,
        double offset2Metres,
        int branch,
        boolean isRenormalised,
        boolean isNonMagnetic) {
    /** Far more wavelengths than any sample is thick. */
    private static final int MAX_BRANCH = 1000;

    public Sample {
        if (!(thicknessMetres > 0)) {
            throw new InvalidInputException("The sample's thickness must be above zero.");
        }
        if (guideWidthMetres < 0) {
            throw new InvalidInputException("The guide's width must not be negative.");
        }
    }

    /** The empty line's cut-off wavenumber kc, in rad/m. */
    public double cutoff() {
        return guideWidthMetres == 0 ? 0 : Math.PI / guideWidthMetres;
    }

    public static int parseBranch(String text) {
        return Numbers.whole(text, -MAX_BRANCH, MAX_BRANCH);
    }
}
