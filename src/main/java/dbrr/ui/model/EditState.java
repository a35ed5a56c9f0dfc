package dbrr.ui.model;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.plot.view.Materials;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.material.Material;
import dbrr.ui.work.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that an edit changes and undo restores. Besides the project, it holds two things that no design file does:
 * the last antenna of each other kind, and the materials as the user gave them.
 *
 * @param otherKinds for each other kind of antenna, the project as it was when the user left that kind; latest first
 * @param retunings the materials that the map or a slider has made, with those that they were made from
 */
public record EditState(Project project, List<Project> otherKinds, List<Retuning> retunings) {
    /** A retuned material, and the material as the user gave it. */
    public record Retuning(Material tuned, Material origin) {
        /** Compares materials by identity, because an equal material that the user has entered is a new original. */
        @SuppressWarnings("ReferenceEquality")
        boolean isOf(Material material) {
            return tuned == material;
        }
    }

    public static EditState of(Project project) {
        return new EditState(project, List.of(), List.of());
    }

    /**
     * Returns the state of an earlier session.
     *
     * @param asGiven what {@link #asGiven} returned then
     */
    public static EditState resumed(Project project, List<Project> otherKinds, Optional<Design> asGiven) {
        List<Material> tuned = Materials.of(project.design());
        List<Material> given = asGiven.map(Materials::of).orElse(List.of());
        List<Retuning> retunings = new ArrayList<>();
        for (int i = 0; given.size() == tuned.size() && i < given.size(); i++) {
            if (!tuned.get(i).equals(given.get(i))) {
                retunings.add(new Retuning(tuned.get(i), given.get(i)));
            }
        }
        return new EditState(project, otherKinds, List.copyOf(retunings));
    }

    public static boolean isSameKind(Project one, Project other) {
        return one.design().antenna().kind() == other.design().antenna().kind();
    }

    public Design design() {
        return project.design();
    }

    /** Returns the state with another project. It remembers an antenna that gives way to one of another kind. */
    public EditState with(Project next) {
        return with(next, List.of());
    }

    private EditState with(Project next, List<Retuning> more) {
        List<Project> others = Stream.concat(Stream.of(project), otherKinds.stream())
                .filter(other -> !isSameKind(other, next))
                .toList();
        List<Material> inUse = Stream.concat(
                        Stream.concat(Stream.of(next), others.stream()).map(Project::design),
                        next.pins().stream().map(Pin::design))
                .flatMap(design -> Materials.of(design).stream())
                .toList();
        List<Retuning> kept = new ArrayList<>();
        Stream.concat(more.stream(), retunings.stream())
                .filter(each ->
                        inUse.stream().anyMatch(each::isOf) && kept.stream().noneMatch(old -> old.isOf(each.tuned())))
                .forEachOrdered(kept::add);
        return new EditState(next, others, List.copyOf(kept));
    }

    /** Takes another state's design and whether it stays on resonance, and keeps the pins and the target. */
    EditState taking(EditState other) {
        return with(
                project.withDesign(other.design()).withStayOnResonance(other.project.stayOnResonance()),
                other.retunings);
    }

    /** Returns the project as it was when the user last left a kind of antenna. */
    public Optional<Project> lastOf(Antenna.Kind kind) {
        return otherKinds.stream()
                .filter(other -> other.design().antenna().kind() == kind)
                .findFirst();
    }

    /** Returns the material that this one was retuned from, if it was. */
    public Optional<Material> originOf(Material material) {
        return retunings.stream()
                .filter(each -> each.isOf(material))
                .map(Retuning::origin)
                .findFirst();
    }

    /** Returns the design with its materials as they were given; nothing if none was retuned, or they do not fit now. */
    public Optional<Design> asGiven() {
        Design design = design();
        if (Materials.of(design).stream()
                .allMatch(material -> originOf(material).isEmpty())) {
            return Optional.empty();
        }
        return Outcome.of(() -> holdingMetres(design)
                        .withMaterials(material -> originOf(material).orElse(material)))
                .value();
    }

    /** Returns the same antenna, with a thickness that no longer follows its wavelength. */
    public static Design holdingMetres(Design design) {
        return design.holdsHOverLambda1() ? design.withThicknessMetres(design.thicknessMetres()) : design;
    }

    /**
     * Moves the real parts of materials, and stays on resonance if that is switched on. Each starts from the material as
     * the user gave it, or changes would pile up: a Drude model that has been above 1 would keep its raised ε∞.
     *
     * @param realParts by the names of the design's parameters
     */
    public EditState retuned(Map<String, Double> realParts) {
        List<Retuning> made = new ArrayList<>();
        Design.Builder next = design().toBuilder();
        realParts.forEach((name, realPart) -> {
            DesignParameter parameter = design().parameter(name);
            if (parameter.value() != realPart) {
                double hertz = design().frequencyHz();
                Material present = parameter.material().orElseThrow();
                Material origin = originOf(present)
                        .filter(given -> given.isDefinedAt(hertz))
                        .orElse(present);
                Material tuned = origin.valueAt(hertz).getReal() == realPart ? origin : origin.tunedTo(realPart, hertz);
                parameter.setMaterial(next, tuned);
                if (!tuned.equals(origin)) {
                    made.add(new Retuning(tuned, origin));
                }
            }
        });
        return with(project.withDesign((project.stayOnResonance() ? next.atFirstResonance() : next).build()), made);
    }
}
