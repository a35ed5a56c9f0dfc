package dbrr.io.table.column;

import dbrr.io.table.column.Meaning.Role;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column's name alone says of it.
 *
 * @param isPlainTangent whether it is a loss tangent that names neither ε nor μ, nor a direction
 * @param rank among columns of one meaning the lowest is read: ε before εxx before εyy, a fit before its data list, and
 *     a plain tangent before one in per cent
 */
public record ColumnName(Column column, boolean isPlainTangent, int rank) {
    /** The pattern is matched against a name with everything but letters, digits and primes taken out. */
    private record Spelling(Meaning meaning, Pattern pattern) {
        Spelling(Meaning meaning, String pattern) {
            this(meaning, Pattern.compile("(?:" + pattern + ")(?:(?:in)?(" + unitsOf(meaning) + "))?"));
        }

        private static String unitsOf(Meaning meaning) {
            return meaning.units().stream()
                    .filter(unit -> unit != ColumnUnit.NONE)
                    .map(ColumnUnit::spellings)
                    .reduce("(?!)", (some, more) -> some + "|" + more);
        }

        Optional<Column> read(String compact) {
            Matcher matcher = pattern.matcher(compact);
            if (!matcher.matches()) {
                return Optional.empty();
            }
            String spelled = matcher.group(1);
            return Optional.of(new Column(
                    meaning,
                    meaning.units().stream()
                            .filter(unit -> spelled != null && spelled.matches(unit.spellings()))
                            .findFirst()
                            .orElse(ColumnUnit.NONE)));
        }
    }

    private static final ColumnName UNKNOWN = new ColumnName(Column.UNKNOWN, false, 0);
    static final int MAX_LENGTH = 200;
    private static final int DATA_LIST_RANK = 3;
    private static final int LABELLED_RANK = 6;

    private static final String EPS =
            "(?:(?:permittivi(?:ty|tat)(?:szahl)?|dielectric(?:const(?:ant)?|function|permittivity)"
                    + "|dielektrizitats(?:zahl|konstante))(?:epsilon|eps|ε|e|dk)?|epsilon|eps?|ε|e|(?:design)?dk)r?";
    private static final String MU = "(?:permeabili(?:ty|tat)(?:szahl)?(?:mu|μ)?|mue?|μ|u)r?";
    private static final String INDEX = "(?:(?:refractiveindex|indexrefraction)n?|n)";
    /** The German Verlustfaktor is the tangent, though the English loss factor is the imaginary part. */
    private static final String TANGENT =
            "(?:df|dissipationfactor|verlustfaktor|(?:loss)?(?:tan(?:gent|g)?|tg)(?:δ|delta|d|\\?)?){1,2}";

    private static final Spelling PLAIN_TANGENT = new Spelling(Meaning.EPS_TAN, TANGENT);
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling(Meaning.FREQ, "frequencyf?|frequencies|frequenz|fre?q|f|(?=[kmgt]?hz)"),
            new Spelling(Meaning.OMEGA, "(?:angularfreq(?:uency)?|omega|ω){1,2}|(?:w|freq(?:uency)?)(?=rad)"),
            new Spelling(Meaning.WAVELENGTH, "(?:wavelength|wellenlange|lambda0?|λ0?|wl){1,2}|(?=nm|[uμ]m$)"),
            new Spelling(Meaning.ENERGY, "(?:photon)?energy|e?(?=m?ev)"),
            new Spelling(Meaning.WAVENUMBER, "wavenumber"),
            new Spelling(Meaning.EPS_RE, real(EPS)),
            new Spelling(Meaning.MU_RE, real(MU)),
            new Spelling(Meaning.EPS_IM, imaginary(EPS) + "|(?:dielectric)?lossfactor"),
            new Spelling(Meaning.MU_IM, imaginary(MU) + "|magneticlossfactor"),
            PLAIN_TANGENT,
            new Spelling(Meaning.EPS_TAN, tangent(EPS, "(?:di)?electric|d")),
            new Spelling(Meaning.MU_TAN, tangent(MU, "magnetic|m")),
            new Spelling(
                    Meaning.SIGMA,
                    "(?:(?:el(?:ec(?:tric(?:al)?)?)?|ac|bulk)?(?:conductivity|cond|leitfahigkeit)|sigma|σ){1,2}"),
            new Spelling(Meaning.N, INDEX + "(?:'|re|real)?|(?:re|real)(?:index|" + INDEX + ")"),
            new Spelling(
                    Meaning.K,
                    "(?:extinction(?:coeff(?:icient)?)?)?(?:k|κ|kappa)|extinction(?:coeff(?:icient)?)?|" + INDEX
                            + "(?:''|im|imag|imaginary)|(?:im|imag|imaginary)(?:index|" + INDEX + ")"));

    private static final Pattern FILLER =
            Pattern.compile("relative|effective|measured|estimated|retrieved|extracted|simulated|calculated|complex|"
                    + "unitless|dimensionless|component|(?<![a-z])(?:rel|of|the)(?![a-z])"
                    + "|(?<!co)eff(?![a-z])|part|teil|\\[1]|\\(1\\)");
    private static final Pattern NOT_OF_A_NAME = Pattern.compile("[^\\p{L}\\p{N}'%‰?|]");
    private static final Pattern DIRECTION = Pattern.compile("xx?|yy?|zz?");

    /**
     * What programs put round a quantity's name: Keysight's {@code Tr 1 Data}, COMSOL's {@code emw.}, CST's
     * {@code (Fit)/real}, HFSS's {@code - h='1mm'}, and a condition such as {@code @ 23 °C}.
     */
    private static final Pattern DECORATION =
            Pattern.compile("^[%#] ?(?=freq)|^tr ?\\d++\\s*+(?:data)?|\\b(?:emw|ewfd)\\d?\\."
                    + "|\\((?:fit|data list)\\)|(?<=['\\)])/real\\s*+$|(?:\\s-\\s++[$\\w]++='|@).*");

    /** The label that a user gave a curve in CST, as in {@code Eps'_resin/real} or {@code Mue_cell [Imaginary]}. */
    private static final Pattern LABEL = Pattern.compile("(?<=')(?:_| \\()(?!z+(?![a-z])|tan)[^'/]++(?=/real)|"
            + "(?<=')_[a-z]{3}\\w*+|_[a-z]{3}\\w*+(?=/(?:real|imag)|\\s*+\\[(?:re|im))");

    private static final Pattern IMAGINARY = Pattern.compile("(?<![a-z])im(?:ag|(?![a-z]))");

    /** A remark such as (dry). One with a digit, a per cent sign or a slash may be a scale or a unit, so it stays. */
    private static final Pattern REMARK = Pattern.compile("(?:\\([\\p{L} .-]*+\\)|\\[[\\p{L} .-]*+])\\s*+$");

    /** Words by which a remark makes the column another quantity, or the same one on another scale. */
    private static final Pattern NO_MERE_REMARK = Pattern.compile("(?<![a-z])(?:per ?(?:cent|mille?)|pct|prozent|ppm|db"
            + "|log|ln|milli|mag|magnitude|abs|absolute|modulus|betrag|phase|arg|angle|deg|degrees?|m?rad"
            + "|std|stdev|deviation|err|error|unc|uncertainty|xy|xz|yx|yz|zx|zy)(?![a-z])");

    private static String real(String symbol) {
        return symbol + "(?:'r?|1|prime|p)?(?:real|re)?|(?:real|re)" + symbol + "'?";
    }

    private static String imaginary(String symbol) {
        String part = "(?:imaginary?|imag|im)";
        return symbol + "(?:''r?|2|pp|(?:double|dbl|d)prime|primeprime)" + part + "?|" + symbol
                + "(?:i|loss|" + part + ")|" + part + symbol
                + "(?:'')?|(?:dielectric|magnetic)?loss(?:factor)?" + symbol + "''";
    }

    private static String tangent(String symbol, String adjective) {
        String owner = "(?:" + symbol + "|" + adjective + ")";
        String ratio = "(?:" + TANGENT + ")?" + symbol + "''" + symbol + "'";
        return owner + TANGENT + "|" + TANGENT + owner + "|" + ratio;
    }

    public static ColumnName of(String name) {
        if (name.length() > MAX_LENGTH) {
            return UNKNOWN;
        }
        // Only letter case tells megasiemens from millisiemens.
        String folded = fold(name.replace("MS/m", "megaS/m"));
        String bare = DECORATION.matcher(folded).replaceAll("");
        int rank = folded.contains("(data list)") ? DATA_LIST_RANK : 0;
        return ScatteringName.of(bare)
                .or(() -> match(bare, rank))
                .or(() -> match(without(REMARK, bare), rank)
                        .filter(read -> read.role() != Role.REAL
                                || !IMAGINARY.matcher(bare).find()))
                .or(() -> labelled(folded, rank))
                .orElse(UNKNOWN);
    }

    private static Optional<ColumnName> labelled(String folded, int rank) {
        String unlabelled = without(LABEL, folded);
        if (unlabelled.equals(folded)) {
            return Optional.empty();
        }
        String bare = DECORATION.matcher(unlabelled).replaceAll("");
        return match(bare, rank + LABELLED_RANK)
                .or(() -> match(without(REMARK, bare), rank + LABELLED_RANK))
                .filter(read ->
                        read.role() != Role.REAL || !IMAGINARY.matcher(folded).find());
    }

    static String fold(String name) {
        String primed = name.replaceAll("[″“”\"ʺ]", "''").replaceAll("[′‘’´`ʹʼ]", "'");
        return Normalizer.normalize(primed, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace('ɛ', 'ε');
    }

    private static String without(Pattern aside, String folded) {
        Matcher found = aside.matcher(folded);
        return found.find() && !NO_MERE_REMARK.matcher(found.group()).find() ? found.replaceFirst("") : folded;
    }

    private static Optional<ColumnName> match(String folded, int rank) {
        String compact =
                NOT_OF_A_NAME.matcher(FILLER.matcher(folded).replaceAll("")).replaceAll("");
        Optional<ColumnName> found = spelled(compact, rank);
        Matcher direction = DIRECTION.matcher(compact);
        while (found.isEmpty() && direction.find()) {
            String rest = compact.substring(0, direction.start()) + compact.substring(direction.end());
            char axis = direction.group().charAt(0);
            // Ex and Uz are fields, not constants.
            if (!rest.matches("(?:re|im)?[eu]")) {
                found = spelled(rest, rank).flatMap(name -> name.along(axis));
            }
        }
        return found;
    }

    private static Optional<ColumnName> spelled(String compact, int rank) {
        return SPELLINGS.stream()
                .flatMap(spelling -> spelling.read(compact).stream()
                        .map(column -> new ColumnName(
                                column,
                                spelling.equals(PLAIN_TANGENT),
                                column.unit() == ColumnUnit.PERCENT ? rank + 1 : rank)))
                .findFirst();
    }

    private Optional<ColumnName> along(char axis) {
        return column.meaning()
                .parameter()
                .flatMap(parameter -> Meaning.of(role(), axis == 'z' ? parameter.alongZ() : parameter))
                .map(meaning ->
                        new ColumnName(new Column(meaning, column.unit()), false, rank + (axis == 'y' ? 2 : 1)));
    }

    public Role role() {
        return column.role();
    }

    public boolean hasUnit() {
        return column.unit() != ColumnUnit.NONE;
    }
}
