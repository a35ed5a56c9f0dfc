package dbrr.report.kind;

import static dbrr.report.kind.DesignProperty.DIGITS;
import static dbrr.report.kind.DesignProperty.implied;
import static dbrr.report.kind.DesignProperty.own;

import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.design.Solution;
import dbrr.text.DipoleText;
import dbrr.text.Metal;
import dbrr.text.Typeset;
import dbrr.text.WiresText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

record WireDescription(Design design, Wires wires) implements AntennaDescription {
    private boolean isOneGrid() {
        return wires.layers() == 1;
    }

    @Override
    public String noun() {
        return "wires";
    }

    @Override
    public String summary() {
        return WiresText.describe(wires);
    }

    @Override
    public Optional<String> realSource() {
        return wires.dipole().map(DipoleText::describe);
    }

    @Override
    public String shortName() {
        return WiresText.layerCount(wires);
    }

    @Override
    public List<DesignProperty> properties() {
        OptionalDouble eps = design.equivalentEpsR();
        return List.of(
                eps.isPresent()
                        ? own(DesignProperty.EPS, Typeset.number(eps.getAsDouble(), DIGITS) + " (equivalent)")
                        : implied(DesignProperty.EPS, DesignProperty.NONE),
                implied(DesignProperty.MU, "1"),
                implied("εz", "1"),
                implied("μz", "1"),
                own("Layers of wires", Integer.toString(wires.layers())),
                own("Period", Typeset.length(wires.periodMetres(), DIGITS)),
                own("Wire radius", Typeset.length(wires.radiusMetres(), DIGITS)),
                ofLattice("Spacing", wires.spacingMetres()),
                ofLattice("First height", wires.firstMetres()),
                own("Metal", Metal.describe(wires.conductivity())),
                realSource().map(words -> own("Dipole", words)).orElse(implied("Dipole", DesignProperty.NONE)));
    }

    private DesignProperty ofLattice(String title, double metres) {
        return isOneGrid() ? implied(title, DesignProperty.NONE) : own(title, Typeset.length(metres, DIGITS));
    }

    @Override
    public Map<String, Object> columns() {
        Map<String, Object> cells = DesignProperty.materialColumns(design);
        double eps = design.equivalentEpsR().orElse(Double.NaN);
        cells.put("eps_r_re", eps);
        cells.put("eps_r_im", Double.isNaN(eps) ? eps : 0);
        cells.put("eps_r_model", "wires");
        cells.put("wire_layers", (double) wires.layers());
        cells.put("wire_period_m", wires.periodMetres());
        cells.put("wire_radius_m", wires.radiusMetres());
        cells.put("wire_spacing_m", isOneGrid() ? Double.NaN : wires.spacingMetres());
        cells.put("wire_first_m", isOneGrid() ? Double.NaN : wires.firstMetres());
        cells.put(
                "wire_conductivity_s_per_m", Double.isFinite(wires.conductivity()) ? wires.conductivity() : Double.NaN);
        wires.dipole().ifPresent(dipole -> {
            cells.put("dipole_length_m", dipole.lengthMetres());
            cells.put("dipole_radius_m", dipole.radiusMetres());
            cells.put("dipole_impedance_ohm", dipole.lineOhms());
        });
        return cells;
    }

    @Override
    public AntennaSection section() {
        return new AntennaSection(
                List.of(),
                IntStream.range(0, wires.layers())
                        .mapToObj(layer -> new AntennaSection.Grid(
                                wires.heightMetres(layer), wires.periodMetres(), 2 * wires.radiusMetres(), true))
                        .toList());
    }

    @Override
    public String verdictSubject(Solution solution) {
        if (isOneGrid()) {
            return "one grid of wires, a Fabry–Pérot cavity";
        }
        OptionalDouble eps = design.equivalentEpsR();
        return wires.layers() + " layers of wires"
                + (eps.isPresent() ? " that act as εᵣ = " + Typeset.number(eps.getAsDouble(), 3) : "");
    }

    @Override
    public String whyNotOnMap() {
        if (isOneGrid()) {
            return "One grid is a cavity and not a material, so it has no place on the map.";
        }
        OptionalDouble eps = design.equivalentEpsR();
        return eps.isPresent()
                ? "These wires act as εᵣ = " + Typeset.number(eps.getAsDouble(), 3)
                        + ", and the map holds only positive values."
                : "These layers are too far apart to act as a material, so they have no place on the map.";
    }

    @Override
    public String whyNotOnMapBriefly() {
        if (design.equivalentEpsR().isPresent()) {
            return "εᵣ or μᵣ ≤ 0";
        }
        return isOneGrid() ? "one grid is not a material" : "layers too far apart";
    }

    @Override
    public Optional<String> whyNoEfficiency(Solution solution) {
        return solution.directivity().isEmpty() ? Optional.empty() : Optional.of("the dipole lies in a layer");
    }

    @Override
    public boolean takesMagneticDipole() {
        return false;
    }

    @Override
    public Set<WorkshopFile> workshopFiles() {
        return wires.dipole().isPresent()
                ? Set.of(WorkshopFile.DRAWING, WorkshopFile.CUT_LIST, WorkshopFile.NEC_DECK, WorkshopFile.S11)
                : Set.of(WorkshopFile.DRAWING, WorkshopFile.CUT_LIST, WorkshopFile.NEC_DECK);
    }
}
