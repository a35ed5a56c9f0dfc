package dbrr.io.table;

import dbrr.io.Csv;
import dbrr.io.table.column.Parameter;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.material.TableWarning;
import dbrr.text.Names;
import dbrr.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;

/** The ε, μ or both that a file gave, and how it was read. */
public final class ImportedMaterial {
    /**
     * Gain under this share of a value is not worth a warning. A retrieval makes up to this much of it from the rounding
     * of S-parameters that are printed to five decimals.
     */
    private static final double ROUNDING = 1e-4;

    private final String name;
    private final List<String> notes;
    private final Map<Parameter, Reading> readings;
    private final Map<Parameter, TableMaterial> materials = new EnumMap<>(Parameter.class);

    /** @param notes on the file as a whole */
    ImportedMaterial(String name, List<String> notes, Map<Parameter, Reading> readings) {
        this.name = name;
        this.notes = List.copyOf(notes);
        this.readings = new EnumMap<>(readings);
        this.readings.forEach((parameter, reading) -> materials.put(parameter, material(parameter, reading)));
    }

    private TableMaterial material(Parameter parameter, Reading reading) {
        Curve curve = reading.curve();
        BitSet noisy = new BitSet();
        for (int i = 0; i < curve.size(); i++) {
            Complex value = curve.point(i).value();
            if (!Double.isFinite(value.abs())) {
                throw new InvalidInputException(
                        "line " + curve.point(i).line() + " gives no finite " + parameter.symbol() + ".");
            }
            double gain = LossSign.share(value);
            noisy.set(i, gain > ROUNDING && gain < LossSign.NOISE);
        }
        List<TableWarning> warnings = new ArrayList<>(reading.warnings());
        warnings.addAll(curve.warnings(
                noisy,
                range -> name + " has slight gain in " + parameter.symbol() + " " + range
                        + ". Being under 1 %, it is taken for noise, and as no loss."));
        return TableMaterial.ofRows(
                        name,
                        curve.frequencies(),
                        row -> withoutNoise(curve.point(row).value()))
                .withWarnings(warnings);
    }

    private static Complex withoutNoise(Complex value) {
        double gain = LossSign.share(value);
        return gain > 0 && gain < LossSign.NOISE ? new Complex(value.getReal()) : value;
    }

    /** The file's name, without its folder. */
    public String name() {
        return name;
    }

    /** Exactly this parameter, if the file gives it. */
    public Optional<TableMaterial> find(Parameter parameter) {
        return Optional.ofNullable(materials.get(parameter));
    }

    /** A file with no columns along z serves for z with its others. Refuses if it has neither. */
    public TableMaterial material(Parameter parameter) {
        return find(servingFor(parameter))
                .orElseThrow(() -> new InvalidInputException(name + " has no column for "
                        + parameter.inPlane().symbol() + ", only for "
                        + materials.keySet().stream().map(Parameter::symbol).collect(Collectors.joining(" and "))
                        + "." + TableFile.COLUMNS_HINT));
    }

    /** How the file was read, a sentence an item. */
    public List<String> summary() {
        return summary(List.of(Parameter.values()));
    }

    /** Returns the summary for only the parameters that are taken. */
    private List<String> summary(List<Parameter> taken) {
        List<Parameter> used = taken.stream().map(this::servingFor).toList();
        List<String> summary = new ArrayList<>(notes);
        readings.forEach((parameter, reading) -> {
            if (used.contains(parameter)) {
                summary.addAll(reading.notes());
                summary.add(extent(parameter, reading.curve()));
            } else {
                summary.add("Not used: the columns of " + parameter.symbol() + ".");
            }
        });
        return summary;
    }

    /** Returns a command's note on the file: the summary for the parameters taken, any advice, and the warnings. */
    public String note(List<Parameter> taken, List<String> advice) {
        List<String> lines = new ArrayList<>(summary(taken));
        lines.addAll(advice);
        warnings().forEach(warning -> lines.add("Warning: " + warning));
        return "Read " + name + " as " + String.join("\n      ", lines);
    }

    private static String extent(Parameter parameter, Curve curve) {
        int rows = curve.size();
        long gain = curve.points()
                .filter(point -> LossSign.share(point.value()) >= LossSign.NOISE)
                .count();
        return parameter.symbol() + " has " + rows + (rows == 1 ? " row " : " rows ") + curve.range(0, rows - 1)
                + (gain == 0 ? "." : "; " + gain + " with gain, where no design can be solved.");
    }

    private Parameter servingFor(Parameter parameter) {
        return readings.containsKey(parameter) ? parameter : parameter.inPlane();
    }

    /** Returns the warnings for all frequencies. */
    public List<String> warnings() {
        return materials.values().stream()
                .flatMap(material -> material.warnings().stream())
                .map(TableWarning::text)
                .distinct()
                .toList();
    }

    /** Refuses, naming the lines at fault, a design frequency that is outside the table or at which it has gain. */
    public void checkAt(Parameter parameter, double hertz) {
        TableMaterial material = material(parameter);
        Curve curve =
                Objects.requireNonNull(readings.get(servingFor(parameter))).curve();
        if (!material.isDefinedAt(hertz)) {
            throw new InvalidInputException(Numbers.frequencyText(hertz) + " is outside " + name
                    + ", which runs from " + Numbers.frequencyText(curve.first().hertz()) + " to "
                    + Numbers.frequencyText(curve.last().hertz()) + " (line "
                    + curve.first().line() + " to line " + curve.last().line() + "). A table is never extrapolated.");
        }
        if (material.valueAt(hertz).getImaginary() > 0) {
            int above = curve.indexAbove(hertz);
            int culprit = above == 0 || material.value(above).getImaginary() > 0 ? above : above - 1;
            throw new InvalidInputException(name + " has gain at " + Numbers.frequencyText(hertz) + ", in "
                    + parameter.symbol() + ": see line "
                    + curve.point(culprit).line()
                    + (curve.label().isEmpty() ? "" : ", " + curve.label())
                    + ". Only passive materials can be solved.");
        }
    }

    /**
     * Writes a table that reads back as the same values and warnings. Slight gain is left in, for the reader to warn of again.
     * Parameters on different grids get a block each.
     */
    public void writeCsv(Writer out) throws IOException {
        Map<Parameter, Curve> written = new EnumMap<>(Parameter.class);
        readings.forEach((parameter, reading) -> written.put(
                parameter, reading.curve().map(point -> point.value().conjugate())));
        if (!LossSign.isMostlyPositive(List.copyOf(written.values()))) {
            out.write(TableComments.POSITIVE_IS_LOSS + "\n");
        }
        while (!written.isEmpty()) {
            Curve grid = written.values().iterator().next();
            Map<Parameter, Curve> block = new EnumMap<>(written);
            block.values().removeIf(curve -> !curve.hasGridOf(grid));
            written.keySet().removeAll(block.keySet());
            writeBlock(out, grid, block);
        }
    }

    private void writeBlock(Writer out, Curve grid, Map<Parameter, Curve> block) throws IOException {
        List<String> header = new ArrayList<>(List.of("Frequency (Hz)"));
        for (Parameter parameter : block.keySet()) {
            String symbol = Names.of(parameter).replace('-', '_');
            header.addAll(List.of(symbol + "'", symbol + "''"));
        }
        Csv csv = new Csv(out, header);
        for (int i = 0; i < grid.size(); i++) {
            List<Double> row = new ArrayList<>(List.of(grid.point(i).hertz()));
            for (Curve curve : block.values()) {
                Complex value = curve.point(i).value();
                row.addAll(List.of(value.getReal(), value.getImaginary()));
            }
            csv.row(row);
        }
        for (Parameter parameter : block.keySet()) {
            for (TableWarning warning :
                    Objects.requireNonNull(readings.get(parameter)).warnings()) {
                csv.row(List.of(TableComments.comment(parameter, warning)));
            }
        }
    }
}
