package dbrr.io.table;

import dbrr.io.table.column.Parameter;
import dbrr.solver.material.TableWarning;
import dbrr.text.Names;
import dbrr.text.Numbers;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The comments in a table that this program printed. They carry the information that its numbers cannot. */
final class TableComments {
    static final String POSITIVE_IS_LOSS = "# Positive means loss.";

    private static final String HERTZ = "(\\d{1,20}(?:\\.\\d{1,20})?(?:e-?\\d{1,2})?)";
    private static final Pattern WARNING =
            Pattern.compile("(?m)^(\"?)# Warning on ([a-z-]++) from " + HERTZ + " to " + HERTZ + " Hz: (.+)\\1$");

    /** More than this program ever writes. */
    private static final int MAX_WARNINGS = 100;

    static final TableComments NONE = new TableComments("");

    private final boolean positiveIsLoss;
    private final List<MatchResult> warnings;

    TableComments(String text) {
        positiveIsLoss = text.contains(POSITIVE_IS_LOSS);
        warnings = WARNING.matcher(text).results().limit(MAX_WARNINGS).toList();
    }

    /** To be written as one cell, so that a spreadsheet takes no part of it for a formula. */
    static String comment(Parameter parameter, TableWarning warning) {
        return "# Warning on " + Names.of(parameter) + " from " + Numbers.text(warning.fromHz()) + " to "
                + Numbers.text(warning.toHz()) + " Hz: " + warning.text().replaceAll("\\R", " ");
    }

    boolean positiveIsLoss() {
        return positiveIsLoss;
    }

    List<TableWarning> warnings(Parameter parameter) {
        return warnings.stream()
                .filter(match -> match.group(2).equals(Names.of(parameter)))
                .map(match -> new TableWarning(
                        Double.parseDouble(match.group(3)),
                        Double.parseDouble(match.group(4)),
                        match.group(5).replace("\"\"", "\"")))
                .toList();
    }
}
