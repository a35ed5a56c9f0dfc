package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.console.Progress;
import dbrr.cli.options.DesignOptions;
import dbrr.cli.options.LengthRange;
import dbrr.io.Csv;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.field.FieldValue;
import dbrr.solver.field.NearField;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "field", description = "Print the exact E and H on a grid of points as CSV, in SI units.")
final class FieldCommand extends Task {
    private static final List<String> HEADER = List.of(
            "x_m", "y_m", "z_m", "ex_re", "ex_im", "ey_re", "ey_im", "ez_re", "ez_im", "hx_re", "hx_im", "hy_re",
            "hy_im", "hz_re", "hz_im");

    /** Up to here every row is found before the first is printed, so that a refusal leaves no part of a table. */
    private static final int MAX_HELD_ROWS = 50_000;

    @Option(
            names = "--x",
            paramLabel = "A[:B:N]",
            description = "The position across the dipole: a length, or N points from A to B (default 0).")
    String x = "0";

    @Option(names = "--y", paramLabel = "A[:B:N]", description = "The position along the dipole (default 0).")
    String y = "0";

    @Option(
            names = "--z",
            paramLabel = "A[:B:N]",
            description = "The height above the ground (default: the top of the antenna).")
    @Nullable
    String z;

    @Mixin
    DesignOptions options = new DesignOptions();

    @Override
    void run(Console console) throws IOException {
        LengthRange xs = LengthRange.parse("--x", x);
        LengthRange ys = LengthRange.parse("--y", y);
        Design design = options.design(console);
        LengthRange zs = z == null ? LengthRange.of(design.thicknessMetres()) : LengthRange.parse("--z", z);
        if (Math.min(zs.from(), zs.to()) < 0) {
            throw new InvalidInputException("--z: " + Messages.quote(String.valueOf(z))
                    + " reaches under the ground; heights are from 0 upward.");
        }
        double points = (double) xs.count() * ys.count() * zs.count();
        if (points > Csv.MAX_ROWS) {
            throw new InvalidInputException("The grid has " + xs.count() + " × " + ys.count() + " × " + zs.count()
                    + " points, which passes " + Csv.ROW_LIMIT + ".");
        }
        if (design.diameterMetres().isPresent()) {
            console.note("This is the field of the infinite antenna; the diameter plays no part in it.");
        }
        NearField field = NearField.of(design);
        // The points likeliest to be refused go first: the one nearest to the source, and the farthest in its plane.
        double level =
                zs.nearest(design.source() == Source.ELECTRIC ? design.sourceHeight() * design.thicknessMetres() : 0);
        field.at(xs.nearest(0), ys.nearest(0), level);
        field.at(xs.farthest(), ys.farthest(), level);

        Progress progress = new Progress(console, (int) points, "points");
        List<double[]> held = new ArrayList<>();
        Csv csv = null;
        for (int row = 0; row < points; row++) {
            int line = row / xs.count();
            held.add(row(field, xs.at(row % xs.count()), ys.at(line % ys.count()), zs.at(line / ys.count())));
            if (held.size() == MAX_HELD_ROWS || row + 1 == points) {
                csv = csv == null ? new Csv(console.out(), HEADER) : csv;
                for (double[] cells : held) {
                    csv.numbers(cells);
                }
                console.out().flush();
                held.clear();
            }
            progress.reached(row + 1);
        }
    }

    private static double[] row(NearField field, double x, double y, double z) {
        FieldValue value = field.at(x, y, z);
        double[] cells = new double[HEADER.size()];
        cells[0] = x;
        cells[1] = y;
        cells[2] = z;
        int next = 3;
        for (Complex part : List.of(value.ex(), value.ey(), value.ez(), value.hx(), value.hy(), value.hz())) {
            cells[next++] = part.getReal();
            cells[next++] = part.getImaginary();
        }
        return cells;
    }
}
