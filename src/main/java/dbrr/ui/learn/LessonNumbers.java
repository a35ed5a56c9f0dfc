package dbrr.ui.learn;

import dbrr.report.Headline;
import dbrr.report.Report;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Pole;
import dbrr.text.Typeset;
import java.util.Objects;

/** Solves for the numbers in the words of the tour, and writes them to three digits. */
final class LessonNumbers {
    private static final int DIGITS = 3;

    private LessonNumbers() {}

    static Pole te(Design design) {
        return Solution.of(design).mode(Polarisation.TE).orElseThrow();
    }

    static String eps(Design design) {
        return Typeset.complex(design.epsR());
    }

    static String dbi(Design design) {
        return Headline.dbi(Solution.of(design).directivity().orElseThrow());
    }

    static double dbiOf(Design design) {
        return 10 * Math.log10(Solution.of(design).directivity().orElseThrow());
    }

    static String enhancement(Design design) {
        return number(Solution.of(design).enhancement());
    }

    static String beamwidth(Design design) {
        return Objects.requireNonNull(Report.of(Solution.of(design)).headline().get(Headline.BEAMWIDTH))
                .text();
    }

    static String bandwidth(Design design) {
        return number(100 * Solution.of(design).band().orElseThrow().fraction()) + " %";
    }

    static String neededDiameter(Design design) {
        return length(Solution.of(design).neededDiameterMetres().orElseThrow());
    }

    static String degrees(double angle) {
        return Typeset.number(angle, 2) + "°";
    }

    static String length(double metres) {
        return Typeset.length(metres, DIGITS);
    }

    static String number(double value) {
        return Typeset.number(value, DIGITS);
    }
}
