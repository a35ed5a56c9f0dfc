package dbrr.cli.options;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Messages;
import dbrr.text.Names;
import dbrr.text.Numbers;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The kind of design that {@code design} looks for. */
public final class SearchOptions {
    enum Kind {
        IDEAL,
        DRUDE,
        WIRES,
        COVER,
        PRINTED,
        ALL,
        OWN
    }

    /** A search, and the frequency that it starts from. */
    public record Plan(TargetSearch search, double frequencyHz) {}

    @Option(
            names = "--material",
            paramLabel = "KIND",
            description = {
                "ideal: lossless constants, in theory (the default)",
                "drude: a Drude model for each value below 1, in theory",
                "wires: layers of wires, from one up",
                "cover: one to three dielectric covers over air",
                "printed: patches or a mesh on a board over air",
                "all: wires, covers and printed boards side by side",
                "own: find the frequency and thickness for your --eps and --mu; a model or a table implies this"
            })
    @Nullable
    String material;

    @Option(
            names = "--eps",
            paramLabel = "X",
            description = "Fix εr at this value, or give your own model or table:FILE.")
    @Nullable
    String eps;

    @Option(names = "--mu", paramLabel = "X", description = "The same for μr.")
    @Nullable
    String mu;

    @Option(names = "--eps-z", paramLabel = "X", description = "Your own εz.")
    @Nullable
    String epsZ;

    @Option(names = "--mu-z", paramLabel = "X", description = "Your own μz.")
    @Nullable
    String muZ;

    @Option(
            names = "--loss",
            paramLabel = "FREQUENCY",
            description = "The Drude models' collision frequency fc, such as 20MHz (default none).")
    @Nullable
    String loss;

    public Plan plan(Optional<Double> frequencyHz, StockOptions stock, TypedMaterials materials) {
        Kind kind = kind();
        requireOnlyWith(Kind.DRUDE, "--loss", loss);
        requireOnlyWith(Kind.OWN, "--eps-z", epsZ);
        requireOnlyWith(Kind.OWN, "--mu-z", muZ);
        stock.requireSuits(kind);
        if (kind == Kind.OWN) {
            Design design = ownDesign(frequencyHz, materials);
            return new Plan(TargetSearch.inMaterialsOf(design), frequencyHz.orElse(design.frequencyHz()));
        }
        if (!isTheory() && (eps != null || mu != null)) {
            throw new InvalidInputException(
                    kind == Kind.WIRES
                            ? "Wires take the place of the materials: leave out --eps and --mu."
                            : "--eps and --mu are for a slab. Give --cover-eps or --board-eps instead.");
        }
        double hertz = frequencyHz.orElseThrow(() -> new InvalidInputException("Give --freq, such as --freq 20GHz."));
        return new Plan(isTheory() ? onMap(kind) : stock.search(kind, hertz, materials), hertz);
    }

    /** Tells whether the search chooses among values of εr and μr that no material need have. */
    public boolean isTheory() {
        return kind() == Kind.IDEAL || kind() == Kind.DRUDE;
    }

    private Kind kind() {
        if (material != null) {
            return Arguments.value("--material", material, text -> Names.parse(text, Kind.values()));
        }
        return isModel(eps) || isModel(mu) ? Kind.OWN : Kind.IDEAL;
    }

    private static boolean isModel(@Nullable String text) {
        return text != null && text.contains(":");
    }

    private void requireOnlyWith(Kind needed, String option, @Nullable String text) {
        if (text != null && kind() != needed) {
            throw new InvalidInputException(option + " needs --material " + Names.of(needed) + ".");
        }
    }

    private TargetSearch onMap(Kind kind) {
        Arguments.requireAtMostOne("--eps", eps, "--mu", mu);
        TargetSearch free = kind == Kind.IDEAL
                ? TargetSearch.ideal()
                : Arguments.value(
                        "--loss",
                        loss == null ? "0" : loss,
                        text -> TargetSearch.drude(Numbers.frequencyOrZeroHz(text)));
        if (eps != null) {
            return Arguments.value("--eps", eps, text -> free.withEps(lossless(text)));
        }
        return mu == null ? free : Arguments.value("--mu", mu, text -> free.withMu(lossless(text)));
    }

    private static double lossless(String text) {
        if (isModel(text)) {
            throw new InvalidInputException(Messages.quote(text) + " is a material of your own: use --material own.");
        }
        Complex value = Numbers.complex(text);
        if (value.getImaginary() != 0) {
            throw new InvalidInputException(Messages.quote(text) + " is complex, but a fixed value is lossless. Give"
                    + " its real part, with --material drude --loss FREQUENCY for loss.");
        }
        return value.getReal();
    }

    private Design ownDesign(Optional<Double> frequencyHz, TypedMaterials materials) {
        if (eps == null && mu == null) {
            throw new InvalidInputException("--material own needs --eps or --mu, such as --eps table:sample.csv.");
        }
        return OwnMaterial.design(materials.readSlab(eps, mu, epsZ, muZ, OptionalDouble.empty()), frequencyHz);
    }
}
