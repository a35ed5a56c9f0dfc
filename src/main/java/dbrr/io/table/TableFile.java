package dbrr.io.table;

import dbrr.io.TextFile;
import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.cells.Table;
import dbrr.io.table.column.Column;
import dbrr.io.table.column.Meaning.Role;
import dbrr.io.table.optical.RefractiveIndexYaml;
import dbrr.io.table.text.TextTable;
import dbrr.io.table.touchstone.Sample;
import dbrr.io.table.touchstone.Touchstone;
import dbrr.io.table.workbook.Workbook;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of a material file of any kind, and a guess at what its columns hold. */
public final class TableFile {
    static final String COLUMNS_HINT = " Name the columns as in \"Frequency (GHz), eps', eps''\", or say what they hold"
            + " with dbrr import FILE --columns LIST, as in --columns freq:GHz,eps-re,eps-im.";

    private static final Pattern YAML_ENDING = Pattern.compile("(?i)\\.ya?ml$");
    private static final Pattern YAML_DATA = Pattern.compile("(?m)^DATA:\\s*+- ");

    private final String name;
    private final Table table;
    private final @Nullable Touchstone touchstone;
    private final TableComments comments;
    private final ColumnGuess guess;

    private TableFile(String name, Table table, @Nullable Touchstone touchstone, TableComments comments) {
        this.name = name;
        this.table = table;
        this.touchstone = touchstone;
        this.comments = comments;
        this.guess = new ColumnGuess(table);
    }

    public static TableFile read(Path file) throws IOException {
        try {
            return of(String.valueOf(file.getFileName()), TextFile.bytes(file));
        } catch (IOException e) {
            throw new IOException("Cannot read " + file + ": " + Messages.reason(e) + ".", e);
        } catch (InvalidInputException e) {
            throw new IOException("Cannot read " + file + ": " + Messages.of(e), e);
        }
    }

    /** From a file's name, without its folder, and its content. */
    public static TableFile of(String name, byte[] bytes) throws IOException {
        if (TextFile.isArchive(bytes)) {
            return new TableFile(name, Workbook.read(bytes), null, TableComments.NONE);
        }
        TextFile file = TextFile.decode(bytes);
        String text = file.text();
        if (YAML_ENDING.matcher(name).find() || YAML_DATA.matcher(text).find()) {
            return new TableFile(name, RefractiveIndexYaml.read(text), null, TableComments.NONE);
        }
        if (Touchstone.isOne(name, text)) {
            Touchstone touchstone = Touchstone.read(name, text);
            return new TableFile(name, touchstone.table(), touchstone, TableComments.NONE);
        }
        TextTable found = TextTable.find(text)
                .orElseThrow(() -> new InvalidInputException(
                        "it has no rows of numbers. A table needs a frequency and a value of ε or μ on each line."));
        return new TableFile(
                name,
                found.read(file.encoding() + " text, separated by " + found.delimiters() + "."),
                null,
                new TableComments(text));
    }

    public String name() {
        return name;
    }

    public Table table() {
        return table;
    }

    /** One for each of the table's columns. */
    public List<Column> guess() {
        return guess.columns();
    }

    /** Such a file is read with a {@link Sample}, and any other with its columns. */
    public boolean holdsSParameters() {
        return touchstone != null;
    }

    /** Reads the columns as guessed. A refusal says how the command line can mend it. */
    public ImportedMaterial material() {
        if (holdsSParameters()) {
            throw new InvalidInputException(name + " holds S-parameters. To retrieve ε and μ from them, give the"
                    + " sample's thickness, as in dbrr import FILE --sample 5mm.");
        }
        return material(guess(), COLUMNS_HINT);
    }

    /**
     * Reads the columns as the user says, from the left; the rest are skipped. If the list has only one axis, that
     * stands for the axis of every block.
     */
    public ImportedMaterial material(List<Column> columns) {
        return material(naming(() -> complete(columns), ""), "");
    }

    /** What is missing from a description of every column, or at odds in it, as the end of a sentence. */
    public Optional<String> faultIn(List<Column> columns) {
        try {
            new ColumnChoice(table, columns);
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(Messages.of(e));
        }
    }

    private ImportedMaterial material(List<Column> columns, String hint) {
        ColumnChoice choice = naming(() -> new ColumnChoice(table, columns), hint);
        List<String> notes = new ArrayList<>(table.notes());
        if (columns.equals(guess())) {
            guess.notes().forEach(note -> notes.add("The unit is assumed: " + note));
        }
        return naming(() -> new MaterialReader(name, choice, comments).read(notes), "");
    }

    private List<Column> complete(List<Column> given) {
        List<CellColumn> cells = table.columns();
        if (given.size() == cells.size()) {
            return given;
        }
        int[] axes = IntStream.range(0, given.size())
                .filter(i -> given.get(i).role() == Role.AXIS)
                .toArray();
        Iterator<Column> next = given.iterator();
        List<Column> columns = new ArrayList<>();
        for (CellColumn column : cells) {
            boolean repeatsAxis = axes.length == 1 && column.block() > 0 && column.position() == axes[0];
            columns.add(repeatsAxis ? given.get(axes[0]) : next.hasNext() ? next.next() : Column.SKIP);
        }
        if (next.hasNext()) {
            throw new InvalidInputException(
                    "it has " + cells.size() + " columns, but " + given.size() + " are described.");
        }
        return columns;
    }

    /** Retrieves ε and μ from the S-parameters. */
    public ImportedMaterial material(Sample sample) {
        Touchstone network = touchstone;
        if (network == null) {
            throw new InvalidInputException(name + " is not a Touchstone file, so it has no sample to describe.");
        }
        return naming(() -> Retrieval.of(name, table.notes(), network.twoPorts(), sample), "");
    }

    private <T> T naming(Supplier<T> step, String hint) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException("Cannot read " + name + ": " + Messages.of(e) + hint, e);
        }
    }
}
