package dbrr.solver;

/** The y-directed unit dipole that feeds the antenna. */
public enum Source {
    /** An electric dipole inside the antenna, enhanced by a high impedance. */
    ELECTRIC,
    /** A magnetic dipole (a slot) on the ground plane, enhanced by a low impedance. */
    MAGNETIC
}
