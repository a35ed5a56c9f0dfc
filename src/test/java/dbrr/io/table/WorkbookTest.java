package dbrr.io.table;

import static dbrr.io.ParserPropertiesTest.assertResultOrClearError;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dbrr.io.table.column.Parameter;
import dbrr.solver.material.TableMaterial;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String HEADER = row(3, text("f (GHz)"), text("eps'"), text("Df (%)"));

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String number(Object value) {
        return "<c><v>" + value + "</v></c>";
    }

    private static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    private static byte[] workbook(String sharedString, String... sheets) throws IOException {
        return edited(part -> part, sharedString, sheets);
    }

    /** Style 1 is a percentage and style 2 a date. */
    private static byte[] edited(UnaryOperator<String> edit, String sharedString, String... sheets) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(i, i, i));
            links.append("<Relationship Id='r%d' Target='s%d.xml'/>".formatted(i, i));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                ("<Types><Override PartName='/xl/workbook.xml' ContentType='@sheet.main+xml'/>"
                                + "<Override PartName='/xl/strings.xml' ContentType='@sharedStrings+xml'/>"
                                + "<Override PartName='/xl/styles.xml' ContentType='@styles+xml'/></Types>")
                        .replace("@", OFFICE));
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/strings.xml", "<sst><si><t>" + sharedString + "</t></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='10'/><xf numFmtId='16'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(edit.apply(part.getValue()).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static ImportedMaterial read(String sharedString, String... sheets) throws IOException {
        return TableFile.of("a.xlsx", workbook(sharedString, sheets)).material();
    }

    @Test
    void theFirstSheetWithATableIsReadWithItsFormulasAndPercentages() throws IOException {
        ImportedMaterial material = read(
                "2,5",
                row(1, text("Lot"), number(12), number(7)),
                HEADER
                        + row(5, number(1.125), "<c t='s'><v>0</v></c>", "<c s='1'><v>0.1</v></c>")
                        + row(6, "<c><f>4*5</f><v>20</v></c>", number(4), number(12.5)));

        assertThat(material.find(Parameter.EPS))
                .contains(TableMaterial.of("a.xlsx", new double[] {1.125e9, 20e9}, new Complex[] {
                    new Complex(2.5, -0.25), new Complex(4, -0.5)
                }));
        assertThat(material.summary()).contains("xlsx workbook, sheet \"S2\", one of 2.", "The header is on line 3.");
    }

    @Test
    void aNumberThatBecameADateIsRefusedByItsRow() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("", HEADER + row(7, number(1), "<c s='2'><v>45413</v></c>", number(1))))
                .withMessageContainingAll("line 7, column 2", "date");
    }

    @ParameterizedTest
    @CsvSource({"14,''", "31,''", "47,''", "58,''", "81,''", "164,m\\月d\\日", "164,[$-411]ggge", "164,mm:ss.0"})
    void aDateIsKnownInEveryFormat(int id, String code) throws IOException {
        TableFile file = withFormat(id, code);

        assertThatIllegalArgumentException()
                .isThrownBy(file::material)
                .withMessageContainingAll("line 4", "saved as a date");
    }

    @ParameterizedTest
    @CsvSource({"0,''", "11,''", "48,''", "164,General", "164,0.00E+00", "164,0.0 GHz", "164,G/標準"})
    void aNumberIsNoDateInOtherFormats(int id, String code) throws IOException {
        assertThat(withFormat(id, code).material().material(Parameter.EPS).value(0))
                .isEqualTo(new Complex(45718));
    }

    private static TableFile withFormat(int id, String code) throws IOException {
        String formats = code.isEmpty() ? "" : "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>";
        return TableFile.of(
                "a.xlsx",
                edited(
                        part -> part.replace("'16'", "'" + id + "'").replace("<cellXfs>", formats + "<cellXfs>"),
                        "",
                        HEADER + row(4, number(1), "<c s='2'><v>45718</v></c>", number(0))));
    }

    @Test
    void aFormulaThatGivesZeroIsRefusedOnlyIfItWasNeverCalculated() throws IOException {
        String zero = "<c><f>B4*0</f><v>0</v></c>";
        UnaryOperator<String> uncalculated = part -> part.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");

        assertThat(read("", HEADER + row(4, number(1), number(2), zero))
                        .material(Parameter.EPS)
                        .value(0))
                .isEqualTo(new Complex(2));
        for (String row : List.of(
                row(4, number(1), number(2), zero),
                row(4, zero, zero, zero),
                row(4, number(1), "<c><f>A4</f><v/></c>"))) {
            TableFile file = TableFile.of("a.xlsx", edited(uncalculated, "", HEADER + row));
            assertThatIllegalArgumentException().isThrownBy(file::material).withMessageContaining("never calculated");
        }
    }

    @Test
    void aStrictWorkbookIsReadAndItsCellsAreNeverSplit() throws IOException {
        byte[] strict = edited(
                part -> part.replace(
                        "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"),
                "23 °C, 5 % wet",
                row(1, text("Measured"), "<c t='d'><v>2025-03-01T00:00:00</v></c>")
                        + row(2, text("#"), text("Frequency （GHz）"), text("Air"), text("eps'"), text("eps''"))
                        + row(3, number(1), number(10), "<c t='s'><v>0</v></c>", number(6), number(0.03)));

        assertThat(TableFile.of("a.xlsx", strict)
                        .material()
                        .material(Parameter.EPS)
                        .valueAt(1e10))
                .isEqualTo(new Complex(6, -0.03));
    }

    @Test
    void whatExpandsPastTheLimitIsRefused() {
        String[][] workbooks = {
            {"x".repeat(20_000_001), HEADER},
            {"x".repeat(30_000), row(1, "<c t='s'><v>0</v></c>".repeat(1000))},
            {"", row(2_000_000_000, number(1))},
            {"", row(1, "<c r='ZZZZZZ1'><v>1</v></c>")},
            {"", row(1, "<c r='XFD1'><v>1</v></c>").repeat(2000)}
        };
        for (String[] parts : workbooks) {
            assertThatIOException().isThrownBy(() -> read(parts[0], parts[1])).withMessageContaining("20 MB");
        }
    }

    @Property(seed = Tables.SEED, tries = 50)
    void everyNumberIsReadExactly(@ForAll Random random) throws IOException {
        double value = Math.round(1e4 * random.nextGaussian()) / Math.pow(10, random.nextInt(12));

        ImportedMaterial material = read("", HEADER + row(4, text("1,5"), number(value), number(0)));

        assertThat(material.material(Parameter.EPS).valueAt(1.5e9)).isEqualTo(new Complex(value));
    }

    @Property(seed = Tables.SEED, tries = 300)
    void damageGivesAResultOrAClearError(@ForAll Random random) throws IOException {
        StringBuilder sheet = new StringBuilder(HEADER + row(4, number(1), number(2), number(3)));
        boolean inArchive = random.nextBoolean();
        if (!inArchive) {
            sheet.setCharAt(random.nextInt(sheet.length()), "<>'-9ex ".charAt(random.nextInt(8)));
        }
        byte[] bytes = workbook("", sheet.toString());
        if (inArchive) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }

        assertResultOrClearError(() -> TableFile.of("a.xlsx", bytes).material());
    }
}
