package dbrr.io.table.column;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Names;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How to read one column of a table, as guessed from its name or as the user says. */
public record Column(Meaning meaning, ColumnUnit unit) {
    public static final Column SKIP = of(Meaning.SKIP);
    public static final Column UNKNOWN = of(Meaning.UNKNOWN);

    /** Returns a column with this meaning, in its usual unit. */
    public static Column of(Meaning meaning) {
        return new Column(meaning, meaning.usualUnit());
    }

    /** Reads a list such as {@code skip,freq:GHz,eps-re,eps-tan}. */
    public static List<Column> parseList(String list) {
        return Stream.of(list.strip().split("\\h*[,;]\\h*|(?<![:\\h])\\h++(?!:)"))
                .map(Column::parse)
                .toList();
    }

    private static Column parse(String word) {
        String[] parts =
                word.replaceFirst("(?i)(?<=s\\d\\d)[-_]rad$", "-deg:radians").split(":", 2);
        Meaning meaning = Names.parse(
                parts[0],
                Stream.of(Meaning.values())
                        .filter(each -> each != Meaning.UNKNOWN)
                        .toArray(Meaning[]::new));
        String symbols = meaning.units().stream()
                .map(ColumnUnit::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .collect(Collectors.joining(", "));
        if (parts.length == 1) {
            if (!meaning.units().contains(meaning.usualUnit())) {
                throw new InvalidInputException(
                        Messages.quote(word) + " needs a colon and its unit, one of " + symbols + ".");
            }
            return of(meaning);
        }
        String typed = plain(parts[1].strip());
        // Letter case tells mS/m from MS/m, and matters nowhere else.
        return Stream.concat(
                        meaning.units().stream()
                                .filter(unit -> plain(unit.symbol()).equals(typed)),
                        meaning.units().stream()
                                .filter(unit -> plain(unit.symbol()).equalsIgnoreCase(typed)))
                .findFirst()
                .map(unit -> new Column(meaning, unit))
                .orElseThrow(() -> new InvalidInputException(Messages.quote(word)
                        + (symbols.isEmpty() ? " takes no unit." : " needs one of the units " + symbols + ".")));
    }

    private static String plain(String symbol) {
        return symbol.replace('µ', 'u').replace('μ', 'u').replace('Å', 'A');
    }

    public Meaning.Role role() {
        return meaning.role();
    }
}
