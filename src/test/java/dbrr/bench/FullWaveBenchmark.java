package dbrr.bench;

import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.fullwave.DipoleMatch;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.FullWaveSweep;
import dbrr.solver.radiation.Target;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The full solution of the manual's single grid and of its four layers, with the window's compiler. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=1")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Benchmark)
public class FullWaveBenchmark {
    private final Design grid = fed(Wires.of(6e-3, 0.25e-3, 1), 11.2e-3, 0.35, 0.154);
    private final Design layers = fed(Wires.of(6e-3, 0.1e-3, 4), 12.3e-3, 0.44, 0.139);

    private static Design fed(Wires wires, double length, double height, double diameter) {
        Wires tuned = wires.withConductivity(5.8e7).tunedTo(10e9);
        return Design.of(tuned.withDipole(Dipole.of(length, wires.radiusMetres())), 10e9)
                .withSourceHeight(height)
                .withDiameterMetres(diameter);
    }

    @Benchmark
    public FullWave oneGrid() {
        return FullWave.of(grid);
    }

    @Benchmark
    public FullWave fourLayers() {
        return FullWave.of(layers);
    }

    @Benchmark
    public FullWaveSweep sweep() {
        return FullWaveSweep.of(grid, 9.8e9, 10.2e9, 21, share -> {});
    }

    @Benchmark
    public DipoleMatch match() {
        return DipoleMatch.of(grid, share -> {});
    }

    @Benchmark
    public DipoleMatch matchOverABand() {
        return DipoleMatch.of(grid, Target.of(10e9, 18).withBandwidth(0.02), share -> {});
    }
}
