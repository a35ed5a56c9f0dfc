package dbrr.bench;

import dbrr.report.study.Samples;
import dbrr.report.study.Study;
import dbrr.report.study.StudyRange;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.material.Material;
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

/** A whole study of 101 points with every figure, on all cores, with the quick compiler that the window runs on. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:TieredStopAtLevel=1")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Benchmark)
public class StudyBenchmark {
    private final Design slab = Design.of(0.0506, 1);
    private final Design cover =
            Design.of(Stack.of(Layer.air(0.015), Layer.of(0.00235, Material.constant(10.2))), 10e9);
    private final Design printed = Design.of(
            Stack.of(
                    Layer.air(0.0055),
                    PrintedSheet.patches(0.0032, 0.00015),
                    Layer.of(0.000305, Material.constant(3.55))),
            28e9);

    private static Samples onResonance(Design design, String name) {
        return Study.of(design, name, StudyRange.around(design.parameter(name)), Study.USUAL_POINTS, true)
                .samples()
                .completed(done -> {});
    }

    @Benchmark
    public Samples slab() {
        return onResonance(slab, "eps");
    }

    @Benchmark
    public Samples cover() {
        return onResonance(cover, "2.eps");
    }

    /** Each point has another unit cell to solve. */
    @Benchmark
    public Samples printedSheet() {
        return onResonance(printed, "2.gap");
    }
}
