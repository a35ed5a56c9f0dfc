package dbrr.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The units in which a frequency or a length may be typed. */
public enum Unit {
    HZ("Hz", "1"),
    KHZ("kHz", "1e3"),
    MHZ("MHz", "1e6"),
    GHZ("GHz", "1e9"),
    THZ("THz", "1e12"),
    NM("nm", "1e-9"),
    UM("µm", "1e-6"),
    MM("mm", "1e-3"),
    CM("cm", "1e-2"),
    M("m", "1"),
    KM("km", "1e3"),
    MIL("mil", "25.4e-6"),
    IN("in", "0.0254");

    private final String symbol;
    private final BigDecimal size;

    Unit(String symbol, String size) {
        this.symbol = symbol;
        this.size = new BigDecimal(size);
    }

    /** The unit in which this frequency reads from 1 to 999, as far as there is one. */
    public static Unit forFrequency(double hertz) {
        return largestWithin(hertz, List.of(THZ, GHZ, MHZ, KHZ), HZ);
    }

    /** The metric unit in which this length reads from 1 to 999, as far as there is one. */
    public static Unit forLength(double metres) {
        return largestWithin(metres, List.of(M, MM, UM), NM);
    }

    private static Unit largestWithin(double value, List<Unit> descending, Unit smallest) {
        for (Unit unit : descending) {
            if (Math.abs(value) >= unit.size.doubleValue()) {
                return unit;
            }
        }
        return smallest;
    }

    /** Letter case is ignored: nobody who types "mhz" means millihertz. */
    public static Optional<Unit> named(String name) {
        String spelling = name.toLowerCase(Locale.ROOT).replace('μ', 'u').replace('µ', 'u');
        String singular = switch (spelling) {
            case "mils" -> "mil";
            case "inch", "inches" -> "in";
            default -> spelling;
        };
        for (Unit unit : values()) {
            if (unit.name().equalsIgnoreCase(singular)) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    public String symbol() {
        return symbol;
    }

    boolean isFrequency() {
        return symbol.endsWith("Hz");
    }

    /** In hertz or metres. Decimal, so that 33.32 mm and 0.03332 m are the same double. */
    public BigDecimal size() {
        return size;
    }
}
