package dbrr.ui.importing;

import dbrr.io.project.Project;
import dbrr.io.table.ImportedMaterial;
import dbrr.io.table.column.Parameter;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.text.Typeset;
import dbrr.ui.model.Component;
import dbrr.ui.work.Outcome;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Puts an imported file's tables into the design, and lists the other changes that this forces. */
final class Placement {
    private static final Material ONE = Material.constant(1);

    private final Project project;
    private final Design before;
    private final String name;
    private final Map<Parameter, TableMaterial> taken = new EnumMap<>(Parameter.class);
    private final List<String> changes = new ArrayList<>();
    private final Design design;

    /**
     * A file describes one material, so its ε brings its μ, and a value in the plane brings that along z.
     *
     * @param selectedItem the number of the item that is selected in a stack
     * @param wanted the value that the user asked for; ε stands for whatever the file holds
     */
    Placement(Project project, int selectedItem, ImportedMaterial file, Parameter wanted) {
        this.project = project;
        this.name = file.name();
        AntennaDescription antenna = AntennaDescription.of(project.design());
        Optional<StackLayer> layer = StackLayer.of(project, selectedItem);
        this.before = layer.map(StackLayer::asSlab)
                .orElseGet(() -> antenna.isUniform()
                        ? project.design()
                        : project.design().toBuilder().wires(null).build());
        if (!antenna.isUniform()) {
            changes.add(layer.map(own -> "The material goes into layer " + (own.index() + 1) + ".")
                    .orElse("A slab takes the place of the " + antenna.noun() + "."));
        }
        for (Parameter parameter : Parameter.values()) {
            boolean comes = (wanted.inPlane() == Parameter.EPS || parameter.inPlane() == Parameter.MU)
                    && (wanted == wanted.inPlane() || parameter == parameter.alongZ());
            if (comes) {
                file.find(parameter)
                        .or(() -> file.find(parameter.inPlane()).filter(table -> wanted == wanted.alongZ()))
                        .ifPresent(table -> taken.put(parameter, table));
            }
        }
        if (taken.isEmpty() || (wanted != Parameter.EPS && !taken.containsKey(wanted))) {
            throw new InvalidInputException("No column is read as " + wanted.symbol() + ".");
        }
        double hertz = frequency();
        Design.Builder next = before.toBuilder().frequencyHz(hertz);
        for (Parameter parameter : Parameter.values()) {
            TableMaterial table = taken.get(parameter);
            if (table == null) {
                keepOrDrop(parameter, next, hertz);
            } else {
                Component.of(parameter).set(next, parameter == Parameter.MU && isOne(table) ? ONE : table);
            }
        }
        Design slab = withThickness(next, hertz);
        MovedDesign moved = MovedDesign.of(layer.map(own -> own.with(slab)).orElse(slab), before.frequencyHz());
        design = moved.design();
        moved.change().ifPresent(changes::add);
    }

    Design design() {
        return design;
    }

    /** For example, "ε and μ". */
    String symbols() {
        return taken.keySet().stream().map(Parameter::symbol).collect(Collectors.joining(" and "));
    }

    /** What the user might not expect, a sentence an item. */
    List<String> changes() {
        return List.copyOf(changes);
    }

    private static boolean isOne(TableMaterial table) {
        return IntStream.range(0, table.size()).allMatch(i -> table.value(i).equals(Complex.ONE));
    }

    /** The design's own if the tables allow it, and else the row nearest their middle that they do. */
    private double frequency() {
        double own = before.frequencyHz();
        if (isUsable(own)) {
            return own;
        }
        TableMaterial first = taken.values().iterator().next();
        double hertz = IntStream.rangeClosed(0, first.size())
                .map(i -> first.size() / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2))
                .filter(row -> row >= 0 && row < first.size())
                .mapToDouble(first::frequencyHz)
                .filter(this::isUsable)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(name + " has no frequency from 1 kHz to 1000 THz at which "
                        + symbols() + " can be solved. The values must be known, have no gain, and be at most 10⁸."));
        boolean covers = taken.values().stream().allMatch(table -> table.isDefinedAt(own));
        changes.add(name + (covers ? " has gain, or too large a value, at " : " does not reach ")
                + Typeset.frequency(own) + ", so the design moves to " + Typeset.frequency(hertz) + ".");
        return hertz;
    }

    private boolean isUsable(double hertz) {
        return taken.values().stream().allMatch(table -> isUsable(table, hertz));
    }

    /** The solver knows its own limits. */
    private static boolean isUsable(Material material, double hertz) {
        return Outcome.of(
                        () -> Design.builder().frequencyHz(hertz).epsZ(material).build())
                .value()
                .isPresent();
    }

    /** A value that the file lacks stays, unless it came with the ε that is replaced or fails at the new frequency. */
    private void keepOrDrop(Parameter parameter, Design.Builder next, double hertz) {
        Optional<Material> own = Component.of(parameter).own(before);
        if (own.isEmpty() || (parameter == Parameter.MU && own.get().equals(ONE))) {
            return;
        }
        String symbol = parameter.symbol();
        Optional<String> source = tableName(parameter);
        boolean replacesEps = taken.containsKey(Parameter.EPS);
        boolean isLeftOver = replacesEps && source.isPresent() && source.equals(tableName(Parameter.EPS));
        if (isLeftOver || !isUsable(own.get(), hertz)) {
            Component.of(parameter).set(next, null);
            changes.add(name + " gives no " + symbol + ", so " + symbol + " is now "
                    + (parameter == parameter.alongZ() ? "as in the plane" : "1")
                    + source.map(table -> ", in place of that of " + table).orElse("") + ".");
        } else if (replacesEps) {
            changes.add(name + " gives no " + symbol + ", so " + symbol + " stays "
                    + Typeset.complex(own.get().valueAt(hertz))
                    + source.map(table -> ", from " + table).orElse("") + ".");
        }
    }

    /** The thickness stays as it is held, unless it makes no sense for the new frequency or material. */
    private Design withThickness(Design.Builder next, double hertz) {
        boolean moves = hertz != before.frequencyHz();
        Optional<Design> kept = moves || project.stayOnResonance() || !before.equals(project.design())
                ? Optional.empty()
                : Outcome.of(next::build).value();
        return kept.or(() -> Outcome.of(() -> next.hOverLambda1(0.5).build().atFirstResonance())
                        .value())
                .orElseGet(() -> next.thicknessMetres(before.thicknessMetres() * (before.frequencyHz() / hertz))
                        .build());
    }

    private Optional<String> tableName(Parameter parameter) {
        return Component.of(parameter).table(before).map(TableMaterial::name);
    }
}
