package dbrr.cli.options;

import dbrr.cli.console.Console;
import dbrr.io.table.column.Parameter;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.material.MaterialModels;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The user's materials as a design, for a search that chooses its own frequency and thickness. */
final class OwnMaterial {
    /** 1e-7 λ0 in metres, times the frequency. It is within the limits on h/λ1 wherever a model has a value. */
    private static final double THIN_METRE_HERTZ = 30;

    private OwnMaterial() {}

    /** Returns the materials at the given frequency, or else at any at which they have values and no gain. */
    static Design design(DesignOptions options, Optional<Double> frequencyHz, Console console) {
        Material air = Material.constant(1);
        Material eps = options.material(Parameter.EPS, console).orElse(air);
        Material mu = options.material(Parameter.MU, console).orElse(air);
        Design.Builder builder = Design.builder()
                .eps(eps)
                .mu(mu)
                .epsZ(options.material(Parameter.EPS_Z, console).orElse(null))
                .muZ(options.material(Parameter.MU_Z, console).orElse(null));
        List<Double> frequencies = Stream.of(
                        frequencyHz.stream(),
                        rowsHz(eps),
                        rowsHz(mu),
                        Stream.of(Design.builder().build().frequencyHz()))
                .flatMap(each -> each)
                .toList();
        InvalidInputException first = null;
        for (double hertz : frequencies) {
            try {
                builder.frequencyHz(hertz);
                return eps.isDispersive() || mu.isDispersive()
                        ? builder.thicknessMetres(THIN_METRE_HERTZ / hertz).build()
                        : builder.build();
            } catch (InvalidInputException unusable) {
                first = first == null ? unusable : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    private static Stream<Double> rowsHz(Material material) {
        return MaterialModels.match(
                material,
                formula -> Stream.empty(),
                table -> IntStream.range(0, table.size()).mapToObj(table::frequencyHz));
    }
}
