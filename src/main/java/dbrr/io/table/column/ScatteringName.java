package dbrr.io.table.column;

import dbrr.io.table.column.Meaning.Role;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that analysers and simulators give to columns of S-parameters. */
public final class ScatteringName {
    private record Part(Role role, Pattern words) {
        Part(Role role, String words) {
            this(role, Pattern.compile(words));
        }
    }

    /** A port by its number, or CST's Zmax and Zmin, and then perhaps a mode. */
    private static final String PORT = "(?:[a-z]{0,7}port ?|p)?([12]|zmax|zmin)(?:[:(](\\d)\\)?|_t\\d)?";

    /** As in S21, S2,1, S(2,1), S(FloquetPort2:1,FloquetPort1:1) and SZmin(1),Zmax(1). */
    private static final Pattern ENTRY =
            Pattern.compile("(?<!ep)s[_ ({\\[]{0,2}" + PORT + "[,_ ]{0,2}" + PORT + "(?!\\d)");

    /** COMSOL's "S-parameter, dB, 21 component" and scikit-rf's "s_db 21" give the part first. */
    private static final Pattern PART_FIRST =
            Pattern.compile("s(?:-parameter|_(?=[a-z]))([a-z_, ]*+)([12]{2})(?: component)?");

    /** The numbers of traces and runs, and words that say nothing of the part. */
    private static final Pattern FILLER =
            Pattern.compile("tr(?:c|ace)? ?\\d++|[(\\[](?:\\d++|u)[)\\]]|part|teil|data|complex"
                    + "|measured|simulated|(?<![a-z])(?:of|in)(?![a-z])|[^\\p{L}\\d'|°∠]");

    private static final String MAGNITUDE = "\\||magnitude|mag|abs|amplitude|ampl?|betrag|modulus";
    private static final List<Part> PARTS = List.of(
            new Part(Role.S_COMPLEX, ""),
            new Part(Role.S_REAL, "real|re?|'"),
            new Part(Role.S_IMAGINARY, "imaginary?|imag|im?|''"),
            new Part(Role.S_MAGNITUDE, "(?:" + MAGNITUDE + "|linear|m?lin|m)++"),
            new Part(Role.S_DECIBELS, "(?:" + MAGNITUDE + "|db(?:20)?|20log(?:10)?|logmag|logm|m?log)++"),
            new Part(
                    Role.S_PHASE,
                    "(?:phase|phs|ph[ai]?|angle|c?ang|arg|∠|unwrap(?:ped)?|degrees?|deg|grad|°|radians?|rad)++|[ap]"));

    private static final Pattern DEGREES = Pattern.compile("deg|(?<![a-z])grad|°");
    private static final Pattern UNCERTAINTY = Pattern.compile("(?<![a-z])(?:u ?\\(|unc|std|err|sigma|[σ±])");

    private ScatteringName() {}

    /** Whether a column's name speaks of an S-parameter, whether or not the rest of it is understood. */
    public static boolean isIn(String name) {
        return name.length() <= ColumnName.MAX_LENGTH
                && entryIn(ColumnName.fold(name)).find();
    }

    /** A bare "Phase" or "Im" goes with the S-parameter in the column before it. */
    public static Optional<ColumnName> after(ColumnName before, String name) {
        return before.role().isScattering() && !name.isEmpty()
                ? Optional.of(ColumnName.of(before.column().meaning().entry() + " " + name))
                        .filter(read -> read.role().isScattering() && read.role() != Role.S_COMPLEX)
                : Optional.empty();
    }

    private static Matcher entryIn(String folded) {
        return ENTRY.matcher(PART_FIRST.matcher(folded).replaceFirst("s$2 $1"));
    }

    /** A phase has no unit unless its name gives one. The first mode ranks before the others. */
    static Optional<ColumnName> of(String folded) {
        Matcher entry = entryIn(folded);
        if (!entry.find()) {
            return Optional.empty();
        }
        String name = "S" + port(entry.group(1)) + port(entry.group(3));
        int mode = mode(entry.group(2));
        boolean changesMode = mode != mode(entry.group(4));
        String rest = entry.replaceFirst(" ");
        if (changesMode || UNCERTAINTY.matcher(rest).find()) {
            return Optional.of(new ColumnName(Column.SKIP, false, 0));
        }
        String words = FILLER.matcher(rest).replaceAll("");
        ColumnUnit unit = DEGREES.matcher(rest).find()
                ? ColumnUnit.DEGREES
                : words.contains("rad") ? ColumnUnit.RADIANS : ColumnUnit.NONE;
        return PARTS.stream()
                .filter(part -> part.words().matcher(words).matches())
                .findFirst()
                .map(part -> new ColumnName(new Column(Meaning.of(part.role(), name), unit), false, mode));
    }

    private static int port(String port) {
        return port.equals("1") || port.equals("zmax") ? 1 : 2;
    }

    private static int mode(@Nullable String mode) {
        return mode == null ? 1 : Integer.parseInt(mode);
    }
}
