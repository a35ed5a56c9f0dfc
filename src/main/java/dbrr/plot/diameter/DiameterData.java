package dbrr.plot.diameter;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.chart.Plot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.ViewData;
import dbrr.report.SizeWords;
import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.FarField;
import dbrr.solver.radiation.Target;
import dbrr.solver.work.Budget;
import dbrr.text.Typeset;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The estimated directivity of a design against its diameter. Sizes are in wavelengths and levels in dBi. */
public record DiameterData(Solution solution, DiameterCurve curve, Optional<Target> target) implements ViewData {
    /** By this many times its needed diameter, an antenna is as good as infinite. */
    private static final double PAST_NEEDED = 4;

    /** In wavelengths: the ripple from the rim shows by here, even with no leaky wave. */
    private static final double MIN_END = 10;

    /** The upper end of the axis is this many times the lower one. */
    private static final double SPAN = 50;

    /** The curve over a range that holds its rise, its plateau and the design's own diameter. */
    public static DiameterData of(Solution solution, boolean isDraft) {
        Design design = solution.design();
        double metres = Math.max(solution.neededDiameterMetres().orElse(0), solution.minTrustedDiameterMetres());
        double end = Math.min(
                Design.MAX_DIAMETER_OVER_LAMBDA0,
                Scale.roundUp(Math.max(MIN_END, PAST_NEEDED * metres / design.wavelengthMetres())));
        double start = end / SPAN;
        double own = design.diameterMetres().orElse(Double.NaN) / design.wavelengthMetres();
        // A diameter that was dragged to an end may round to just past it.
        if (own < 0.99 * start) {
            start = Math.max(Design.MIN_DIAMETER_OVER_LAMBDA0, Scale.step(own) / 5);
        } else if (own > 1.01 * end) {
            end = Math.min(Design.MAX_DIAMETER_OVER_LAMBDA0, Scale.roundUp(1.2 * own));
        }
        Scale axis =
                Scale.log(start, end, "λ₀ = " + Typeset.length(design.wavelengthMetres()), "Diameter d/λ₀", "d/λ₀");
        return new DiameterData(solution, DiameterCurve.of(design, axis, isDraft), Optional.empty());
    }

    DiameterData with(Optional<Target> asked) {
        return new DiameterData(solution, curve, asked);
    }

    /** The same axis for another design, and the same curve if only the diameter differs. */
    DiameterData movedTo(Solution other) {
        Design design = other.design();
        return new DiameterData(
                other, curve.isOf(design, axis()) ? curve : DiameterCurve.of(design, axis(), true), target);
    }

    /** Keeps the full curve that is on screen, so that a draft of the same one does not flash in its place. */
    DiameterData after(DiameterData shown) {
        return curve.isDraft() && shown.curve.isOf(design(), axis())
                ? new DiameterData(solution, shown.curve, target)
                : this;
    }

    @Override
    public DiameterData covering(AxisLimits limits) {
        Scale wanted = limits.across(axis());
        return wanted.equals(axis())
                ? this
                : new DiameterData(solution, DiameterCurve.of(design(), wanted, false), target);
    }

    @Override
    public String title() {
        return DiameterView.TITLE;
    }

    @Override
    public Design design() {
        return solution.design();
    }

    @Override
    public List<NamedCurve> namedCurves() {
        return List.of(
                NamedCurve.of("area-limit", "4π·area/λ₀²", DiameterRole.AREA_LIMIT),
                NamedCurve.of("needed", "Needed diameter", DiameterRole.NEEDED));
    }

    @Override
    public Set<StyleRole> roles(ChartLook.Part part) {
        return switch (part) {
            case DESIGN -> Set.of(ChartRole.POINT);
            case TARGET -> Set.of(DiameterRole.TARGET);
            case INFINITE -> Set.of(DiameterRole.INFINITE);
            default -> Set.of();
        };
    }

    @Override
    public Plot<?> newPlot() {
        return new DiameterPlot().showing(this);
    }

    Scale axis() {
        return curve.axis();
    }

    Curve disc() {
        return curve.dbi();
    }

    /** 4π·area/λ0², the directivity of a large disc that is lit uniformly. */
    static double limitDbi(double size) {
        return 20 * Math.log10(Math.PI * size);
    }

    /** NaN if there is none, or if broadside is a null. */
    double infiniteDbi() {
        return dbi(solution.directivity());
    }

    /** NaN with no diameter. */
    double ownSize() {
        return size(design().diameterMetres());
    }

    double ownDbi() {
        return dbi(solution.discFarField().map(FarField::directivity).orElse(OptionalDouble.empty()));
    }

    /** NaN with no leaky mode. */
    double neededSize() {
        return size(solution.neededDiameterMetres());
    }

    double minTrustedSize() {
        return solution.minTrustedDiameterMetres() / design().wavelengthMetres();
    }

    private double size(OptionalDouble metres) {
        return metres.orElse(Double.NaN) / design().wavelengthMetres();
    }

    private static double dbi(OptionalDouble directivity) {
        return directivity.orElse(0) > 0 ? 10 * Math.log10(directivity.getAsDouble()) : Double.NaN;
    }

    String words(double size) {
        return SizeWords.length(size * design().wavelengthMetres(), design());
    }

    boolean hasGaps() {
        return disc().values().count() < disc().size();
    }

    String note() {
        if (hasGaps()) {
            String reason = curve.isPartlyWithheld() ? Budget.REASON : "the field is too rough to integrate";
            return "Where the curve is missing, " + reason + ".";
        }
        if (neededSize() > Design.MAX_DIAMETER_OVER_LAMBDA0) {
            return "The needed " + Typeset.number(neededSize()) + " λ₀ is past the "
                    + Typeset.number(Design.MAX_DIAMETER_OVER_LAMBDA0) + " λ₀ that can be solved.";
        }
        if (solution.hasStrongSurfaceWaves()) {
            return "Not to be trusted: surface waves reach the rim.";
        }
        double trusted = SizeWords.rounded(solution.minTrustedDiameterMetres(), RoundingMode.UP);
        return neededSize() < minTrustedSize()
                ? "The needed diameter is too small to trust: take " + Typeset.length(trusted) + " or more."
                : "";
    }

    @Override
    public String description() {
        return "Estimated directivity against diameter, not to be trusted below " + words(minTrustedSize()) + "."
                + (Double.isNaN(neededSize()) ? "" : " The needed diameter is " + words(neededSize()) + ".")
                + (Double.isNaN(ownDbi())
                        ? ""
                        : " At " + words(ownSize()) + " it is " + Typeset.level(ownDbi(), "dBi") + ".")
                + target.map(asked -> " Target: " + TargetVerdict.describe(asked) + ".")
                        .orElse("");
    }

    @Override
    public DataTable table() {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < disc().size(); i++) {
            double size = disc().x(i);
            rows.add(List.of(size * design().wavelengthMetres(), size, disc().y(i), limitDbi(size), infiniteDbi()));
        }
        return new DataTable(
                List.of(
                        "diameter_m",
                        "diameter_over_lambda0",
                        "directivity_dbi",
                        "area_limit_dbi",
                        "infinite_directivity_dbi"),
                rows);
    }
}
