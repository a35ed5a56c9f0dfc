package dbrr.cli;

import dbrr.cli.console.Console;
import dbrr.cli.options.Arguments;
import dbrr.io.table.ImportedMaterial;
import dbrr.io.table.TableFile;
import dbrr.io.table.column.Column;
import dbrr.io.table.scattering.Sample;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Print a material file, or a sample's S-parameters, as a table for table:FILE.")
final class ImportCommand extends Task {
    @Parameters(paramLabel = "FILE", description = "Text, an xlsx workbook, refractiveindex.info YAML or Touchstone.")
    String file = "";

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = {
                "A word for each column from the left; the rest are skipped:",
                "freq:UNIT, wavelength:UNIT, omega, energy, wavenumber",
                "eps (complex), eps-re, eps-im, eps-tan, sigma",
                "the first four of those with mu, eps-z or mu-z",
                "n, k, skip",
                "s11 (complex), s11-re, s11-im, s11-mag, s11-db, s11-deg, s11-rad",
                "the same with s21, s12 or s22"
            })
    @Nullable
    String columns;

    @Option(names = "--sample", paramLabel = "LENGTH", description = "S-parameters: the sample's or cell's thickness.")
    @Nullable
    String sample;

    @Option(
            names = "--guide-width",
            paramLabel = "LENGTH",
            description = "The waveguide's broad wall (default: a TEM line or free space).")
    @Nullable
    String guideWidth;

    @Option(
            names = "--offsets",
            paramLabel = "L1,L2",
            description = "The empty line between each port and the sample (default 0,0).")
    @Nullable
    String offsets;

    @Option(
            names = "--branch",
            paramLabel = "N",
            description = "Whole turns of phase through the sample at the lowest frequency (default 0).")
    @Nullable
    String branch;

    @Option(
            names = "--renormalised",
            description =
                    "Give this if a simulator renormalised the S-parameters to the file's resistance (or 50 ohms), as CST does by default.")
    boolean renormalised;

    @Option(names = "--non-magnetic", description = "Take mu as 1, which gives a dielectric a much steadier eps.")
    boolean nonMagnetic;

    @Override
    void run(Console console) throws IOException {
        if (sample == null
                && (renormalised
                        || nonMagnetic
                        || Stream.of(guideWidth, offsets, branch).anyMatch(Objects::nonNull))) {
            throw new InvalidInputException(
                    "--guide-width, --offsets, --branch, --renormalised and --non-magnetic need --sample, the thickness.");
        }
        Optional<List<Column>> meanings = Arguments.optional("--columns", columns, Column::parseList);
        TableFile table = TableFile.read(Arguments.value("The file", file, Arguments::path));
        ImportedMaterial material;
        if (sample == null) {
            material = meanings.map(table::material).orElseGet(table::material);
        } else {
            Sample described = sampleOf(sample);
            material = meanings.map(list -> table.material(list, described)).orElseGet(() -> table.material(described));
        }
        material.writeCsv(console.out());
        console.note("Read " + table.name() + " as " + String.join("\n      ", material.summary()));
        material.warnings().forEach(warning -> console.note("Warning: " + warning));
    }

    private Sample sampleOf(String thicknessText) {
        List<Double> lengths = Arguments.optional("--offsets", offsets, ImportCommand::twoLengths)
                .orElse(List.of(0.0, 0.0));
        return new Sample(
                Arguments.value("--sample", thicknessText, Numbers::lengthMetres),
                Arguments.optional("--guide-width", guideWidth, Numbers::lengthOrZeroMetres)
                        .orElse(0.0),
                lengths.get(0),
                lengths.get(1),
                Arguments.optional("--branch", branch, Sample::parseBranch).orElse(0),
                renormalised,
                nonMagnetic);
    }

    /** A comma between digits is a decimal comma, unless it is the only one. */
    private static List<Double> twoLengths(String text) {
        String[] parts = text.split(";|(?<!\\d),|,(?!\\d)", -1);
        if (parts.length == 1) {
            parts = text.split(",", 2);
        }
        if (parts.length != 2) {
            throw new InvalidInputException(Messages.quote(text) + " is not two lengths, such as 10mm,2.5mm.");
        }
        return List.of(Numbers.lengthOrZeroMetres(parts[0]), Numbers.lengthOrZeroMetres(parts[1]));
    }
}
