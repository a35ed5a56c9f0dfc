package dbrr.cli.options;

import dbrr.io.table.column.Parameter;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.text.material.MaterialModels;
import java.util.List;
import java.util.Map;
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
    static Design design(Map<Parameter, Material> given, Optional<Double> frequencyHz) {
        Material air = Material.constant(1);
        Material eps = given.getOrDefault(Parameter.EPS, air);
        Material mu = given.getOrDefault(Parameter.MU, air);
        Design.Builder builder = Design.builder()
                .eps(eps)
                .mu(mu)
                .epsZ(given.get(Parameter.EPS_Z))
                .muZ(given.get(Parameter.MU_Z));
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
