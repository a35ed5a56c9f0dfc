package dbrr.bench;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.Wires;
import dbrr.solver.design.MapQuantity;
import dbrr.solver.design.MaterialMap;
import dbrr.solver.design.Solution;
import dbrr.solver.field.FieldPicture;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.material.Material;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.FarField;
import dbrr.text.Numbers;
import dbrr.text.stack.StackText;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The jobs of {@code src/test/python/baseline.py}, each also at ten times the size where it has one. They run with Java's usual compilers, as in a program that uses the solver's jar. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=4")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Benchmark)
public class SolverBenchmark {
    private final Design enz = Design.of(0.0506, 1);
    private final Design threeLayers = stack(
                    "layer h=14.99mm; layer h=2.347mm eps=10.2-0.02j; layer h=0.8mm eps=3.55-0.01j", 10e9)
            .atFirstResonance();
    private final Design twentyItems = stack("layer h=7.5mm; layer h=4mm eps=2.2-0.002j;".repeat(10), 10e9);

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

    @State(Scope.Benchmark)
    public static class Layers {
        @Param({"1", "9", "40"})
        public int layers;

        Design design;

        @Setup
        public void tune() {
            design = Design.of(
                    Wires.of(6e-3, 0.25e-3, layers).withConductivity(5.8e7).tunedTo(10e9), 10e9);
        }
    }

    /** Every figure of a copper wire antenna, with the loss in its wires. */
    @Benchmark
    public Solution wireDesign(Layers wires) {
        return Solution.of(wires.design);
    }

    /** What one update of a drag solves while it stays on resonance, with the quick compiler that the window runs on. */
    @Benchmark
    @Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=1")
    public void wireDragUpdate(Layers wires, Blackhole results) {
        dragUpdate(wires.design, results);
    }

    private static void dragUpdate(Design dragged, Blackhole results) {
        Design design = dragged.atFirstResonance();
        FarField field = Solution.of(design).farField();
        results.consume(Dispersion.resolved(design, Sweep.around(design)));
        for (double angle : field.sampleAnglesDeg(90)) {
            results.consume(field.levelDb(Polarisation.TE, angle) + field.levelDb(Polarisation.TM, angle));
        }
    }

    /** Every figure of a lossy cover under a radome, with the quick compiler that the launcher asks for. */
    @Benchmark
    @Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=1")
    public Solution threeLayerDesign() {
        return Solution.of(threeLayers);
    }

    /** The stack is made anew, so nothing of its unit cell is known yet. */
    @Benchmark
    @Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=1")
    public Solution printedDesignFromCold() {
        return Solution.of(printed());
    }

    /** What one update of a drag of the gap solves while it stays on resonance. */
    @Benchmark
    @Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=1")
    public void printedDragUpdate(Blackhole results) {
        dragUpdate(printed(), results);
    }

    @Benchmark
    @Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=1")
    public void twentyItemDragUpdate(Blackhole results) {
        dragUpdate(twentyItems, results);
    }

    private static Design printed() {
        return stack("layer h=5.5mm; patches period=3.2mm gap=0.15mm; layer h=0.305mm eps=3.55-0.01j", 28e9);
    }

    private static Design stack(String text, double hertz) {
        return Design.of(StackText.parse(text, (setting, value) -> Material.constant(Numbers.complex(value))), hertz);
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

    /** Ey over half of the H plane, to 8 wavelengths across and up. */
    @Benchmark
    public FieldPicture fieldPicture() {
        double wavelength = enz.wavelengthMetres();
        return FieldPicture.sideView(
                enz,
                Polarisation.TE,
                Scalars.evenlySpaced(wavelength / (20 * Math.PI), 8 * wavelength, 240),
                Scalars.evenlySpaced(0, 8 * wavelength, 240));
    }

    @Benchmark
    @Fork(value = 2, jvmArgs = "-XX:TieredStopAtLevel=1")
    public FieldPicture fieldPictureInTheWindow() {
        return fieldPicture();
    }

    @Benchmark
    public MaterialMap directivityMap(Cells size) {
        double[] values = MaterialMap.logSpaced(1e-6, 1e6, size.side);
        return MaterialMap.of(MapQuantity.DIRECTIVITY, values, values);
    }
}
