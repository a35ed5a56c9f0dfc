package dbrr.io.table.column;

/** The unit of a column's numbers. */
public enum ColumnUnit {
    /** The unit of a pure number, or of a column whose unit is not known. */
    NONE("", 0, ""),
    PERCENT("%", -2, "%|percent"),
    DEGREES("degrees", 0, "deg"),
    RADIANS("radians", 0, "rad"),
    HZ("Hz", 0, "hz"),
    KHZ("kHz", 3, "khz"),
    MHZ("MHz", 6, "mhz"),
    GHZ("GHz", 9, "ghz"),
    THZ("THz", 12, "thz"),
    ANGSTROM("Å", -10, "a|angstroms?"),
    NM("nm", -9, "nm|nanomet(?:er|re)s?"),
    UM("µm", -6, "[uμ]m|microns?|micromet(?:er|re)s?"),
    MM("mm", -3, "mm"),
    CM("cm", -2, "cm"),
    M("m", 0, "m"),
    RAD_PER_S("rad/s", 0, "rads(?:ec|1)?"),
    EV("eV", 0, "ev"),
    MILLI_EV("meV", -3, "mev"),
    PER_CM("1/cm", 2, "1cm|cm1"),
    S_PER_M("S/m", 0, "s(?:per)?m1?|siemensm"),
    MILLI_S_PER_M("mS/m", -3, "msm1?"),
    MEGA_S_PER_M("MS/m", 6, "megasm"),
    S_PER_CM("S/cm", 2, "scm1?"),
    MILLI_S_PER_CM("mS/cm", -1, "mscm1?"),
    MICRO_S_PER_CM("µS/cm", -4, "[uμ]scm1?");

    private final String symbol;
    private final int exponent;
    private final String spellings;

    ColumnUnit(String symbol, int exponent, String spellings) {
        this.symbol = symbol;
        this.exponent = exponent;
        this.spellings = spellings;
    }

    public String symbol() {
        return symbol;
    }

    /** A pattern for this unit in a column's name, in lower case and without punctuation. */
    String spellings() {
        return spellings;
    }

    /** The value in the unit with no prefix: Hz, m, rad/s, eV, 1/m or S/m. */
    public double toBase(double value) {
        // Powers of ten are exact only from 1 up, so a small unit divides.
        return exponent < 0 ? value / Math.pow(10, -exponent) : value * Math.pow(10, exponent);
    }
}
