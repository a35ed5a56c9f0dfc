package dbrr.solver.mode;

/** What a pole means physically. */
public enum PoleKind {
    /** A fast wave, |β| &lt; 1 with Re kz0 &gt; 0, that radiates as it travels. It is proper if it is a backward wave. */
    LEAKY,
    /** A slow, proper wave, bound to the slab. */
    SURFACE_WAVE,
    /** A slow pole that grows away from the slab, and is real if the slab is lossless: a surface wave below cut-off. */
    IMPROPER_REAL,
    /** A complex pole with |β| ≥ 1, which no direction of observation captures. */
    NON_PHYSICAL_COMPLEX,
    /** A complex pole with Re kz0 &lt; 0. In a lossless slab it is another pole's image under kz0 → −conj kz0. */
    MIRROR_IMAGE
}
