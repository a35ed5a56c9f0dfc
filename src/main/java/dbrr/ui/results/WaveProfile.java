package dbrr.ui.results;

import dbrr.report.kind.AntennaDescription;
import dbrr.report.kind.AntennaSection;
import dbrr.solver.Design;
import dbrr.solver.radiation.StandingWave;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The broadside standing wave, sampled evenly from the ground to the top of the slab. */
public record WaveProfile(List<Double> electric, List<Double> magnetic) {
    static WaveProfile of(Design design) {
        StandingWave wave = StandingWave.of(design);
        // Enough samples for each half wave of a thick slab to keep its nulls, and each gap between wires its arch.
        AntennaSection section = AntennaDescription.of(design).section();
        double waves =
                section.slices().size() == 1 ? design.hOverLambda1().orElse(2) : Math.max(2, design.hOverLambda0());
        int steps = Math.max(8 * section.grids().size(), 64 * (int) Math.min(24, Math.ceil(waves)));
        return new WaveProfile(sample(wave::electric, steps), sample(wave::magnetic, steps));
    }

    /** The greater of the two fields' peaks. Each field is over the incident wave's, so they share a scale. */
    public double peak() {
        return Math.max(Collections.max(electric), Collections.max(magnetic));
    }

    private static List<Double> sample(DoubleUnaryOperator field, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> field.applyAsDouble((double) i / steps))
                .toList();
    }
}
