package dbrr.io.table.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dbrr.io.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Gives direct access to the parts of an xlsx file (ECMA-376), for the details that the workbook library hides or
 * rejects.
 */
final class Archive {
    /** The workbook is larger than the limit once it is unpacked. */
    static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** The reader makes room for every column up to a cell's own, and a sheet's last column is XFD. */
    private static final Pattern BEYOND_LAST_COLUMN = Pattern.compile("\\sr\\s*+=\\s*+[\"'][$A-Za-z]{4,}+\\d");

    /** A program that writes formulas without calculating them asks the next one to. */
    private static final Pattern UNCALCULATED = Pattern.compile(
            "\\s(?:fullCalcOnLoad\\s*+=\\s*+[\"'](?:1|true)|calc(?:OnSave|Completed)\\s*+=\\s*+[\"'](?:0|false))");

    private static final Pattern ISO_DATE_CELL =
            Pattern.compile("(<(?:\\w++:)?c\\s[^<>]*?\\bt\\s*+=\\s*+[\"'])d(?=[\"'])");
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    /** Each byte is one character, which leaves any encoding as it is. */
    private final Map<String, String> parts = new LinkedHashMap<>();

    /** The sizes that an archive declares may be false, so its parts are unpacked and counted. */
    Archive(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            int room = TextFile.MAX_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    String part = new String(in.readNBytes(room + 1), ISO_8859_1);
                    room -= part.length();
                    if (room < 0 || BEYOND_LAST_COLUMN.matcher(part).find()) {
                        throw new TooLarge();
                    }
                    parts.put(entry.getName(), part);
                }
            }
        }
    }

    boolean hasFormats() {
        return parts.getOrDefault("[Content_Types].xml", "").contains("spreadsheetml.styles+xml");
    }

    /** Whether the saved values of formulas may be mere placeholders. */
    boolean awaitsCalculation() {
        return parts.values().stream()
                .anyMatch(part ->
                        part.contains("calcPr") && UNCALCULATED.matcher(part).find());
    }

    /**
     * The same workbook in the forms that the reader knows. Strict Open XML differs from the usual kind in its
     * namespaces, and in writing dates as ISO 8601 text, which becomes plain text here.
     */
    byte[] readable() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                String usual = part.getValue()
                        .replace(STRICT + "officeDocument/", "http://schemas.openxmlformats.org/officeDocument/2006/")
                        .replace(STRICT + "spreadsheetml/", "http://schemas.openxmlformats.org/spreadsheetml/2006/");
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(ISO_DATE_CELL.matcher(usual).replaceAll("$1str").getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
