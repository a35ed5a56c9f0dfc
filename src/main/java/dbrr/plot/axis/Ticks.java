package dbrr.plot.axis;

import dbrr.text.Typeset;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The ticks and title of a scale. Labels are exact decimals, so no two read the same. A very small or large range
 * moves a power of ten into the title, and a very narrow one an offset as well, so that labels stay short.
 */
public final class Ticks {
    public record Tick(double value, String text) {}

    private static final int MAX_TICKS = 13;
    private static final double NARROW = 2e-4;

    private final Scale scale;
    private final BigDecimal offset;
    private final int exponent;

    /** From the densest to the sparsest. They are kept, since a layout tries them at several lengths. */
    private List<List<Tick>> choices = List.of();

    public Ticks(Scale scale) {
        this.scale = scale;
        boolean log = scale.kind() == Scale.Kind.LOG;
        offset = !log && scale.span() < NARROW * Math.abs(scale.max()) ? roundestInside(scale) : BigDecimal.ZERO;
        double reach =
                Math.max(Math.abs(scale.min() - offset.doubleValue()), Math.abs(scale.max() - offset.doubleValue()));
        if (scale.kind() == Scale.Kind.FREQUENCY && reach >= 0.01) {
            exponent = 3 * Typeset.hertzThousands(reach);
        } else {
            exponent = log || (reach >= 0.01 && reach <= 1e4) ? 0 : (int) Math.ceil(Math.log10(reach)) - 1;
        }
    }

    private static BigDecimal roundestInside(Scale scale) {
        for (int digits = 1; ; digits++) {
            BigDecimal candidate = Typeset.round(scale.valueAt(0.5), digits);
            if (candidate.doubleValue() == scale.clamp(candidate.doubleValue())) {
                return candidate;
            }
        }
    }

    /** The axis title for one of the scale's names. */
    public String title(String name) {
        boolean hertz = scale.kind() == Scale.Kind.FREQUENCY;
        String unit = scale.unit();
        if (hertz && exponent >= 0) {
            unit = Typeset.hertzUnit(exponent / 3);
        } else if (exponent != 0) {
            unit = ("×" + Typeset.powerOfTen(exponent) + " " + unit).strip();
        }
        String shift = "";
        if (offset.signum() != 0) {
            double size = offset.abs().doubleValue();
            shift = (offset.signum() > 0 ? " − " : " + ")
                    + (hertz ? Typeset.frequency(size, 15) : Typeset.number(size, 15));
        }
        return name + shift + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /**
     * The densest round ticks whose labels keep apart.
     *
     * @param room the length that a label needs along the axis, with its share of the gaps
     */
    public List<Tick> along(double length, ToDoubleFunction<String> room) {
        if (choices.isEmpty()) {
            choices = scale.kind() == Scale.Kind.LOG ? logChoices() : linearChoices();
        }
        List<Tick> crowded = List.of();
        for (List<Tick> ticks : choices) {
            if (ticks.size() >= 2) {
                if (ticks.size() <= MAX_TICKS && fit(ticks, length, room)) {
                    return ticks;
                }
                crowded = ticks;
            }
        }
        if (crowded.isEmpty()) {
            return crowded;
        }
        // The ends of a denser choice may lie further apart than those of the sparsest.
        for (int i = choices.indexOf(crowded); i >= 0; i--) {
            List<Tick> ticks = choices.get(i);
            List<Tick> ends = ticks.size() < 2 ? ticks : List.of(ticks.get(0), ticks.get(ticks.size() - 1));
            if (ends.size() == 2 && fit(ends, length, room)) {
                return ends;
            }
        }
        return crowded.subList(0, 1);
    }

    private boolean fit(List<Tick> ticks, double length, ToDoubleFunction<String> room) {
        for (int i = 1; i < ticks.size(); i++) {
            Tick low = ticks.get(i - 1);
            Tick high = ticks.get(i);
            double apart = length * (scale.fraction(high.value()) - scale.fraction(low.value()));
            if (2 * apart < room.applyAsDouble(low.text()) + room.applyAsDouble(high.text())) {
                return false;
            }
        }
        return true;
    }

    private List<List<Tick>> linearChoices() {
        DoubleStream steps = scale.kind() == Scale.Kind.ANGLE && scale.span() >= 90
                ? DoubleStream.of(15, 30, 45, 90)
                : DoubleStream.iterate(
                        Scale.step(scale.span() / MAX_TICKS),
                        step -> step <= scale.span(),
                        step -> Scale.step(step * 1.5));
        return steps.mapToObj(this::every).toList();
    }

    private List<Tick> every(double step) {
        double origin = offset.doubleValue();
        double min = scale.kind() == Scale.Kind.HEIGHT ? Math.max(0, scale.min()) : scale.min();
        long first = (long) Math.ceil((min - origin) / step - 1e-6);
        long last = (long) Math.floor((scale.max() - origin) / step + 1e-6);
        List<Tick> ticks = new ArrayList<>();
        for (long i = first; i <= last; i++) {
            BigDecimal shown = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i));
            String text =
                    scale.kind() == Scale.Kind.LOG ? logLabel(shown) : Typeset.plain(shown.movePointLeft(exponent));
            ticks.add(new Tick(scale.clamp(shown.add(offset).doubleValue()), text));
        }
        return ticks;
    }

    private List<List<Tick>> logChoices() {
        double decades = Math.log10(scale.max() / scale.min());
        if (decades < 0.9) {
            return linearChoices();
        }
        List<List<Tick>> found = new ArrayList<>();
        if (decades < 3) {
            found.add(powers(1, 1, 2, 5));
            found.add(powers(1, 1, 3));
        }
        IntStream.of(1, 2, 3, 4, 6, 10, 20).forEach(stride -> found.add(powers(stride, 1)));
        return found;
    }

    private List<Tick> powers(int stride, int... mantissas) {
        List<Tick> ticks = new ArrayList<>();
        // People write 0.1 % and 100 mm, and keep powers of ten for numbers that would be long.
        boolean plain = !scale.unit().isEmpty() && scale.min() > 1e-4 && scale.max() < 1e5;
        int first = Math.floorDiv((int) Math.floor(Math.log10(scale.min())), stride) * stride;
        for (int power = first; power <= Math.log10(scale.max()) + 1e-9; power += stride) {
            for (int mantissa : mantissas) {
                BigDecimal value = BigDecimal.valueOf(mantissa, -power);
                if (Math.abs(scale.fraction(value.doubleValue()) - 0.5) <= 0.5 + 1e-9) {
                    String text =
                            mantissas.length == 1 && power != 0 && !plain ? Typeset.powerOfTen(power) : logLabel(value);
                    ticks.add(new Tick(scale.clamp(value.doubleValue()), text));
                }
            }
        }
        return ticks;
    }

    private static String logLabel(BigDecimal value) {
        return Typeset.number(value.doubleValue(), value.stripTrailingZeros().precision());
    }
}
