package dbrr.io.table.scattering;

import dbrr.io.table.cells.CellColumn;
import dbrr.io.table.cells.Table;
import dbrr.text.DecimalMark;
import dbrr.text.NumberSyntax;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file says of the impedance to which its S-parameters are referred.
 *
 * @param ohms1 the resistance that it gives for port 1, or else 50
 * @param isDenied whether it says that S was not renormalised
 * @param clue what suggests that S was renormalised, as a clause, if anything does
 */
public record Reference(double ohms1, double ohms2, boolean isDenied, Optional<String> clue) {
    private static final double USUAL_OHMS = 50;
    /** Headers are far shorter than this many characters. */
    private static final int HEADER = 20_000;

    private static final Pattern DENIAL = Pattern.compile("(?i)\\b(?:not?|without|un|non)[- ]?(?:been )?re-?normali[sz]"
            + "|re-?normali[sz]\\w*+\\h*+[:=]\\h*+(?:no|false|off|0)\\b");
    private static final Pattern STATEMENT = Pattern.compile("(?i)re-?normali[sz]|normali[sz]ed to\\h++\\d");
    private static final Pattern STATED_OHMS =
            Pattern.compile("(?i)normali[sz][^\\d\\r\\n]{0,40}+(\\d{1,6}(?:\\.\\d{1,9})?)\\h*+(?:ohm|[ΩΩ])");
    private static final Pattern SIMULATOR = Pattern.compile("(?<![A-Za-z])(?:CST|HFSS|(?i:ansys|ansoft))(?![A-Za-z])");
    private static final Pattern IMPEDANCE_COLUMN = Pattern.compile("(?i)ref\\.? ?imp(?!.*\\[im).*");

    /**
     * Reads the header of a file.
     *
     * @param ohms the resistances that the format itself gives: none, one for both ports, or one for each
     */
    static Reference of(String text, List<Double> ohms) {
        String header = text.substring(0, Math.min(text.length(), HEADER));
        Matcher stated = STATED_OHMS.matcher(header);
        double ohms1 = !ohms.isEmpty() ? ohms.get(0) : stated.find() ? Double.parseDouble(stated.group(1)) : USUAL_OHMS;
        // CST writes "R 0" for S that it has left as it was.
        boolean isDenied = ohms1 == 0 || DENIAL.matcher(header).find();
        Matcher simulator = SIMULATOR.matcher(header);
        String clue = STATEMENT.matcher(header).find()
                ? "its header says so"
                : !ohms.isEmpty() && simulator.find() ? simulator.group() + " wrote it with that resistance" : null;
        return new Reference(
                ohms1, ohms.size() > 1 ? ohms.get(1) : ohms1, isDenied, Optional.ofNullable(isDenied ? null : clue));
    }

    /** For a plain table, which may have the reference impedance in a column, as CST's do. */
    public static Reference of(String text, Table table) {
        for (CellColumn column : table.columns()) {
            if (IMPEDANCE_COLUMN.matcher(column.name()).matches()
                    && column.cells().distinct().limit(2).count() == 1) {
                String cell = column.cells().findFirst().orElseThrow();
                double ohms = NumberSyntax.real(cell.replace(',', '.'), DecimalMark.POINT)
                        .orElse(0.0);
                if (ohms > 0) {
                    return new Reference(ohms, ohms, false, Optional.of(column.label() + " gives that impedance"));
                }
            }
        }
        return of(text, List.of());
    }
}
