package dbrr.io.table.text;

import dbrr.io.table.cells.CellNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the table stands among a file's titles and comments.
 *
 * @param header with empty names, and the first row's line, if the table has none
 * @param body the lines that hold its rows
 */
record TableLayout(Delimiter delimiter, TableHeader header, List<TableLine> body) {
    private static final int MAX_LINES_ABOVE = 2000;
    private static final int MAX_TRIES = 50;
    private static final int HEADER_REACH = 30;
    /** With no header to go by, this many like rows tell a table from the numbers in a title. */
    private static final int CONVINCING_ROWS = 3;

    private static final Pattern LOOSE_GAP = Pattern.compile("[ ,;]++");

    /** One guess at the delimiter, from a line that holds numbers when split by it. */
    private record Guess(Delimiter delimiter, int width, long words) {}

    private record Reading(Guess guess, TableHeader header) {
        boolean fits() {
            return header.columns().size() == guess.width();
        }
    }

    /** Lines of numbers that follow one another and split alike, and the lines of words above them. */
    private record Run(Guess guess, List<TableLine> rows, List<TableLine> above) {}

    private static final Comparator<Reading> BETTER = Comparator.<Reading, Boolean>comparing(
                    reading -> reading.header().isComplete())
            .thenComparing(reading -> reading.header().understood())
            .thenComparing(reading -> -reading.guess().words())
            .thenComparing(Reading::fits)
            .thenComparing(reading -> !reading.header().line().isComment())
            .thenComparing(reading -> reading.header().line().number())
            .thenComparing(reading -> reading.guess().delimiter(), Comparator.reverseOrder());

    /** The rows under the first header that is understood, or else the first rows that look like a table. */
    static Optional<TableLayout> find(List<TableLine> lines, boolean isSheet) {
        List<TableLine> words = new ArrayList<>();
        List<Run> runs = new ArrayList<>();
        int tries = 0;
        for (TableLine line : lines.subList(0, Math.min(lines.size(), MAX_LINES_ABOVE))) {
            List<Guess> guesses = line.isComment() ? List.of() : guesses(line, isSheet);
            Optional<Reading> best = guesses.stream()
                    .flatMap(guess -> readings(words, guess, isSheet))
                    .max(BETTER);
            if (best.filter(reading -> reading.header().isComplete()).isPresent()) {
                return Optional.of(below(best.get(), lines));
            }
            guesses.stream()
                    .filter(guess -> 2 * guess.words() < guess.width())
                    .min(Comparator.comparingLong(Guess::words))
                    .ifPresent(guess -> extend(runs, guess, line, words));
            if (guesses.stream().noneMatch(guess -> guess.words() == 0)) {
                words.add(line);
            }
            if (!guesses.isEmpty() && ++tries == MAX_TRIES) {
                break;
            }
        }
        return runs.stream()
                .max(Comparator.comparingInt(
                        run -> Math.min(CONVINCING_ROWS, run.rows().size())))
                .map(run -> of(run, lines, isSheet));
    }

    /** Where tabs, semicolons or bars separate the numbers, a space or a comma belongs to its cell, as in "23 °C". */
    private static List<Guess> guesses(TableLine line, boolean isSheet) {
        List<Guess> guesses = new ArrayList<>();
        boolean isSettled = false;
        for (Delimiter delimiter : isSheet ? List.of(Delimiter.TAB) : List.of(Delimiter.values())) {
            if (isSettled && delimiter != Delimiter.TABS) {
                break;
            }
            List<String> cells = delimiter.split(line.text());
            long numbers = cells.stream().filter(CellNumbers::standsForNumber).count();
            if (numbers >= 2) {
                long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
                guesses.add(new Guess(delimiter, cells.size(), filled - numbers));
                isSettled = delimiter.isTelling() && cells.stream().noneMatch(TableLayout::isSeveralNumbers);
            }
        }
        return guesses;
    }

    private static boolean isSeveralNumbers(String cell) {
        return !cell.isEmpty()
                && !CellNumbers.isNumber(cell)
                && LOOSE_GAP.splitAsStream(cell).allMatch(CellNumbers::isNumber);
    }

    /** The header is among the last few comments, or the last few other lines, above the numbers. */
    private static Stream<Reading> readings(List<TableLine> above, Guess guess, boolean isSheet) {
        return Stream.of(true, false)
                .map(comment -> above.stream()
                        .filter(line -> line.isComment() == comment)
                        .toList())
                .flatMap(kind -> kind.stream().skip(Math.max(0, kind.size() - HEADER_REACH)))
                .flatMap(line -> TableHeader.readings(line, guess.delimiter(), guess.width(), isSheet))
                .map(header -> new Reading(guess, header));
    }

    private static void extend(List<Run> runs, Guess guess, TableLine line, List<TableLine> words) {
        if (runs.isEmpty() || !runs.get(runs.size() - 1).guess().equals(guess)) {
            runs.add(new Run(guess, new ArrayList<>(), List.copyOf(words)));
        }
        runs.get(runs.size() - 1).rows().add(line);
    }

    private static TableLayout of(Run run, List<TableLine> lines, boolean isSheet) {
        Optional<Reading> best = readings(run.above(), run.guess(), isSheet)
                .filter(reading -> (reading.fits() && !reading.header().isProse())
                        || (reading.header().hasAxis()
                                && reading.header().columns().size() > 1))
                .max(BETTER);
        if (best.filter(reading -> reading.header().hasAxis()).isPresent()) {
            return below(best.get(), lines);
        }
        TableLine first = run.rows().get(0);
        return new TableLayout(
                run.guess().delimiter(),
                best.map(Reading::header)
                        .orElseGet(() -> TableHeader.of(
                                new TableLine(first.number(), "", false),
                                Collections.nCopies(run.guess().width(), ""))),
                lines.subList(lines.indexOf(first), lines.size()));
    }

    private static TableLayout below(Reading reading, List<TableLine> lines) {
        TableHeader header = reading.header();
        return new TableLayout(
                reading.guess().delimiter(), header, lines.subList(lines.indexOf(header.line()) + 1, lines.size()));
    }
}
