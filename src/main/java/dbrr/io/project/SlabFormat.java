package dbrr.io.project;

import dbrr.io.Json;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.material.Material;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A slab in files and options. */
final class SlabFormat extends AntennaFormat {
    @Override
    String key() {
        return "";
    }

    @Override
    int version(Design design) {
        return 1;
    }

    @Override
    Json write(Design design, MaterialJson materials) {
        boolean relative = design.holdsHOverLambda1();
        return new Json()
                .with("eps", materials.write(design.eps()))
                .with("mu", materials.write(design.mu()))
                .withAny("epsZ", design.epsZ().map(materials::write))
                .withAny("muZ", design.muZ().map(materials::write))
                .with("frequencyHz", design.frequencyHz())
                .with(
                        relative ? "hOverLambda1" : "thicknessM",
                        relative ? design.hOverLambda1().orElseThrow() : design.thicknessMetres())
                .with("source", Names.of(design.source()));
    }

    @Override
    Design.Builder read(JsonValue json, MaterialJson materials) {
        json.allowOnly(
                "eps",
                "mu",
                "epsZ",
                "muZ",
                "frequencyHz",
                "hOverLambda1",
                "thicknessM",
                "source",
                "sourceHeight",
                "diameterM",
                "wires",
                "stack");
        if (json.has("hOverLambda1") == json.has("thicknessM")) {
            throw json.fault("must have one of \"hOverLambda1\" and \"thicknessM\".");
        }
        Design.Builder builder = Design.builder()
                .eps(materials.read(json.get("eps")))
                .mu(materials.read(json.get("mu")))
                .epsZ(json.has("epsZ") ? materials.read(json.get("epsZ")) : null)
                .muZ(json.has("muZ") ? materials.read(json.get("muZ")) : null)
                .source(DesignFile.readSource(json.get("source")));
        return json.has("hOverLambda1")
                ? json.get("hOverLambda1").number(text -> builder.hOverLambda1(Numbers.real(text)))
                : json.get("thicknessM").number(text -> builder.thicknessMetres(Numbers.lengthMetres(text, Unit.M)));
    }

    @Override
    void addTo(Json json, Design design) {
        json.with("epsZ", design.epsZ().orElse(design.eps()).valueAt(design.frequencyHz()))
                .with("muZ", design.muZ().orElse(design.mu()).valueAt(design.frequencyHz()));
    }

    @Override
    List<String> antennaOptions(Design design, Function<Material, String> materials) {
        List<String> options =
                new ArrayList<>(List.of("--eps", materials.apply(design.eps()), "--mu", materials.apply(design.mu())));
        design.epsZ().ifPresent(z -> options.addAll(List.of("--eps-z", materials.apply(z))));
        design.muZ().ifPresent(z -> options.addAll(List.of("--mu-z", materials.apply(z))));
        options.addAll(frequencyOption(design));
        options.addAll(
                design.holdsHOverLambda1()
                        ? List.of(
                                "--h-over-lambda1",
                                Numbers.text(design.hOverLambda1().orElseThrow()))
                        : List.of(
                                "--thickness",
                                Numbers.lengthText(design.thicknessMetres()).replace(" ", "")));
        options.addAll(List.of("--source", Names.of(design.source())));
        if (design.source() == Source.ELECTRIC && design.sourceHeight() != 0.5) {
            options.addAll(List.of("--source-height", Numbers.text(design.sourceHeight())));
        }
        return options;
    }
}
