package dbrr.io.farfield;

import com.fasterxml.jackson.core.io.NumberOutput;
import dbrr.io.AtomicFile;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.FarField;
import dbrr.text.Messages;
import dbrr.text.Names;
import dbrr.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * Exports the complex far field for other programs. The phase is referred to the top of the slab, time goes as
 * e^{+jωt}, and the field below the ground plane is zero. The values lead the near field's by 90°, since the factor −j
 * of a dipole's spherical wave is left out. A design with a diameter gives its disc's.
 */
public final class FarFieldFile {
    /** The far-field formats. */
    public enum Format {
        FFD("HFSS far field"),
        FFS("CST far-field source"),
        CUT("GRASP polar cuts");

        private final String description;

        Format(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }

        /** For example {@code .ffd}. */
        public String ending() {
            return "." + Names.of(this);
        }

        /** The format that a file's name asks for. */
        public static Optional<Format> of(Path file) {
            for (Format format : values()) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending())) {
                    return Optional.of(format);
                }
            }
            return Optional.empty();
        }
    }

    /** η0 (CODATA 2018). */
    private static final double FREE_SPACE_OHMS = 376.730313668;

    private final FarField field;
    private final FarFieldGrid grid;
    private final String frequencyHz;
    private final double scale;
    private final OptionalDouble efficiency;

    private FarFieldFile(Design design, FarField field, Format format) {
        this.field = field;
        grid = FarFieldGrid.resolving(field, format != Format.CUT);
        efficiency = field.radiationEfficiency();
        frequencyHz = Numbers.text(design.frequencyHz());
        // ∮|F|² dΩ is π times the grid's power. GRASP's |E|² is the directivity; HFSS and CST take peak volts, for 1 W.
        double total = format == Format.CUT ? 4 * Math.PI : 2 * FREE_SPACE_OHMS;
        scale = Math.sqrt(total / (Math.PI * grid.power()));
    }

    /**
     * Writes atomically, in the format that the file's ending names.
     *
     * @param field the far field of the design, from its estimate or its full solution
     * @return what a user of the file should know, if anything
     * @throws InvalidInputException for another ending, or if no grid within the limit on rows resolves the pattern
     */
    public static Optional<String> write(Path file, Design design, FarField field) throws IOException {
        Format format = Format.of(file)
                .orElseThrow(() -> new InvalidInputException(
                        "The name " + Messages.quote(file.toString()) + " must end in .ffd, .ffs or .cut."));
        FarFieldFile export = new FarFieldFile(design, field, format);
        AtomicFile.writeText(file, out -> {
            switch (format) {
                case FFD -> export.writeHfss(out);
                case FFS -> export.writeCst(out);
                case CUT -> export.writeGrasp(out);
            }
        });
        return format == Format.FFS && export.efficiency.isEmpty()
                ? Optional.of(
                        "This design has no radiation efficiency, but a CST file must state one. It says 100 %, so"
                                + " a gain read from it is only the directivity.")
                : Optional.empty();
    }

    private void writeHfss(Writer out) throws IOException {
        out.write("0 180 " + grid.thetaCount() + "\n0 360 " + grid.phiCount() + "\n");
        out.write("Frequencies 1\nFrequency " + frequencyHz + "\n");
        for (int i = 0; i < grid.thetaCount(); i++) {
            for (int phi = 0; phi <= 360; phi += grid.phiStepDeg()) {
                writeField(out, grid.thetaDeg(i), phi);
            }
        }
    }

    /** Readers look for CST's own headings, trailing spaces and blank lines included. */
    private void writeCst(Writer out) throws IOException {
        // A slab with no efficiency can only be given the power that it radiates, so that its gain is its directivity.
        String accepted = Numbers.text(1 / Math.max(Double.MIN_NORMAL, efficiency.orElse(1)));
        out.write(String.format(Locale.ROOT, """
                // CST Farfield Source File

                // Version:
                3.0

                // Data Type
                Farfield

                // #Frequencies
                1

                // Position
                0.0 0.0 0.0

                // zAxis
                0.0 0.0 1.0

                // xAxis
                1.0 0.0 0.0

                // Radiated/Accepted/Stimulated Power , Frequency\s
                1.0
                %s
                %s
                %s


                // >> Total #phi samples, total #theta samples
                %d %d

                // >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):\s
                """, accepted, accepted, frequencyHz, grid.phiCount(), grid.thetaCount()));
        for (int phi = 0; phi <= 360; phi += grid.phiStepDeg()) {
            for (int i = 0; i < grid.thetaCount(); i++) {
                out.write(phi + " " + Numbers.text(grid.thetaDeg(i)) + " ");
                writeField(out, grid.thetaDeg(i), phi);
            }
        }
    }

    private void writeGrasp(Writer out) throws IOException {
        for (int phi = 0; phi < 360; phi += grid.phiStepDeg()) {
            out.write("Field data in cuts, DBRR Explorer, " + frequencyHz + " Hz, phi = " + phi + " deg\n");
            // V_INI, V_INC, V_NUM, C, then ICOMP 1 (Eθ and Eφ), ICUT 1 (φ fixed) and NCOMP 2 (a far field).
            out.write(String.format(
                    Locale.ROOT, "%.10E %.10E %d %.10E 1 1 2", 0.0, grid.thetaDeg(1), grid.thetaCount(), (double) phi));
            out.write('\n');
            for (int i = 0; i < grid.thetaCount(); i++) {
                writeField(out, grid.thetaDeg(i), phi);
            }
        }
    }

    private void writeField(Writer out, double thetaDeg, double phiDeg) throws IOException {
        if (thetaDeg > 90) {
            out.write("0.0 0.0 0.0 0.0\n");
        } else {
            out.write(parts(field.eTheta(thetaDeg, phiDeg)) + " " + parts(field.ePhi(thetaDeg, phiDeg)) + "\n");
        }
    }

    /** Single precision is far finer than the grid, and halves the file. */
    private String parts(Complex value) {
        return NumberOutput.toString((float) (scale * value.getReal()) + 0f, true) + " "
                + NumberOutput.toString((float) (scale * value.getImaginary()) + 0f, true);
    }
}
