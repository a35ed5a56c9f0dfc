package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.text.DipoleText;
import dbrr.text.WiresText;
import dbrr.text.stack.StackText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/** One case of the reference data, which a separate implementation computed in 50-digit arithmetic. */
record ReferenceCase(String name, Map<String, String> options, JsonNode expect) {
    static List<ReferenceCase> suite(String name) {
        try (InputStream in = ReferenceCase.class.getResourceAsStream("reference/" + name + ".json")) {
            List<ReferenceCase> cases = new ArrayList<>();
            for (JsonNode node : new ObjectMapper().readTree(in)) {
                cases.add(new ReferenceCase(
                        node.get("name").asText(),
                        pairs("--([\\w-]+)=('[^']*'|\\S+)", node.get("args").asText()),
                        node.get("expect")));
            }
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> pairs(String pattern, String text) {
        Map<String, String> pairs = new HashMap<>();
        Pattern.compile(pattern).matcher(text).results().forEach(match -> pairs.put(match.group(1), match.group(2)));
        return pairs;
    }

    /** Fails on an expected value that the test would otherwise pass over. */
    static void requireKnownKeys(JsonNode node, String... known) {
        assertThat(node.fieldNames()).toIterable().isSubsetOf(known);
    }

    double number(String option) {
        return quantity(options.get(option));
    }

    Design design() {
        Design.Builder builder = Design.builder();
        options.forEach((option, value) -> {
            switch (option) {
                case "eps" -> builder.eps(material(value));
                case "mu" -> builder.mu(material(value));
                case "eps-z" -> builder.epsZ(material(value));
                case "mu-z" -> builder.muZ(material(value));
                case "aperture" -> builder.diameterMetres(quantity(value));
                case "wires" -> builder.wires(WiresText.parse(value, Optional.empty()));
                case "stack" -> builder.antenna(stack(value.replace("'", "")));
                case "freq" -> builder.frequencyHz(quantity(value));
                case "thickness" -> builder.thicknessMetres(quantity(value));
                case "h-over-lambda1" -> builder.hOverLambda1(quantity(value));
                case "source" -> builder.source(Source.valueOf(value.toUpperCase(Locale.ROOT)));
                case "source-height" -> builder.sourceHeight(quantity(value));
                case "dipole", "from", "to", "step", "points", "radius", "x", "y", "z" -> {}
                default -> throw new IllegalArgumentException(name + " has the unknown option --" + option);
            }
        });
        Design design = builder.build();
        return options.containsKey("dipole")
                ? design.withWires(DipoleText.applied(options.get("dipole"), design.wires(), Optional.empty()))
                : design;
    }

    static Stack stack(String text) {
        return StackText.parse(text, (setting, material) -> material(material));
    }

    private static double quantity(String text) {
        return Double.parseDouble(text.replace("GHz", "e9")
                .replace("MHz", "e6")
                .replace("mm", "e-3")
                .replace("m", ""));
    }

    private static Material material(String text) {
        Map<String, String> model = pairs("(\\w+)=([^,]+)", text);
        assertThat(model.keySet()).isSubsetOf("fp", "f0", "fc");
        double collision = quantity(model.getOrDefault("fc", "0"));
        if (text.startsWith("drude")) {
            return DrudeMaterial.of(quantity(model.get("fp"))).withCollisionHz(collision);
        }
        if (text.startsWith("lorentz")) {
            return LorentzMaterial.of(quantity(model.get("f0")), quantity(model.get("fp")))
                    .withCollisionHz(collision);
        }
        Matcher lossy = Pattern.compile("(.*\\d)(-.*)j").matcher(text);
        return lossy.matches()
                ? Material.constant(new Complex(quantity(lossy.group(1)), quantity(lossy.group(2))))
                : Material.constant(quantity(text));
    }

    @Override
    public String toString() {
        return name;
    }
}
