package dbrr.io.project;

import dbrr.io.Json;
import dbrr.solver.Design;
import dbrr.solver.Dipole;
import dbrr.solver.Wires;
import dbrr.solver.material.Material;
import dbrr.text.DipoleText;
import dbrr.text.Metal;
import dbrr.text.Numbers;
import dbrr.text.WiresText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** Layers of wires in files and options. A design file leaves out a value that follows its default. */
final class WireFormat extends AntennaFormat {
    @Override
    String key() {
        return "wires";
    }

    @Override
    int version(Design design) {
        return dipole(design).isPresent() ? 3 : 2;
    }

    private static Optional<Dipole> dipole(Design design) {
        return design.wires().flatMap(Wires::dipole);
    }

    @Override
    Json write(Design design, MaterialJson materials) {
        return new Json().with(key(), write(design.wires().orElseThrow())).with("frequencyHz", design.frequencyHz());
    }

    private static Json write(Wires wires) {
        return new Json()
                .with("periodM", wires.periodMetres())
                .with("radiusM", wires.radiusMetres())
                .with("layers", wires.layers())
                .withAny(
                        "spacingM",
                        Optional.of(wires).filter(Wires::hasOwnSpacing).map(Wires::spacingMetres))
                .withAny("firstM", Optional.of(wires).filter(Wires::hasOwnFirst).map(Wires::firstMetres))
                .withAny("conductivity", Optional.of(wires.conductivity()).filter(Double::isFinite))
                .withAny("dipole", wires.dipole().map(WireFormat::write));
    }

    private static Json write(Dipole dipole) {
        return new Json()
                .with("lengthM", dipole.lengthMetres())
                .with("radiusM", dipole.radiusMetres())
                .with("impedanceOhm", dipole.lineOhms());
    }

    private static Dipole readDipole(JsonValue json, double wireRadius) {
        json.allowOnly("lengthM", "radiusM", "impedanceOhm");
        double length = json.get("lengthM").metres();
        double radius = json.find("radiusM").map(JsonValue::metres).orElse(wireRadius);
        double ohms = json.find("impedanceOhm")
                .map(value -> value.number(Numbers::ohms))
                .orElse(Dipole.DEFAULT_LINE_OHMS);
        return json.explain(() -> Dipole.of(length, radius).withLineOhms(ohms));
    }

    @Override
    Design.Builder read(JsonValue json, MaterialJson materials) {
        json.allowOnly("wires", "frequencyHz", "source", "sourceHeight", "diameterM");
        Design.Builder builder = Design.builder().wires(read(json.get("wires")));
        json.find("source").map(DesignFile::readSource).ifPresent(builder::source);
        return builder;
    }

    private static Wires read(JsonValue json) {
        json.allowOnly("periodM", "radiusM", "layers", "spacingM", "firstM", "conductivity", "dipole");
        double period = json.get("periodM").metres();
        double radius = json.get("radiusM").metres();
        int layers = json.get("layers").number(WiresText::layers);
        Optional<Double> first = json.find("firstM").map(JsonValue::metres);
        Optional<Double> spacing = json.find("spacingM").map(JsonValue::metres);
        Optional<Double> conductivity =
                json.findUnlessNull("conductivity").map(value -> value.number(Metal::parseConductivity));
        Optional<Dipole> dipole = json.findUnlessNull("dipole").map(value -> readDipole(value, radius));
        return json.explain(() -> {
            Wires wires = Wires.of(period, radius, layers);
            wires = first.map(wires::withFirstMetres).orElse(wires);
            wires = spacing.map(wires::withSpacingMetres).orElse(wires);
            wires = dipole.map(wires::withDipole).orElse(wires);
            return conductivity.map(wires::withConductivity).orElse(wires);
        });
    }

    @Override
    void addTo(Json json, Design design) {
        json.with("epsZ", Complex.ONE)
                .with("muZ", Complex.ONE)
                .with(key(), resolved(design.wires().orElseThrow()));
    }

    private static Json resolved(Wires wires) {
        return new Json()
                .with("periodM", wires.periodMetres())
                .with("radiusM", wires.radiusMetres())
                .with("layers", wires.layers())
                .with("spacingM", wires.spacingMetres())
                .with("firstM", wires.firstMetres())
                .with("conductivity", Optional.of(wires.conductivity()).filter(Double::isFinite))
                .withAny("dipole", wires.dipole().map(WireFormat::write));
    }

    @Override
    List<String> antennaOptions(Design design, Function<Material, String> materials) {
        List<String> options =
                new ArrayList<>(List.of("--wires", WiresText.text(design.wires().orElseThrow())));
        dipole(design).ifPresent(dipole -> options.addAll(List.of("--dipole", DipoleText.text(dipole))));
        options.addAll(frequencyOption(design));
        if (!design.hasDefaultSourceHeight()) {
            options.addAll(List.of("--source-height", Numbers.text(design.sourceHeight())));
        }
        return options;
    }
}
