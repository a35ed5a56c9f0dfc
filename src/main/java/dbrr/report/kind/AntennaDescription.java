package dbrr.report.kind;

import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Describes one design's antenna in words and as a cross-section. It is cheap to create, and no method runs the solver.
 */
public interface AntennaDescription {
    static AntennaDescription of(Design design) {
        return switch (design.antenna().kind()) {
            case SLAB -> new SlabDescription(design);
            case WIRES -> new WireDescription(design, design.wires().orElseThrow());
            case STACK -> new StackDescription(design, design.stack().orElseThrow());
        };
    }

    /** Returns the name of a kind, as the design panel offers it. */
    static String title(Antenna.Kind kind) {
        return switch (kind) {
            case SLAB -> "Slab";
            case WIRES -> "Wires";
            case STACK -> "Layers";
        };
    }

    /** Returns a sentence on what a kind is. */
    static String meaning(Antenna.Kind kind) {
        return switch (kind) {
            case SLAB -> "One uniform material on the ground, as on the map.";
            case WIRES -> "Layers of parallel wires in air, which act as a slab with εᵣ below 1.";
            case STACK -> "Any stack of layers and sheets, such as a cover over an air gap.";
        };
    }

    /** Returns the word that follows "the" in a sentence: "slab", "wires" or "layers". */
    String noun();

    /** Returns the antenna on one line, for a caption. */
    String summary();

    /** Returns the dimensions of its source in words, if it has a real one in place of the point dipole. */
    default Optional<String> realSource() {
        return Optional.empty();
    }

    /** Returns a few words that tell it from the other results of a search. */
    String shortName();

    /** Returns the rows that the report and the comparison give it, ahead of those that every design has. */
    List<DesignProperty> properties();

    /** Returns the titles of those {@link #properties} that the results of a search show. */
    default List<String> searchedProperties() {
        return List.of();
    }

    /** Returns its exact values by CSV column: text, or a number that is NaN where missing. */
    Map<String, Object> columns();

    /** Returns what a sketch or a picture of the field shows of it. */
    AntennaSection section();

    /** Returns what the verdict calls it: "a slab inside the DBRR". */
    String verdictSubject(Solution solution);

    /** Returns the sentence for a design that has no place on the map. */
    String whyNotOnMap();

    /** Returns the same in a few words, for a pin. */
    String whyNotOnMapBriefly();

    /** Returns why its efficiency is not defined, or nothing if it is. Only ask where the solution has none. */
    Optional<String> whyNoEfficiency(Solution solution);

    /**
     * Tells whether it is one uniform material. Then the closed forms apply, the map moves it, tuning it takes no solve,
     * and its loss shows as a loss at broadside, where that of any other antenna shows in its efficiency and gain.
     */
    default boolean isUniform() {
        return false;
    }

    default boolean takesMagneticDipole() {
        return true;
    }

    /** Returns the files that it can be built from. */
    default Set<WorkshopFile> workshopFiles() {
        return Set.of();
    }
}
