package dbrr.report.kind;

import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.material.Material;
import dbrr.text.Names;
import dbrr.text.Typeset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

record SlabDescription(Design design) implements AntennaDescription {
    @Override
    public String noun() {
        return "slab";
    }

    @Override
    public String summary() {
        return materials(Typeset.DIGITS).stream()
                .filter(DesignProperty::isOwn)
                .map(row -> row.title() + " = " + row.text())
                .collect(Collectors.joining(", "));
    }

    @Override
    public String shortName() {
        return Names.of(design.source()) + ", "
                + Typeset.number(design.hOverLambda1().orElseThrow(), 3) + " λ₁";
    }

    @Override
    public List<DesignProperty> properties() {
        return materials(DesignProperty.DIGITS);
    }

    private List<DesignProperty> materials(int digits) {
        return List.of(
                row(DesignProperty.EPS, Optional.of(design.eps()), digits),
                row(DesignProperty.MU, Optional.of(design.mu()), digits),
                row("εz", design.epsZ(), digits),
                row("μz", design.muZ(), digits));
    }

    private DesignProperty row(String symbol, Optional<Material> own, int digits) {
        return own.map(material -> DesignProperty.own(
                        symbol, DesignProperty.words(material, symbol.substring(0, 1), design.frequencyHz(), digits)))
                .orElse(DesignProperty.implied(symbol, "as in the plane"));
    }

    @Override
    public List<String> searchedProperties() {
        return List.of(DesignProperty.EPS, DesignProperty.MU);
    }

    @Override
    public Map<String, Object> columns() {
        return DesignProperty.materialColumns(design);
    }

    @Override
    public AntennaSection section() {
        return new AntennaSection(
                List.of(AntennaSection.Slice.of(
                        0, design.thicknessMetres(), design.media().get(0), design.frequencyHz())),
                List.of());
    }

    @Override
    public String verdictSubject(Solution solution) {
        if (design.epsR().getReal() <= 0 || design.muR().getReal() <= 0) {
            return "a slab off the map";
        }
        return solution.lobe().isPresent() ? "a slab inside the DBRR" : "a slab outside the DBRR";
    }

    @Override
    public String whyNotOnMap() {
        return "This design has no place on the map, which holds only positive εᵣ and μᵣ.";
    }

    @Override
    public String whyNotOnMapBriefly() {
        return "εᵣ or μᵣ ≤ 0";
    }

    @Override
    public Optional<String> whyNoEfficiency(Solution solution) {
        if (!design.isLossless()) {
            return Optional.of("the slab is lossy");
        } else if (!design.isIsotropic()) {
            return Optional.of("the slab is uniaxial");
        }
        return design.epsR().getReal() <= 0 || design.muR().getReal() <= 0
                ? Optional.of("εᵣ or μᵣ is not positive")
                : Optional.empty();
    }

    @Override
    public boolean isUniform() {
        return true;
    }
}
