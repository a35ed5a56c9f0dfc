package dbrr.io.table.text;

import dbrr.solver.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a table that is neither blank nor a ruled line.
 *
 * @param number counted from 1, as an editor shows it
 * @param text without the mark that makes it a comment, and without a comment at its end
 */
record TableLine(int number, String text, boolean isComment) {
    private static final int MAX_LENGTH = 100_000;
    private static final int MAX_LINES_IN_A_CELL = 20;

    private static final Pattern EMPTY = Pattern.compile("[\\h,;|\"=_*:+-]*+");
    private static final Pattern COMMENT = Pattern.compile("\\h*+(?:[#%!*]++|//++)\\h*+|(\")(?:[#%!]++|//++)");
    /** A spreadsheet's #N/A, #DIV/0! or #WERT! starts like a comment, but stands in a row's first cell. */
    private static final Pattern ERROR_CELL =
            Pattern.compile("\"?#(?:N/A|NV|[\\p{Lu}/0]++[!?]|#{2,}+(?=[,;]))\"?[,;\\h]++\"?[#\\d+-]");

    private static final Pattern END_COMMENT =
            Pattern.compile("(?<=\\d)\\h++(?:[#!]|//|% )(?!.*[,;\\t][\\d+-])[^\"]*+$");
    private static final Pattern QUOTED_CELL = Pattern.compile("(?:^|[,;\\t])\"(?:[^\"]++|\"\")*+(\")?");

    static List<TableLine> of(String text) {
        List<String> raw = text.lines().toList();
        List<TableLine> lines = new ArrayList<>();
        int next = 0;
        while (next < raw.size()) {
            int number = next + 1;
            if (raw.get(next).length() > MAX_LENGTH) {
                throw new InvalidInputException("line " + number + " is too long to be a row of a table.");
            }
            int end = endOfRow(raw, next);
            String line = String.join(" ", raw.subList(next, end));
            next = end;
            Matcher comment = COMMENT.matcher(line);
            boolean isComment = comment.lookingAt() && !ERROR_CELL.matcher(line).lookingAt();
            String content = isComment
                    ? (comment.group(1) == null ? "" : "\"") + line.substring(comment.end())
                    : END_COMMENT.matcher(line).replaceFirst("");
            if (!EMPTY.matcher(content).matches()) {
                lines.add(new TableLine(number, content, isComment));
            }
        }
        return lines;
    }

    /** A spreadsheet saves a wrapped cell as a quotation that runs over several lines. */
    private static int endOfRow(List<String> raw, int start) {
        String row = raw.get(start);
        if (!endsInsideQuotes(row) || COMMENT.matcher(row).lookingAt()) {
            return start + 1;
        }
        for (int end = start + 1; end < Math.min(raw.size(), start + MAX_LINES_IN_A_CELL); end++) {
            row = row + " " + raw.get(end);
            if (row.length() > MAX_LENGTH) {
                break;
            }
            if (!endsInsideQuotes(row)) {
                return end + 1;
            }
        }
        return start + 1;
    }

    private static boolean endsInsideQuotes(String row) {
        return row.indexOf('"') >= 0 && QUOTED_CELL.matcher(row).results().anyMatch(cell -> cell.group(1) == null);
    }
}
