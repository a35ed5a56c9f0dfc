package dbrr.solver;

/** The y-directed unit dipole that feeds the slab. */
public enum Source {
    /** An electric dipole inside the slab, enhanced by a high impedance. */
    ELECTRIC,
    /** A magnetic dipole (a slot) on the ground plane, enhanced by a low impedance. */
    MAGNETIC
}
