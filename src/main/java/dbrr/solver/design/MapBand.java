package dbrr.solver.design;

/** The four bands of the map, where the index or the impedance is a factor of ten or more from that of air. */
public enum MapBand {
    /** n ≤ 0.1. */
    LOW_INDEX(1, 1),
    /** n ≥ 10. */
    HIGH_INDEX(-1, -1),
    /** η ≤ 0.1. */
    LOW_IMPEDANCE(-1, 1),
    /** η ≥ 10. */
    HIGH_IMPEDANCE(1, -1);

    private final int epsPower;
    private final int muPower;

    MapBand(int epsPower, int muPower) {
        this.epsPower = epsPower;
        this.muPower = muPower;
    }

    /** Tells whether this band holds a material. */
    public boolean contains(double eps, double mu) {
        return bound().contains(eps, mu);
    }

    /** Returns the band's condition. */
    public HalfPlane bound() {
        return new HalfPlane(epsPower, muPower, 0.01);
    }
}
