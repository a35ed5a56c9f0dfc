package dbrr.io.workshop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/** What nec2c makes of an exported deck. */
final class NecRun {
    /** θ, φ, three gains, two figures and perhaps a word of polarisation, then Eθ and Eφ as magnitude and phase. */
    private static final Pattern DIRECTION =
            Pattern.compile("(?m)^ +([\\d.]+) +([\\d.]+)(?: +\\S+){5} +[A-Z]* *(\\S+E\\S+) +\\S+ +(\\S+E\\S+) +\\S+$");

    private final String output;

    /** |E|² by φ and then by θ, in degrees. */
    private final NavigableMap<Double, NavigableMap<Double, Double>> power = new TreeMap<>();

    private NecRun(String output) {
        this.output = output;
        DIRECTION
                .matcher(output.substring(output.indexOf("RADIATION PATTERNS")))
                .results()
                .forEach(row -> power.computeIfAbsent(Double.valueOf(row.group(2)), phi -> new TreeMap<>())
                        .put(
                                Double.valueOf(row.group(1)),
                                Math.pow(Double.parseDouble(row.group(3)), 2)
                                        + Math.pow(Double.parseDouble(row.group(4)), 2)));
    }

    /** With {@code -Dnec.outputs=FOLDER} the outputs are kept there, and a deck that has one is not run again. */
    static NecRun of(Path deck) throws IOException, InterruptedException {
        String folder = System.getProperty("nec.outputs");
        if (folder == null) {
            return new NecRun(run(deck));
        }
        Path kept = Files.createDirectories(Path.of(folder))
                .resolve(UUID.nameUUIDFromBytes(Files.readAllBytes(deck)) + ".out");
        if (!Files.exists(kept)) {
            Files.writeString(kept, run(deck));
        }
        return new NecRun(Files.readString(kept));
    }

    private static String run(Path deck) throws IOException, InterruptedException {
        // nec2c takes no long paths.
        Process process = new ProcessBuilder("nec2c", "-i" + deck.getFileName(), "-onec.out")
                .directory(deck.getParent().toFile())
                .redirectErrorStream(true)
                .start();
        String messages = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("nec2c failed: " + messages);
        }
        return Files.readString(deck.resolveSibling("nec.out"));
    }

    /** By the trapezoid rule over the half space. NEC's printed gain also holds its error in the input power. */
    double directivityDbi() {
        double total = 0;
        NavigableMap<Double, NavigableMap<Double, Double>> cuts = power.headMap(360.0, false);
        for (NavigableMap<Double, Double> cut : cuts.values()) {
            for (double theta : cut.tailMap(0.0, false).keySet()) {
                double before = cut.lowerKey(theta);
                total += Math.toRadians(theta - before)
                        * (cut.get(theta) * Math.sin(Math.toRadians(theta))
                                + cut.get(before) * Math.sin(Math.toRadians(before)))
                        / 2;
            }
        }
        return 10 * Math.log10(2 * power.get(0.0).get(0.0) * cuts.size() / total);
    }

    /** The full width at half the broadside power. The E plane is φ = 90°. */
    double beamwidthDeg(double phiDeg) {
        NavigableMap<Double, Double> cut = power.get(phiDeg);
        double half = cut.get(0.0) / 2;
        double after = cut.keySet().stream()
                .filter(theta -> cut.get(theta) < half)
                .findFirst()
                .orElseThrow();
        double before = cut.lowerKey(after);
        return 2 * (before + (after - before) * (cut.get(before) - half) / (cut.get(before) - cut.get(after)));
    }

    /** The row under the heading has the tag, the segment, and then voltage, current and impedance in two parts each. */
    Complex impedanceOhms() {
        String[] row = output.substring(output.indexOf("ANTENNA INPUT PARAMETERS"))
                .lines()
                .skip(3)
                .findFirst()
                .orElseThrow()
                .strip()
                .split(" +", -1);
        return new Complex(Double.parseDouble(row[6]), Double.parseDouble(row[7]));
    }

    int segments() {
        return (int) figure("TOTAL SEGMENTS USED:");
    }

    double efficiency() {
        return figure("EFFICIENCY +=") / 100;
    }

    /** Processor time, by nec2c's own clock. */
    double seconds() {
        return figure("TOTAL RUN TIME:") / 1000;
    }

    private double figure(String label) {
        Matcher matcher = Pattern.compile(label + " *(\\S+)").matcher(output);
        if (!matcher.find()) {
            throw new IllegalStateException("nec2c printed no " + label);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
