package dbrr.io.table;

import dbrr.io.TextFile;
import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.cells.Table;
import dbrr.io.table.column.Column;
import dbrr.io.table.column.Meaning.Role;
import dbrr.io.table.column.ScatteringName;
import dbrr.io.table.optical.RefractiveIndexYaml;
import dbrr.io.table.scattering.Reference;
import dbrr.io.table.scattering.Sample;
import dbrr.io.table.scattering.Touchstone;
import dbrr.io.table.text.TextTable;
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

/** The cells of a material file of any kind, and a guess at what its columns hold. */
public final class TableFile {
    static final String COLUMNS_HINT = " Name the columns as in \"Frequency (GHz), eps', eps''\", or say what they hold"
            + " with dbrr import FILE --columns LIST, as in --columns freq:GHz,eps-re,eps-im.";

    private static final String SAMPLE_HINT =
            " To retrieve ε and μ from S-parameters, give the sample's thickness, as in dbrr import FILE --sample 5mm";
    private static final String S_COLUMNS = "--columns freq:GHz,s11-re,s11-im,s21-re,s21-im.";

    private static final Pattern WAVE = Pattern.compile("(?i)reflection|transmission");
    private static final Pattern YAML_ENDING = Pattern.compile("(?i)\\.ya?ml$");
    private static final Pattern YAML_DATA = Pattern.compile("(?m)^DATA:\\s*+- ");

    private final String name;
    private final Table table;
    private final boolean isTouchstone;
    private final Reference reference;
    private final TableComments comments;
    private final ColumnGuess guess;

    private TableFile(String name, Table table, boolean isTouchstone, Reference reference, TableComments comments) {
        this.name = name;
        this.table = table;
        this.isTouchstone = isTouchstone;
        this.reference = reference;
        this.comments = comments;
        this.guess = new ColumnGuess(table);
    }

    private TableFile(String name, Table table, String text) {
        this(name, table, false, Reference.of(text, table), new TableComments(text));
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
            return new TableFile(name, Workbook.read(bytes), "");
        }
        TextFile file = TextFile.decode(bytes);
        String text = file.text();
        if (YAML_ENDING.matcher(name).find() || YAML_DATA.matcher(text).find()) {
            return new TableFile(name, RefractiveIndexYaml.read(text), "");
        }
        if (Touchstone.isOne(name, text)) {
            Touchstone touchstone = Touchstone.read(name, text);
            return new TableFile(name, touchstone.table(), true, touchstone.reference(text), TableComments.NONE);
        }
        TextTable found = TextTable.find(text)
                .orElseThrow(() -> new InvalidInputException(
                        "it has no rows of numbers. A table needs a frequency and a value of ε or μ on each line."));
        return new TableFile(
                name, found.read(file.encoding() + " text, separated by " + found.delimiters() + "."), text);
    }

    public String name() {
        return name;
    }

    public Table table() {
        return table;
    }

    /** Returns a guessed meaning for each of the table's columns. */
    public List<Column> guess() {
        return guess.columns();
    }

    /** Whether the format itself says what each column holds. */
    public boolean isTouchstone() {
        return isTouchstone;
    }

    /** Whether columns with these meanings give S-parameters and no material, so that they need a {@link Sample}. */
    public static boolean needSample(List<Column> columns) {
        return columns.stream().anyMatch(column -> column.role().isScattering())
                && columns.stream().noneMatch(column -> column.role().isMaterial());
    }

    /** Reads the columns as guessed. A refusal says how the command line can mend it. */
    public ImportedMaterial material() {
        return material(guess(), COLUMNS_HINT + SAMPLE_HINT + " " + S_COLUMNS);
    }

    /**
     * Reads the columns as the user says, from the left; the rest are skipped. If the list has only one axis, that
     * stands for the axis of every block.
     */
    public ImportedMaterial material(List<Column> columns) {
        return material(naming(() -> complete(columns), ""), "");
    }

    /** Retrieves ε and μ from the S-parameters in the columns as guessed. */
    public ImportedMaterial material(Sample sample) {
        if (namesMaterial() && !namesSParameters()) {
            throw new InvalidInputException(
                    name + " holds a material, not S-parameters, so it has no sample to describe.");
        }
        return retrieved(guess(), sample, " Say what the columns hold, as in " + S_COLUMNS);
    }

    /** Retrieves ε and μ from the S-parameters in the columns as the user says. */
    public ImportedMaterial material(List<Column> columns, Sample sample) {
        return retrieved(naming(() -> complete(columns), ""), sample, "");
    }

    /** What is missing from a description of every column, or at odds in it, as the end of a sentence. */
    public Optional<String> faultIn(List<Column> columns) {
        try {
            new ColumnChoice(table, columns, needSample(columns));
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(Messages.of(e));
        }
    }

    private boolean namesMaterial() {
        return guess().stream().anyMatch(column -> column.role().isMaterial());
    }

    private boolean namesSParameters() {
        return table.columns().stream()
                .map(CellColumn::name)
                .anyMatch(
                        each -> ScatteringName.isIn(each) || WAVE.matcher(each).find());
    }

    private ImportedMaterial material(List<Column> columns, String hint) {
        if (needSample(columns)) {
            throw new InvalidInputException(name + " holds S-parameters." + SAMPLE_HINT + ".");
        }
        // Advice to call the columns ε would, if followed, import S11 as ε.
        String advice = namesSParameters() && !namesMaterial()
                ? SAMPLE_HINT + (needSample(guess()) ? "." : " " + S_COLUMNS)
                : hint;
        ColumnChoice choice = naming(() -> new ColumnChoice(table, columns, false), advice);
        return naming(() -> new MaterialReader(name, choice, comments).read(notes(columns)), "");
    }

    private ImportedMaterial retrieved(List<Column> columns, Sample sample, String hint) {
        ColumnChoice choice = naming(() -> new ColumnChoice(table, columns, true), hint);
        ScatteringReader reader = naming(() -> new ScatteringReader(choice), "");
        List<String> notes = notes(columns);
        notes.addAll(reader.notes(!isTouchstone));
        return naming(() -> Retrieval.of(name, notes, reader, reference, sample), "");
    }

    private List<String> notes(List<Column> columns) {
        List<String> notes = new ArrayList<>(table.notes());
        if (columns.equals(guess())) {
            guess.notes().forEach(note -> notes.add("The unit is assumed: " + note));
        }
        return notes;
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

    private <T> T naming(Supplier<T> step, String hint) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException("Cannot read " + name + ": " + Messages.of(e) + hint, e);
        }
    }
}
