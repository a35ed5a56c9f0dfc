package dbrr.io.workshop;

import dbrr.io.AtomicFile;
import dbrr.io.project.AntennaFormat;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.Target;
import dbrr.text.Bandwidths;
import dbrr.text.Numbers;
import dbrr.text.Typeset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.complex.Complex;

/** The dipole's S11 against frequency as a one-port Touchstone file, in the version 1 form that every reader takes. */
public final class S11File {
    public static final String ENDING = ".s1p";

    /** The frequencies of a file. */
    public record Range(double fromHz, double toHz, int points) {
        /** The usual range reaches this share of the frequency each way, which holds most matched bands. */
        private static final double USUAL_REACH = 0.05;

        private static final int USUAL_POINTS = 51;

        /** Returns the range about a design's frequency, widened to hold a target's band. */
        public static Range usual(Design design, Optional<Target> target) {
            double hertz = design.frequencyHz();
            return new Range(
                    Math.min(
                            hertz - USUAL_REACH * hertz,
                            target.map(Target::lowHz).orElse(hertz)),
                    Math.max(
                            hertz + USUAL_REACH * hertz,
                            target.map(Target::highHz).orElse(hertz)),
                    USUAL_POINTS);
        }
    }

    private S11File() {}

    /**
     * Solves the disc in full at every frequency, writes the file, and returns a sentence on what it holds.
     *
     * @throws InvalidInputException if the disc has no dipole, or cannot be solved over the range
     */
    public static String write(Path file, WireDisc disc, Range range, DoubleConsumer progress) throws IOException {
        Design design = disc.design();
        if (!FullWave.isFed(design)) {
            throw new InvalidInputException(
                    "S11 is that of a real dipole, and this design has none. Add a dipole, or let Match find one.");
        }
        if (range.points > 1 ? range.fromHz >= range.toHz : range.fromHz != range.toHz) {
            throw new InvalidInputException("The frequencies run from " + Typeset.frequency(range.fromHz, 6) + " to "
                    + Typeset.frequency(range.toHz, 6) + "; they must rise, or be equal for a single point.");
        }
        FullWaveSweep sweep = FullWaveSweep.of(design, range.fromHz, range.toHz, range.points, progress);
        double lineOhms = FullWave.sourceOf(design).lineOhms();
        String antenna = String.join(" ", AntennaFormat.options(design));
        AtomicFile.writeText(file, out -> {
            out.write("! DBRR Explorer: S11 at the dipole's gap, by the method of moments, over an endless ground\n");
            // The format is ASCII.
            out.write("! " + antenna.replace('µ', 'u') + "\n");
            out.write("# Hz S RI R " + Numbers.text(lineOhms) + "\n");
            for (FullWaveSweep.Sample sample : sweep.samples()) {
                Complex s11 = sample.s11().orElseThrow();
                out.write(Numbers.text(sample.frequencyHz()) + " " + Numbers.text(s11.getReal()) + " "
                        + Numbers.text(s11.getImaginary()) + "\n");
            }
        });
        return "The file has S11 on " + Typeset.ohms(lineOhms)
                + (range.points == 1
                        ? " at " + Typeset.frequency(range.fromHz, 6)
                        : " at " + range.points + " frequencies in " + Bandwidths.range(range.fromHz, range.toHz))
                + ".";
    }
}
