package dbrr.io.table.workbook;

import dbrr.io.TextFile;
import dbrr.io.table.cells.Table;
import dbrr.io.table.text.TextTable;
import dbrr.io.table.workbook.Archive.TooLarge;
import dbrr.text.DecimalMark;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads each sheet as lines of tab-separated text, a line for each row, in which a table is found as in any text. */
public final class Workbook {
    private static final Pattern LITERAL_IN_FORMAT =
            Pattern.compile("(?i)\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|general|(?<=s)\\.0++");

    /** Days, months, years, hours, seconds or the years of an era, and no place for a digit. */
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)(?=.*[dmyhse])[^0#?]*+");

    /** The built-in formats for dates and times, the East Asian and Thai among them (ECMA-376, part 1, 18.8.30). */
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T.*)?|\\d\\d:\\d\\d:\\d\\d.*");

    private final boolean awaitsCalculation;
    private int room = TextFile.MAX_BYTES;

    private Workbook(boolean awaitsCalculation) {
        this.awaitsCalculation = awaitsCalculation;
    }

    /** The first sheet whose header is understood, or else the first that has rows of numbers. */
    public static Table read(byte[] bytes) throws IOException {
        Optional<Supplier<Table>> table;
        try {
            Archive archive = new Archive(bytes);
            // The reader fails if it is asked for the formats of a workbook that has none.
            ReadingOptions options = new ReadingOptions(archive.hasFormats(), true);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(archive.readable()), options)) {
                table = new Workbook(archive.awaitsCalculation()).find(workbook);
            }
        } catch (TooLarge e) {
            throw new IOException("it expands past " + TextFile.LIMIT, e);
        } catch (IOException | RuntimeException e) {
            // The library reports damage by whichever exception it happens to cause.
            throw new IOException("it is an archive, but not a sound xlsx workbook; save the table as xlsx or CSV", e);
        }
        return table.orElseThrow(() -> new IOException("none of its sheets has rows of numbers"))
                .get();
    }

    private Optional<Supplier<Table>> find(ReadableWorkbook workbook) throws IOException {
        List<Sheet> sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        Optional<Supplier<Table>> first = Optional.empty();
        for (Sheet sheet : sheets) {
            Optional<TextTable> found = TextTable.findInSheet(text(sheet));
            String source = "xlsx workbook, sheet " + Messages.quote(sheet.getName())
                    + (sheets.size() > 1 ? ", one of " + sheets.size() + "." : ".");
            Optional<Supplier<Table>> table = found.map(text -> () -> text.read(source));
            if (found.filter(TextTable::isUnderstood).isPresent()) {
                return table;
            }
            first = first.isPresent() ? first : table;
        }
        return first;
    }

    /** Shared strings, and rows and columns left empty, take room here that they did not take in the archive. */
    private String text(Sheet sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                Row row = each.next();
                int emptyRows = Math.max(0, row.getRowNum() - line);
                take(emptyRows);
                take(row.getCellCount() + 1);
                text.append("\n".repeat(emptyRows));
                line += emptyRows;
                int end = text.length();
                for (int i = 0; i < row.getCellCount(); i++) {
                    String cell = row.getOptionalCell(i).map(this::text).orElse("");
                    take(cell.length());
                    end = cell.isEmpty() ? end : text.length() + cell.length();
                    text.append(cell).append('\t');
                }
                text.setLength(end);
                text.append('\n');
            }
        }
        return text.toString();
    }

    private void take(int characters) throws TooLarge {
        if (characters > room) {
            throw new TooLarge();
        }
        room -= characters;
    }

    private String text(Cell cell) {
        // A formula that was never calculated has no value, or 0 in its place. It must pass for neither.
        boolean isZero = cell.getValue() instanceof BigDecimal saved
                ? saved.signum() == 0
                : cell.getText().equals("0");
        if (cell.getFormula() != null && (cell.getValue() == null || (isZero && awaitsCalculation))) {
            return "=" + cell.getFormula().replaceAll("\\s|^=", "");
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            String words = cell.getText().replaceAll("\\R|\\t", " ");
            return ISO_DATE.matcher(words).matches()
                    ? "date " + words
                    : words.startsWith("\"") ? '"' + words.replace("\"", "\"\"") + '"' : words;
        }
        String format = LITERAL_IN_FORMAT
                .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        // A spreadsheet that took 1.5 for the first of May holds a count of days, which is no value of the table.
        if (cell.getDataFormatString() == null
                ? DATE_FORMAT_ID.matcher(String.valueOf(cell.getDataFormatId())).matches()
                : DATE_FORMAT.matcher(format).matches()) {
            return "date " + Numbers.text(number.doubleValue());
        }
        boolean isPercent = format.contains("%");
        String digits = Numbers.text((isPercent ? number.scaleByPowerOfTen(2) : number).doubleValue());
        // Beside text with decimal commas, 1.125 would be taken for 1125.
        boolean isOpen = digits.contains(".") && DecimalMark.shownBy(digits) == DecimalMark.UNKNOWN;
        return digits + (isOpen ? "0" : "") + (isPercent ? "%" : "");
    }
}
