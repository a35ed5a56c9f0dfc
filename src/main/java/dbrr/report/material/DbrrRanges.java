package dbrr.report.material;

import dbrr.solver.Design;
import dbrr.solver.design.Lobe;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.text.Typeset;
import dbrr.text.material.MaterialModels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frequencies at which a tabulated material lies inside the DBRR. */
public final class DbrrRanges {
    public record Range(double fromHz, double toHz) {}

    /** Beside a zero of ε or μ lies a sliver of the DBRR, so a change of sign is narrowed down like an edge. */
    private record Place(boolean hasPositiveEps, boolean hasPositiveMu, Optional<Lobe> lobe) {}

    /** The map asks at every frame, so a longer table is looked at in strides. */
    private static final int MAX_SAMPLES = 4000;
    /** Between two rows, the path may cut the corner of a lobe. */
    private static final int MAX_SAMPLES_PER_ROW = 16;

    private static final double RESOLUTION = 1e-9;
    private static final int MAX_RANGES_NAMED = 3;

    private final Design design;
    private final double[] samples;
    private final List<Range> ranges = new ArrayList<>();
    private double enteredHz;

    private DbrrRanges(Design design, double[] samples) {
        this.design = design;
        this.samples = samples;
        enteredHz = samples[0];
        Place last = at(samples[0]);
        for (int i = 1; i < samples.length; i++) {
            Place next = at(samples[i]);
            findEdges(samples[i - 1], last, samples[i], next);
            last = next;
        }
        if (last.lobe().isPresent()) {
            ranges.add(new Range(enteredHz, samples[samples.length - 1]));
        }
    }

    /** Returns the ranges, or nothing unless ε or μ in the plane is a table. */
    public static Optional<DbrrRanges> of(Design design) {
        double[] rows = Stream.of(design.eps(), design.mu())
                .flatMap(material ->
                        MaterialModels.<Stream<TableMaterial>>match(material, formula -> Stream.empty(), Stream::of))
                .flatMapToDouble(table -> {
                    int count = Math.min(table.size(), MAX_SAMPLES);
                    return IntStream.range(0, count)
                            .mapToDouble(
                                    i -> table.frequencyHz((int) (i * (table.size() - 1L) / Math.max(1, count - 1))));
                })
                .filter(hertz -> design.eps().isDefinedAt(hertz) && design.mu().isDefinedAt(hertz))
                .sorted()
                .distinct()
                .toArray();
        if (rows.length == 0) {
            return Optional.empty();
        }
        int parts = Math.max(1, Math.min(MAX_SAMPLES_PER_ROW, MAX_SAMPLES / rows.length));
        double[] samples = IntStream.rangeClosed(0, (rows.length - 1) * parts)
                .mapToDouble(i -> i % parts == 0
                        ? rows[i / parts]
                        : rows[i / parts] + (rows[i / parts + 1] - rows[i / parts]) * (i % parts) / parts)
                .toArray();
        return Optional.of(new DbrrRanges(design, samples));
    }

    private void findEdges(double lowHz, Place low, double highHz, Place high) {
        if (low.equals(high)) {
            return;
        }
        if (highHz - lowHz > RESOLUTION * Math.max(1, highHz)) {
            double middleHz = (lowHz + highHz) / 2;
            Place middle = at(middleHz);
            findEdges(lowHz, low, middleHz, middle);
            findEdges(middleHz, middle, highHz, high);
        } else if (low.lobe().isEmpty()) {
            enteredHz = highHz;
        } else if (high.lobe().isEmpty()) {
            ranges.add(new Range(enteredHz, lowHz));
        }
    }

    private Place at(double hertz) {
        double eps = realPart(design.eps(), hertz);
        double mu = realPart(design.mu(), hertz);
        return new Place(eps > 0, mu > 0, eps > 0 && mu > 0 ? Lobe.at(eps, mu) : Optional.empty());
    }

    private static double realPart(Material material, double hertz) {
        return material.isDefinedAt(hertz) ? material.valueAt(hertz).getReal() : Double.NaN;
    }

    /** In order of frequency. */
    public List<Range> ranges() {
        return List.copyOf(ranges);
    }

    /** The frequencies at which both ε and μ are known. */
    public Range extent() {
        return new Range(samples[0], samples[samples.length - 1]);
    }

    /** For example, "inside the DBRR from 19.6 GHz to 20.53 GHz". */
    public String words() {
        if (ranges.isEmpty()) {
            return "outside the DBRR throughout its table";
        }
        if (ranges.size() > MAX_RANGES_NAMED) {
            Range all = new Range(
                    ranges.get(0).fromHz(), ranges.get(ranges.size() - 1).toHz());
            return "inside the DBRR in " + ranges.size() + " ranges " + words(all);
        }
        return ranges.stream().map(DbrrRanges::words).collect(Collectors.joining(" and ", "inside the DBRR ", ""));
    }

    private static String words(Range range) {
        String from = Typeset.frequency(range.fromHz());
        String to = Typeset.frequency(range.toHz());
        return from.equals(to) ? "at " + from : "from " + from + " to " + to;
    }
}
