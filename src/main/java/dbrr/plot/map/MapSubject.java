package dbrr.plot.map;

import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the map's ring marks and a click moves: the whole antenna, or one layer of an antenna that has several.
 *
 * @param item the number of that layer among the antenna's items, from 1; or 0 for the whole antenna
 */
public record MapSubject(Design design, int item) {
    private static final MapPoint AIR = new MapPoint(1, 1);

    /** Returns the selected item if it is a layer, and else the highest layer that is not air, or the highest of all. */
    public static MapSubject of(Design design, int selected) {
        Map<Integer, MapPoint> layers = layersOf(design);
        int highest = layers.keySet().stream().reduce(0, Math::max);
        int usual = layers.keySet().stream()
                .filter(item -> !AIR.equals(layers.get(item)))
                .reduce(Math::max)
                .orElse(highest);
        return new MapSubject(design, layers.containsKey(selected) ? selected : usual);
    }

    /** Returns where each numbered layer lies, on the map or off it. A slab and wires have none. */
    static Map<Integer, MapPoint> layersOf(Design design) {
        Map<Integer, MapPoint> layers = new LinkedHashMap<>();
        double eps = Double.NaN;
        // Each layer lists its εr before its μr.
        for (DesignParameter each : design.parameters()) {
            if (each.name().endsWith(".eps")) {
                eps = each.value();
            } else if (each.name().endsWith(".mu")) {
                layers.put(
                        Integer.valueOf(each.name().substring(0, each.name().indexOf('.'))),
                        new MapPoint(eps, each.value()));
            }
        }
        return layers;
    }

    public boolean isLayer() {
        return item > 0;
    }

    /** Returns the name of one of the layer's parameters. */
    public String nameOf(String setting) {
        return item + "." + setting;
    }

    /** Returns where it lies, on the map or off it. A part is NaN where it has none. */
    public MapPoint anywhere() {
        return isLayer()
                ? layersOf(design).getOrDefault(item, new MapPoint(Double.NaN, Double.NaN))
                : MapPoint.anywhere(design);
    }

    /** Returns its place, if both parts are positive. */
    Optional<MapPoint> point() {
        return Optional.of(anywhere()).filter(point -> point.eps() > 0 && point.mu() > 0);
    }

    /** Returns the layer's εr or μr. */
    Material material(String setting) {
        return design.parameter(nameOf(setting)).material().orElseThrow();
    }

    /** Returns the design with the layer's material moved to a point, as a click moves it. */
    Design movedTo(double eps, double mu, boolean onResonance) {
        Design.Builder next = design.toBuilder();
        design.parameter(nameOf("eps")).setMaterial(next, material("eps").tunedTo(eps, design.frequencyHz()));
        design.parameter(nameOf("mu")).setMaterial(next, material("mu").tunedTo(mu, design.frequencyHz()));
        return (onResonance ? next.atFirstResonance() : next).build();
    }

    /**
     * Returns a value that stays equal for as long as moving the layer's material gives the same designs, so that a heat
     * layer is not solved again at each click.
     */
    public List<Object> rest(boolean onResonance) {
        List<Object> values = new ArrayList<>(List.of(item, onResonance, design.source()));
        for (DesignParameter each : design.parameters()) {
            boolean follows = (onResonance && each.isTuned())
                    || each.name().equals("aperture")
                    || (each.name().equals("source-height") && design.hasDefaultSourceHeight());
            if (each.name().equals(nameOf("eps")) || each.name().equals(nameOf("mu"))) {
                values.add(each.material().orElseThrow().getClass());
            } else if (!follows) {
                // In single precision, since a loss tangent is worked out anew from each permittivity.
                values.add(List.of(each.name(), (float) each.value(), each.material()));
            }
        }
        return values;
    }
}
