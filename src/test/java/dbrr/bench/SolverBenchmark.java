package dbrr.bench;

import dbrr.solver.Design;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.MaterialMap;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Sweep;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The jobs of {@code src/test/python/baseline.py}, each also at ten times the size where it has one. They run with Java's usual compilers, as in a program that uses the solver's jar. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=4")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Benchmark)
public class SolverBenchmark {
    private final Design enz = Design.of(0.0506, 1);

    @State(Scope.Benchmark)
    public static class Points {
        @Param({"401", "4010"})
        public int points;
    }

    @State(Scope.Benchmark)
    public static class Cells {
        @Param({"200", "632"})
        public int side;
    }

    /** More than the baseline's job: it also counts the poles and finds the bandwidth. */
    @Benchmark
    public Solution design() {
        return Solution.of(enz);
    }

    @Benchmark
    public Dispersion dispersion(Points size) {
        return Dispersion.of(enz, Sweep.overThickness(0.4, 0.6), size.points);
    }

    @Benchmark
    public MaterialMap directivityMap(Cells size) {
        double[] values = MaterialMap.logSpaced(1e-6, 1e6, size.side);
        return MaterialMap.of(MapQuantity.DIRECTIVITY, values, values);
    }
}
