package dbrr.io;

import dbrr.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV with exact numbers, an empty cell for a missing one, and text that no spreadsheet takes for a formula.
 */
public final class Csv {
    /** The most rows that any one output may have. */
    public static final int MAX_ROWS = 5_000_000;

    /** The limit on rows, as an error message words it. */
    public static final String ROW_LIMIT = "the limit of 5 million rows";

    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    /**
     * A cell of options that the program made itself, with no text of a user's in them. The apostrophe that guards other
     * text would spoil them for a shell, so a space keeps a spreadsheet from taking their first hyphen for a formula.
     */
    public record OwnOptions(String line) {}

    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    /** Begins a table on {@code out} by writing its header. */
    public Csv(Writer out, List<String> header) throws IOException {
        this.out = out;
        row(header);
    }

    /** Writes a whole file atomically. A cell is a {@link Number}, null for none, or else text. */
    public static void write(Path file, List<String> header, Iterable<? extends List<?>> rows) throws IOException {
        AtomicFile.writeText(file, out -> write(out, header, rows));
    }

    /** Writes a whole table on {@code out}. */
    public static void write(Writer out, List<String> header, Iterable<? extends List<?>> rows) throws IOException {
        Csv csv = new Csv(out, header);
        for (List<?> row : rows) {
            csv.row(row);
        }
    }

    public void row(List<?> cells) throws IOException {
        for (Object cell : cells) {
            line.append(cell(cell)).append(',');
        }
        endRow();
    }

    public void numbers(double... cells) throws IOException {
        for (double cell : cells) {
            line.append(number(cell)).append(',');
        }
        endRow();
    }

    /** Writes the rows {@code x, y, value} of a grid, y varying fastest, formatting each coordinate only once. */
    public void grid(double[] xs, double[] ys, IntToDoubleFunction valueOfRow) throws IOException {
        String[] yCells = new String[ys.length];
        for (int j = 0; j < ys.length; j++) {
            yCells[j] = number(ys[j]);
        }
        for (int i = 0; i < xs.length; i++) {
            String xCell = number(xs[i]);
            for (int j = 0; j < ys.length; j++) {
                line.append(xCell).append(',').append(yCells[j]).append(',');
                line.append(number(valueOfRow.applyAsDouble(i * ys.length + j))).append('\n');
            }
            out.append(line);
            line.setLength(0);
        }
    }

    private void endRow() throws IOException {
        line.setLength(Math.max(0, line.length() - 1));
        out.append(line.append('\n'));
        line.setLength(0);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return number(number.doubleValue());
        }
        if (value instanceof OwnOptions options) {
            return quoted(" " + options.line());
        }
        return value == null ? "" : text(value.toString());
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.text(value) : "";
    }

    private static String text(String text) {
        String start = text.stripLeading();
        String inert = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        return quoted(inert);
    }

    private static String quoted(String inert) {
        for (int i = 0; i < inert.length(); i++) {
            // A spreadsheet set to split at semicolons or tabs would otherwise start a new cell there.
            if (",;\"\t\r\n".indexOf(inert.charAt(i)) >= 0) {
                return '"' + inert.replace("\"", "\"\"") + '"';
            }
        }
        return inert;
    }
}
