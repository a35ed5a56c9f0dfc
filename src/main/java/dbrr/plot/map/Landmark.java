package dbrr.plot.map;

/** The four materials that Lovat, Burghignoli, Capolino and Jackson (2007) work through. */
public enum Landmark {
    ENZ("ENZ", "ε near zero (the paper's Figs. 3, 6)", 0.0506, 1),
    ENZ_MVL("ENZ-MVL", "ε near zero, μ very large (Figs. 4, 7)", 0.0015, 1e5),
    MNZ("MNZ", "μ near zero (the paper's Figs. 5, 8, 9)", 1.2, 0.01),
    MVL("MVL", "μ very large (the paper's Fig. 10)", 2, 200);

    private final String label;
    private final String meaning;
    private final double eps;
    private final double mu;

    Landmark(String label, String meaning, double eps, double mu) {
        this.label = label;
        this.meaning = meaning;
        this.eps = eps;
        this.mu = mu;
    }

    public String label() {
        return label;
    }

    String description() {
        return meaning;
    }

    public MapPoint point() {
        return new MapPoint(eps, mu);
    }
}
