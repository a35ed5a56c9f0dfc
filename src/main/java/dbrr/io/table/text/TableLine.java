package dbrr.io.table.text;

import dbrr.solver.input.InvalidInputException;
import java.util.AbstractList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    private static final Pattern COMMENT = Pattern.compile("\\h*+(?:[#%!*]++|//++) *+|(\")(?:[#%!]++|//++)");
    /** A spreadsheet's #N/A, #DIV/0! or #WERT! starts like a comment, but stands in a row's first cell. */
    private static final Pattern ERROR_CELL =
            Pattern.compile("\"?#(?:N/A|NV|[\\p{Lu}/0]++[!?]|#{2,}+(?=[,;]))\"?(?:[,;\\t]|\\h++\"?[#\\d(+-])");

    private static final Pattern END_COMMENT =
            Pattern.compile("(?<=\\d)\\h++(?:[#!]|//|% )(?!.*[,;\\t][\\d+-])[^\"]*+$");
    private static final Pattern QUOTED_CELL = Pattern.compile("(?:^|[,;\\t])\"(?:[^\"]++|\"\")*+(\")?");

    /** The list keeps only where each line stands in the text, since there may be millions. */
    static List<TableLine> of(String text) {
        IntStream.Builder found = IntStream.builder();
        int number = 1;
        for (int start = 0; start < text.length(); ) {
            int end = endOfLine(text, start);
            if (end - start > MAX_LENGTH) {
                throw new InvalidInputException("line " + number + " is too long to be a row of a table.");
            }
            String row = text.substring(start, end);
            if (endsInsideQuotes(row) && !COMMENT.matcher(row).lookingAt()) {
                end = endOfWrappedRow(text, start);
                row = text.substring(start, end);
            }
            if (!EMPTY.matcher(parse(number, row).text()).matches()) {
                found.add(number).add(start).add(end);
            }
            number += row.indexOf('"') < 0 ? 1 : (int) row.lines().count();
            start = nextLine(text, end);
        }
        int[] places = found.build().toArray();
        return new AbstractList<>() {
            @Override
            public TableLine get(int index) {
                return parse(places[3 * index], text.substring(places[3 * index + 1], places[3 * index + 2]));
            }

            @Override
            public int size() {
                return places.length / 3;
            }
        };
    }

    private static TableLine parse(int number, String row) {
        // Nearly every row of a long table takes this short way.
        if (row.chars().noneMatch(c -> "#%!*/\"".indexOf(c) >= 0)) {
            return new TableLine(number, row, false);
        }
        String line = unwrapped(row);
        Matcher comment = COMMENT.matcher(line);
        if (comment.lookingAt() && !ERROR_CELL.matcher(line).lookingAt()) {
            return new TableLine(number, (comment.group(1) == null ? "" : "\"") + line.substring(comment.end()), true);
        }
        return new TableLine(number, END_COMMENT.matcher(line).replaceFirst(""), false);
    }

    private static String unwrapped(String row) {
        return row.lines().collect(Collectors.joining(" "));
    }

    private static int endOfLine(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private static int nextLine(String text, int end) {
        return end + (text.startsWith("\r\n", end) ? 2 : 1);
    }

    /** A spreadsheet saves a wrapped cell as a quotation that runs over several lines. */
    private static int endOfWrappedRow(String text, int start) {
        int end = endOfLine(text, start);
        for (int lines = 1; lines < MAX_LINES_IN_A_CELL && nextLine(text, end) < text.length(); lines++) {
            end = endOfLine(text, nextLine(text, end));
            if (end - start > MAX_LENGTH) {
                break;
            }
            if (!endsInsideQuotes(unwrapped(text.substring(start, end)))) {
                return end;
            }
        }
        return endOfLine(text, start);
    }

    private static boolean endsInsideQuotes(String row) {
        return row.indexOf('"') >= 0 && QUOTED_CELL.matcher(row).results().anyMatch(cell -> cell.group(1) == null);
    }
}
