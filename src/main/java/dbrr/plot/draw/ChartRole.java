package dbrr.plot.draw;

import java.util.List;

/** The style roles that any chart may use. */
public enum ChartRole implements StyleRole {
    PAPER,
    GRID,
    FRAME,
    LABEL,
    LEGEND,
    CAPTION,
    READ_OUT,
    GUIDE,
    POINT,
    CURSOR,
    ZONE,
    ZONE_NAME,
    PIN_1,
    PIN_2,
    PIN_3,
    PIN_4,
    PIN_1_SECOND,
    PIN_2_SECOND,
    PIN_3_SECOND,
    PIN_4_SECOND;

    private static final List<StyleRole> PINS = List.of(PIN_1, PIN_2, PIN_3, PIN_4);
    private static final List<StyleRole> PINS_SECOND = List.of(PIN_1_SECOND, PIN_2_SECOND, PIN_3_SECOND, PIN_4_SECOND);

    public static StyleRole pin(int index) {
        return PINS.get(index % PINS.size());
    }

    /** The dashed form of a pin's role, for its second curve. */
    public static StyleRole pinSecond(int index) {
        return PINS_SECOND.get(index % PINS_SECOND.size());
    }
}
