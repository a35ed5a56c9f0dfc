package dbrr.report.kind;

import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Source;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.design.Solution;
import dbrr.solver.material.Material;
import dbrr.text.material.MaterialModels;
import dbrr.text.stack.StackText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

record StackDescription(Design design, Stack stack) implements AntennaDescription {
    /** More items would take a third of a printed figure. */
    private static final int MAX_ITEMS_IN_CAPTION = 8;

    @Override
    public String noun() {
        return "layers";
    }

    @Override
    public String summary() {
        return stack.items().size() > MAX_ITEMS_IN_CAPTION
                ? counted()
                : StackText.describe(stack, design.frequencyHz());
    }

    /** Names what lies over the lowest layer: "patches", "mesh and patches", "1 cover" or "2 covers". */
    @Override
    public String shortName() {
        String sheets = stack.items().stream()
                .filter(item -> !(item instanceof Layer))
                .map(StackText::kind)
                .distinct()
                .collect(Collectors.joining(" and "));
        return sheets.isEmpty() ? count(covers(), "cover") : sheets;
    }

    private long covers() {
        return stack.items().stream()
                .skip(1)
                .filter(item -> item instanceof Layer layer && !layer.isAir())
                .count();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    @Override
    public List<DesignProperty> properties() {
        return IntStream.range(0, stack.items().size())
                .mapToObj(i -> DesignProperty.own(
                        "Item " + (i + 1), describe(stack.items().get(i))))
                .toList();
    }

    /** The values are those at the design frequency, so a layer also names its models. */
    private String describe(StackItem item) {
        String models = item instanceof Layer layer
                ? layer.medium().materials().stream()
                        .filter(Material::isDispersive)
                        .map(MaterialModels::title)
                        .distinct()
                        .collect(Collectors.joining(", "))
                : "";
        return StackText.describe(item, design.frequencyHz()) + (models.isEmpty() ? "" : " (" + models + ")");
    }

    /** Gives each item's kind, and each of its parameters in SI units, as {@code item_2_kind} and {@code item_2_gap_m}. */
    @Override
    public Map<String, Object> columns() {
        Map<String, Object> cells = new LinkedHashMap<>(Map.of("eps_r_model", "stack"));
        List<DesignParameter> parameters = design.parameters();
        for (int i = 0; i < stack.items().size(); i++) {
            String prefix = (i + 1) + ".";
            cells.put("item_" + (i + 1) + "_kind", StackText.kind(stack.items().get(i)));
            parameters.stream()
                    .filter(each -> each.name().startsWith(prefix))
                    .forEach(each ->
                            cells.put("item_" + each.name().replaceAll("[.-]", "_") + unitSuffix(each), each.value()));
        }
        return cells;
    }

    private static String unitSuffix(DesignParameter parameter) {
        return switch (parameter.unit()) {
            case METRES -> "_m";
            case OHMS -> "_ohm";
            case HENRIES -> "_h";
            case FARADS -> "_f";
            default -> "";
        };
    }

    @Override
    public AntennaSection section() {
        List<AntennaSection.Slice> slices = new ArrayList<>();
        List<AntennaSection.Grid> grids = new ArrayList<>();
        for (int i = 0; i < stack.items().size(); i++) {
            StackItem item = stack.items().get(i);
            double top = stack.topMetres(i);
            if (item instanceof Layer layer) {
                slices.add(AntennaSection.Slice.of(
                        top - layer.thicknessMetres(), top, layer.medium(), design.frequencyHz()));
            } else if (item instanceof PrintedSheet sheet) {
                grids.add(new AntennaSection.Grid(top, sheet.periodMetres(), AntennaSection.metalWidth(sheet), false));
            } else {
                grids.add(new AntennaSection.Grid(top, 0, 0, false));
            }
        }
        return new AntennaSection(slices, grids);
    }

    @Override
    public String verdictSubject(Solution solution) {
        boolean oneCover = stack.items().size() == 2
                && covers() == 1
                && stack.lowestLayer().isAir();
        return oneCover ? "a cover over an air gap" : "a stack of " + counted();
    }

    private String counted() {
        int layers = design.media().size();
        int sheets = stack.items().size() - layers;
        return count(layers, "layer") + (sheets == 0 ? "" : " and " + count(sheets, "sheet"));
    }

    @Override
    public String whyNotOnMap() {
        return "A stack is not one material, and the DBRR is for a single slab.";
    }

    @Override
    public String whyNotOnMapBriefly() {
        return "a stack is not one material";
    }

    @Override
    public Optional<String> whyNoEfficiency(Solution solution) {
        if (solution.directivity().isEmpty()) {
            return Optional.empty();
        }
        double height = design.source() == Source.ELECTRIC ? design.sourceHeight() * stack.thicknessMetres() : 0;
        Layer own = (Layer) stack.items().get(stack.layerAt(height));
        boolean lossy = own.medium().materials().stream()
                .anyMatch(material -> material.valueAt(design.frequencyHz()).getImaginary() != 0);
        return Optional.of(
                lossy ? "the dipole is in a lossy layer" : "the dipole touches loss, or its power cannot be resolved");
    }

    @Override
    public Set<WorkshopFile> workshopFiles() {
        return stack.items().stream().anyMatch(PrintedSheet.class::isInstance)
                ? Set.of(WorkshopFile.DRAWING, WorkshopFile.GERBER)
                : Set.of(WorkshopFile.DRAWING);
    }
}
