package dbrr.cli.options;

import dbrr.cli.options.SearchOptions.Kind;
import dbrr.io.table.column.Parameter;
import dbrr.report.compare.UsualStock;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Metal;
import dbrr.text.Names;
import dbrr.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code design} has to build wires, covers and printed boards with. */
public final class StockOptions {
    @Option(
            names = "--wire-radius",
            paramLabel = "LENGTH",
            description = "The radius of the stock wire, such as 0.25mm.")
    @Nullable
    String wireRadius;

    @Option(
            names = "--conductivity",
            paramLabel = "S",
            description =
                    "The wire's conductivity in S/m, or a metal such as copper (default perfect, or copper with --material all).")
    @Nullable
    String conductivity;

    @Option(names = "--cover-eps", paramLabel = "X", description = "The covers' εr, such as 9.8-0.002j.")
    @Nullable
    String coverEps;

    @Option(names = "--board-eps", paramLabel = "X", description = "The board's εr, such as 3.55-0.01j.")
    @Nullable
    String boardEps;

    @Option(names = "--board-thickness", paramLabel = "LENGTH", description = "The board's thickness, such as 0.305mm.")
    @Nullable
    String boardThickness;

    @Option(
            names = "--min-feature",
            paramLabel = "LENGTH",
            description = "The least gap or strip that can be etched (default 0.15mm).")
    @Nullable
    String minFeature;

    @Option(
            names = "--round",
            paramLabel = "LENGTH",
            description =
                    "Make the lengths whole multiples of this, or with none leave them exact. By default they are as"
                            + " round as each design allows.")
    @Nullable
    String round;

    void requireSuits(Kind kind) {
        requireOnlyWith(Kind.WIRES, kind, "--wire-radius", wireRadius);
        requireOnlyWith(Kind.WIRES, kind, "--conductivity", conductivity);
        requireOnlyWith(Kind.COVER, kind, "--cover-eps", coverEps);
        requireOnlyWith(Kind.PRINTED, kind, "--board-eps", boardEps);
        requireOnlyWith(Kind.PRINTED, kind, "--board-thickness", boardThickness);
        requireOnlyWith(Kind.PRINTED, kind, "--min-feature", minFeature);
        if (round != null && (kind == Kind.IDEAL || kind == Kind.DRUDE || kind == Kind.OWN)) {
            throw new InvalidInputException("--round needs --material wires, cover, printed or all.");
        }
    }

    private static void requireOnlyWith(Kind needed, Kind kind, String option, @Nullable String text) {
        if (text != null && kind != needed && kind != Kind.ALL) {
            throw new InvalidInputException(option + " needs --material " + Names.of(needed) + ".");
        }
    }

    TargetSearch search(Kind kind, double hertz, TypedMaterials materials) {
        TargetSearch exact = switch (kind) {
            case WIRES -> wires(kind, hertz);
            case COVER -> covers(kind, hertz, materials);
            case PRINTED -> printed(kind, hertz, materials);
            default -> wires(kind, hertz).or(covers(kind, hertz, materials)).or(printed(kind, hertz, materials));
        };
        if (round == null) {
            return exact.rounded();
        }
        return round.strip().equalsIgnoreCase("none")
                ? exact
                : Arguments.value("--round", round, text -> exact.roundedTo(Numbers.lengthMetres(text)));
    }

    private TargetSearch wires(Kind kind, double hertz) {
        return TargetSearch.wires(
                Arguments.optional("--wire-radius", wireRadius, Numbers::lengthMetres)
                        .orElseGet(() ->
                                usual(kind, "--wire-radius, such as 0.25mm", WireEquivalent.stockRadiusMetres(hertz))),
                Arguments.optional("--conductivity", conductivity, Metal::parseConductivity)
                        .orElse((kind == Kind.ALL ? Metal.COPPER : Metal.PERFECT).conductivity()));
    }

    private TargetSearch covers(Kind kind, double hertz, TypedMaterials materials) {
        return TargetSearch.covers(
                Arguments.optional("--cover-eps", coverEps, text -> materials.read(text, Parameter.EPS, hertz))
                        .orElseGet(() -> usual(kind, "--cover-eps, such as 9.8", UsualStock.COVER.eps())));
    }

    private TargetSearch printed(Kind kind, double hertz, TypedMaterials materials) {
        return TargetSearch.printed(
                Arguments.optional("--board-eps", boardEps, text -> materials.read(text, Parameter.EPS, hertz))
                        .orElseGet(() -> usual(kind, "--board-eps, such as 3.55", UsualStock.BOARD.eps())),
                Arguments.optional("--board-thickness", boardThickness, Numbers::lengthMetres)
                        .orElseGet(
                                () -> usual(kind, "--board-thickness, such as 0.305mm", UsualStock.boardMetres(hertz))),
                Arguments.optional("--min-feature", minFeature, Numbers::lengthMetres)
                        .orElse(UsualStock.MIN_FEATURE_METRES));
    }

    /** A search for one kind needs to be told its material. Only one for all kinds takes usual ones. */
    private static <T> T usual(Kind kind, String needed, T value) {
        if (kind != Kind.ALL) {
            throw new InvalidInputException("--material " + Names.of(kind) + " needs " + needed + ".");
        }
        return value;
    }
}
