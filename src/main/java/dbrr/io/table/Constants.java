package dbrr.io.table;

/** In SI units (CODATA 2018). */
final class Constants {
    static final double SPEED_OF_LIGHT = 299_792_458;
    static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;
    static final double VACUUM_IMPEDANCE = 1 / (SPEED_OF_LIGHT * VACUUM_PERMITTIVITY);
    /** e/h. */
    static final double HERTZ_PER_ELECTRONVOLT = 1.602176634e-19 / 6.62607015e-34;

    private Constants() {}
}
