package dbrr.report;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.fullwave.DipoleMatch;
import dbrr.solver.fullwave.FullWave;
import dbrr.text.Typeset;

/** What a match did, in sentences. */
public final class DipoleMatchText {
    /** What every match and every workshop file advises. */
    public static final String TRIM_ADVICE =
            "The reactance depends on how the gap is built, so leave the dipole long and trim it.";

    private DipoleMatchText() {}

    /** Gives the dipole, any trim of the layers, and the S11 that was reached. */
    public static String of(DipoleMatch match) {
        Design design = match.design();
        Dipole dipole = FullWave.sourceOf(design);
        double factor = match.heightFactor();
        String worst = Verdict.decibels(match.band().worstS11Db().orElseThrow());
        boolean band = match.band().samples().size() > 1;
        return "The best dipole is " + Typeset.length(dipole.lengthMetres()) + " long and "
                + Typeset.length(design.sourceHeight() * design.thicknessMetres()) + " above the ground. "
                + (factor == 1
                        ? ""
                        : "The layers were " + (factor > 1 ? "raised" : "lowered") + " by "
                                + Typeset.percent(Math.abs(factor - 1)) + ", to a height of "
                                + Typeset.length(design.thicknessMetres()) + ". ")
                + (match.isMatched()
                        ? "S11 is " + worst + (band ? " or better across the band." : ".")
                        : "It does not reach −10 dB" + (band ? " across the band: S11 rises to " : ": S11 is ") + worst
                                + ".")
                + " " + TRIM_ADVICE;
    }
}
