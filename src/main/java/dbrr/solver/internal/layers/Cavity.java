package dbrr.solver.internal.layers;

import dbrr.solver.internal.math.Cx;
import java.util.List;

/** Treats a stack's lowest layer as a cavity between the ground and everything above it. */
public final class Cavity {
    /**
     * The least phase across the layer that counts as a resonance. A cover or a sheet puts the first from 3π/4 to 5π/4,
     * and a dense layer under air has it at π/2, so none of these lies near either end of the range that starts here.
     */
    private static final double LEAST_PHASE = 3 * Math.PI / 8;

    /** A reflection coefficient below this is rounding, and has no phase. */
    private static final double NO_REFLECTION = 1e-12;

    private Cavity() {}

    /**
     * Returns k0 times the thickness at which a broadside wave is in phase with itself after a round trip (von Trentini
     * 1956, IRE Trans. AP 4, 666). Where nothing reflects it is half a wavelength.
     */
    public static double resonantThickness(List<Section> sections) {
        Segment[] segments = Segment.of(sections, true);
        LineWave wave = LineWave.matched(true, Cx.ONE);
        for (int i = segments.length - 1; i > 0; i--) {
            wave.down(segments[i], Cx.ONE, Cx.ZERO);
        }
        wave.through(segments[0], -1);
        Cx index = segments[0].product().sqrt();
        Cx voltageOfCurrent = segments[0].weight().over(index).times(wave.i());
        Cx roundTrip = voltageOfCurrent.minus(wave.v()).over(voltageOfCurrent.plus(wave.v()));
        double phase = roundTrip.abs() > NO_REFLECTION ? Math.atan2(roundTrip.im(), roundTrip.re()) / 2 : 0;
        return (phase < LEAST_PHASE ? phase + Math.PI : phase) / index.re();
    }
}
