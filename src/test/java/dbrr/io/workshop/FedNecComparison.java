package dbrr.io.workshop;

import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.radiation.FarField;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** One antenna with a real dipole at one frequency, solved in full by us and by nec2c. */
record FedNecComparison(String name, FullWave ours, NecRun nec) {
    private static final int STEPS_EACH_WAY = 2;
    private static final int TIMED_SOLVES = 20;

    /** Compares at five frequencies, of which the middle one is the design's. */
    static List<FedNecComparison> run(String name, Design design, double stepHz, Path folder)
            throws IOException, InterruptedException {
        List<FedNecComparison> samples = new ArrayList<>();
        for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
            Design detuned = design.withFrequencyHz(design.frequencyHz() + step * stepHz);
            Path deck = folder.resolve("antenna.nec");
            new NecDeck(WireDisc.of(detuned, Optional.empty())).write(deck);
            samples.add(new FedNecComparison(name, FullWave.of(detuned), NecRun.of(deck)));
        }
        return samples;
    }

    double differenceDb() {
        return 10 * Math.log10(ours.directivity()) - nec.directivityDbi();
    }

    String resultRow() {
        return String.format(
                        Locale.ROOT,
                        "| %s | %.2f | %.2f | %.2f / %.2f | %+.2f | %s | %s | %.1f / %.1f |",
                        name,
                        ours.design().frequencyHz() / 1e9,
                        NecComparison.oursDbi(ours.design()),
                        10 * Math.log10(ours.directivity()),
                        nec.directivityDbi(),
                        differenceDb(),
                        text(ours.impedanceOhms().orElseThrow()),
                        text(nec.impedanceOhms()),
                        100 * ours.radiationEfficiency(),
                        100 * nec.efficiency())
                .replace("| -", "| −");
    }

    private static String text(Complex ohms) {
        return String.format(
                Locale.ROOT,
                "%.1f %s j%.1f",
                ohms.getReal(),
                ohms.getImaginary() < 0 ? "−" : "+",
                Math.abs(ohms.getImaginary()));
    }

    String antennaRow() {
        Design design = ours.design();
        double seconds = ourSeconds();
        return String.format(
                Locale.ROOT,
                "| %s | %.1f | %.2f | %.2f | %d | %d | %.1f | %.0f | %.0f× |",
                name,
                1e3 * FullWave.sourceOf(design).lengthMetres(),
                1e3 * FullWave.sourceOf(design).radiusMetres(),
                design.sourceHeight(),
                ours.unknowns(),
                nec.segments(),
                1e3 * seconds,
                1e3 * nec.seconds(),
                nec.seconds() / seconds);
    }

    /** The processor time of the solution and of its pattern in the deck's directions, once warm. */
    private double ourSeconds() {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        IntStream.range(0, TIMED_SOLVES).forEach(i -> solve());
        long start = clock.getCurrentThreadCpuTime();
        IntStream.range(0, TIMED_SOLVES).forEach(i -> solve());
        return 1e-9 * (clock.getCurrentThreadCpuTime() - start) / TIMED_SOLVES;
    }

    private double solve() {
        FarField field = FullWave.of(ours.design()).farField();
        double sum = 0;
        for (int theta = 0; theta <= 90; theta++) {
            for (int phi = 0; phi <= 360; phi += 10) {
                sum += field.levelDb(theta, phi);
            }
        }
        return sum;
    }
}
