package dbrr.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Prints a command's results and notes. Notes are held back until the command succeeds, so that a failure prints one
 * message alone.
 */
public final class Console {
    private final Writer out;
    private final PrintWriter err;
    private final AtomicInteger progressLines = new AtomicInteger();
    private final Set<String> notes = new LinkedHashSet<>();

    public Console(Writer out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    public Writer out() {
        return out;
    }

    public void line(String text) throws IOException {
        out.write(text);
        out.write('\n');
    }

    /** Prints rows with their columns lined up. A row's last cell takes no part in setting the widths. */
    public void table(List<List<String>> rows) throws IOException {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size() - 1; i++) {
                if (i == widths.size()) {
                    widths.add(0);
                }
                widths.set(i, Math.max(widths.get(i), row.get(i).length()));
            }
        }
        for (List<String> row : rows) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i);
                text.append(cell).append(i < row.size() - 1 ? " ".repeat(widths.get(i) - cell.length() + 2) : "");
            }
            line(text.toString().stripTrailing());
        }
    }

    /** Says at once how far the work has got. */
    void progress(String text) {
        progressLines.incrementAndGet();
        err.println("dbrr: " + text + " Ctrl+C stops.");
    }

    int progressLines() {
        return progressLines.get();
    }

    public void note(String text) {
        notes.add(text);
    }

    public void printNotes() {
        notes.forEach(note -> err.println("dbrr: " + note));
        notes.clear();
    }

    public int fail(String message, int status) {
        err.println("dbrr: " + message);
        return status;
    }
}
