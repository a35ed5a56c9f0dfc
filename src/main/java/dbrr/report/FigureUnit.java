package dbrr.report;

import dbrr.text.Typeset;

/** How a figure's number is shown. JSON always holds the number itself. */
enum FigureUnit {
    NUMBER,
    /** A number that is known to no more than three digits. */
    THREE_DIGITS,
    /** A power ratio, shown and written to CSV in dBi. */
    DBI,
    /** A number that is in decibels already. */
    DB,
    DEGREES,
    HERTZ,
    METRES,
    /** A relative width or change, in per cent or parts per million. */
    FRACTION,
    /** A share of the power. */
    SHARE;

    String text(double number) {
        return switch (this) {
            case NUMBER -> Typeset.number(number);
            case THREE_DIGITS -> Typeset.number(number, 3);
            case DBI -> Typeset.decibels(number, "dBi");
            case DB -> Typeset.level(number, "dB");
            case DEGREES -> Typeset.degrees(number);
            case HERTZ -> Typeset.frequency(number, 6);
            case METRES -> Typeset.length(number);
            case FRACTION -> Typeset.percent(number);
            case SHARE -> Typeset.share(number);
        };
    }

    double inCsv(double number) {
        return this == DBI ? 10 * Math.log10(number) : number;
    }
}
