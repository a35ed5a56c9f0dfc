package dbrr.plot.map;

import dbrr.solver.design.MapQuantity;

/**
 * The names of a heat layer's quantity.
 *
 * @param symbol its name where the colour bar is short
 * @param unit its unit on the colour bar; a fraction is shown in %
 * @param column its name in a table
 */
record LayerWords(String name, String symbol, String unit, String column) {
    static LayerWords of(MapQuantity quantity) {
        return switch (quantity) {
            case DIRECTIVITY -> new LayerWords("Directivity", "D", "dBi", "directivity_dbi");
            case ENHANCEMENT -> new LayerWords("Enhancement Eₚ", "Eₚ", "", "enhancement");
            case BANDWIDTH -> new LayerWords("Bandwidth", "Δf/f", "%", "bandwidth");
            case PASSIVE_BANDWIDTH -> new LayerWords("Passive bandwidth", "Passive Δf/f", "%", "passive_bandwidth");
            case THICKNESS -> new LayerWords("Thickness h/λ₀", "h/λ₀", "", "h_over_lambda0");
            case NEEDED_DIAMETER -> new LayerWords("Needed diameter", "Diameter", "λ₀", "needed_diameter_over_lambda0");
            case ALPHA_ERROR -> new LayerWords("Error of the closed-form α", "Error of α", "%", "alpha_error");
        };
    }

    /** Returns a quantity's name in the list of layers, which has little room. */
    static String label(MapQuantity quantity) {
        return switch (quantity) {
            case ENHANCEMENT -> "Enhancement";
            case THICKNESS -> "Thickness";
            case ALPHA_ERROR -> "Error of α";
            default -> of(quantity).name();
        };
    }
}
