package dbrr.plot.dispersion;

import dbrr.plot.axis.Scale;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.chart.Plot;
import dbrr.plot.chart.PlotData;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PoleWords;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Estimate;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;

/** The dominant modes' phase and attenuation constants, and the enhancement, over a sweep. */
public final class DispersionData implements ViewData {
    static final String CLOSED_FORM = "closed-form";
    static final String ZONES = "zones";

    private final Solution solution;
    private final Dispersion dispersion;
    private final List<Curve> curves = new ArrayList<>();
    private final Curve enhancement;
    private final double position;
    private final boolean otherBranches;
    private final ModeNotes notes;

    private final DispersionScales scales;
    private final Origin origin;

    /** Where the scales come from. */
    enum Origin {
        /** They fit the curves over a range that was asked for. */
        FITTED,
        /** They may be left from an earlier design in the window, so an export fits them afresh. */
        STEADIED,
        /** The user holds them, so an export keeps them. */
        HELD
    }

    DispersionData(
            Solution solution,
            Sweep sweep,
            boolean otherBranches,
            Origin origin,
            UnaryOperator<DispersionScales> fromFitted) {
        Scale.requireRising(sweep.from(), sweep.to());
        this.origin = origin;
        this.solution = solution;
        this.otherBranches = otherBranches;
        dispersion = Dispersion.resolved(solution.design(), sweep);
        scales = fromFitted.apply(DispersionScales.fitting(dispersion));
        position = DispersionScales.positionOn(sweep(), solution.design());
        enhancement = curve(DispersionRole.ENHANCEMENT, dispersion::enhancement);
        int nearest = enhancement.nearest(position);
        notes = new ModeNotes(solution, dispersion, dispersion.position(nearest) == position ? nearest : -1);
        addBranch(
                dispersion.branch(Polarisation.TE),
                DispersionRole.TE,
                DispersionRole.ALPHA_TE,
                DispersionRole.UNPHYSICAL_TE,
                DispersionRole.UNPHYSICAL_ALPHA_TE);
        addBranch(
                dispersion.branch(Polarisation.TM),
                DispersionRole.TM,
                DispersionRole.ALPHA_TM,
                DispersionRole.UNPHYSICAL_TM,
                DispersionRole.UNPHYSICAL_ALPHA_TM);
        for (Branch branch : otherBranches ? dispersion.otherBranches() : List.<Branch>of()) {
            boolean te = branch.polarisation() == Polarisation.TE;
            add(curve(te ? DispersionRole.OTHER_TE : DispersionRole.OTHER_TM, i -> drawnBeta(branch, i)));
            add(curve(te ? DispersionRole.OTHER_ALPHA_TE : DispersionRole.OTHER_ALPHA_TM, branch::alpha));
        }
    }

    public static DispersionData of(Solution solution, Sweep sweep, boolean otherBranches) {
        return new DispersionData(solution, sweep, otherBranches, Origin.FITTED, fitted -> fitted);
    }

    private void addBranch(
            Branch branch, StyleRole beta, StyleRole alpha, StyleRole unphysical, StyleRole unphysicalAlpha) {
        if (branch.isEmpty()) {
            return;
        }
        IntPredicate isUnphysical = i -> i >= 0
                && i < branch.size()
                && branch.kind(i).filter(kind -> !PoleWords.isPhysical(kind)).isPresent();
        // The dotted stretch reaches one point into the physical one, so that the two meet.
        IntPredicate isDotted = i -> isUnphysical.test(i - 1) || isUnphysical.test(i) || isUnphysical.test(i + 1);
        add(curve(beta, i -> isUnphysical.test(i) ? Double.NaN : drawnBeta(branch, i)));
        add(curve(alpha, i -> isUnphysical.test(i) ? Double.NaN : branch.alpha(i)));
        add(curve(unphysical, i -> isDotted.test(i) ? drawnBeta(branch, i) : Double.NaN));
        add(curve(unphysicalAlpha, i -> isDotted.test(i) ? branch.alpha(i) : Double.NaN));
    }

    /** As α is never negative, β changes sign where a pole crosses the real axis. No line may join the two sides. */
    private static double drawnBeta(Branch branch, int i) {
        double beta = branch.beta(i);
        return i > 0 && beta * branch.beta(i - 1) < 0 && Math.abs(beta) > branch.alpha(i) ? Double.NaN : beta;
    }

    private void add(Curve curve) {
        if (curve.values().findAny().isPresent()) {
            curves.add(curve);
        }
    }

    private Curve curve(StyleRole role, IntToDoubleFunction y) {
        return Curve.of(role, dispersion.size(), dispersion::position, y);
    }

    @Override
    public String title() {
        return DispersionView.TITLE;
    }

    @Override
    public Plot<?> newPlot() {
        return new DispersionPlot().showing(this);
    }

    @Override
    public List<NamedCurve> namedCurves() {
        return DispersionRole.named();
    }

    @Override
    public PlotData covering(AxisLimits limits) {
        if (limits.across().isFree()) {
            return origin == Origin.STEADIED ? of(solution, Sweep.around(design()), otherBranches) : this;
        }
        Scale range = limits.across(positions());
        Sweep sweep = sweep().isOverFrequency()
                ? Sweep.overFrequency(range.min(), range.max())
                : Sweep.overThickness(range.min(), range.max());
        return new DispersionData(
                solution, sweep, otherBranches, Origin.FITTED, fitted -> origin == Origin.HELD ? scales : fitted);
    }

    /** The sweep's axis. */
    Scale positions() {
        Sweep sweep = sweep();
        return sweep.isOverFrequency()
                ? Scale.frequency(sweep.from(), sweep.to())
                : Scale.linear(
                        sweep.from(),
                        sweep.to(),
                        "",
                        isByFrequency() ? "h/λ₁ at fixed h, as frequency changes" : "Thickness h/λ₁",
                        "h/λ₁");
    }

    @Override
    public Design design() {
        return solution.design();
    }

    public Sweep sweep() {
        return dispersion.sweep();
    }

    public Dispersion dispersion() {
        return dispersion;
    }

    /** Where the design is on the sweep's axis. */
    double position() {
        return position;
    }

    public List<Curve> curves() {
        return curves;
    }

    public Curve enhancement() {
        return enhancement;
    }

    /** The closed-form β = α and its position on the sweep's axis, if the sweep passes it. */
    public Optional<Point2D> closedForm() {
        return solution.estimate().flatMap(estimate -> {
            for (int i = 1; i < dispersion.size(); i++) {
                double before = dispersion.hOverLambda1(i - 1) - estimate.hOverLambda1();
                double after = dispersion.hOverLambda1(i) - estimate.hOverLambda1();
                if (before * after <= 0 && before != after) {
                    double step = dispersion.position(i) - dispersion.position(i - 1);
                    double share = before / (before - after);
                    double crossing = dispersion.position(i - 1) + step * share;
                    int nearer = share < 0.5 ? i - 1 : i;
                    return estimateAt(dispersion.frequencyHz(nearer))
                            .map(there -> new Point2D(crossing, there.alpha()));
                }
            }
            return Optional.empty();
        });
    }

    /** A dispersive material's closed form takes its values at the resonance, wherever the design is. */
    private Optional<Estimate> estimateAt(double hertz) {
        Design design = design();
        if (!design.isDispersive()) {
            return solution.estimate();
        }
        try {
            return Estimate.of(design.detunedTo(hertz));
        } catch (InvalidInputException noSuchDesign) {
            // The materials do not reach that frequency, or a table shows gain there.
            return Optional.empty();
        }
    }

    DispersionScales scales() {
        return scales;
    }

    /** What is missing from the curves, or differs between them and the figures; empty if nothing is. */
    public String note() {
        return notes.text();
    }

    /** The dominant modes that do not lie on their curves. */
    List<Pole> offCurve() {
        return notes.offCurve();
    }

    /** Tells whether the axis is h/λ₁ although only the frequency, and not the thickness, leads along the curves. */
    boolean isByFrequency() {
        return !sweep().isOverFrequency() && design().isDispersive();
    }

    @Override
    public String description() {
        StringJoiner text = new StringJoiner(" ");
        String axis = isByFrequency() ? "h/λ₁, as the frequency changes." : "thickness.";
        text.add("Phase and attenuation constants against " + (sweep().isOverFrequency() ? "frequency." : axis));
        for (Polarisation polarisation : Polarisation.values()) {
            solution.mode(polarisation)
                    .ifPresent(pole -> text.add(PoleWords.wavenumber(polarisation, pole.beta(), pole.alpha()) + "."));
        }
        return text.add(note()).toString().strip();
    }

    @Override
    public DataTable table() {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < dispersion.size(); i++) {
            List<Object> row = new ArrayList<>(List.of(dispersion.hOverLambda1(i), dispersion.frequencyHz(i)));
            for (Polarisation polarisation : List.of(Polarisation.TE, Polarisation.TM)) {
                Branch branch = dispersion.branch(polarisation);
                row.add(branch.isEmpty() ? Double.NaN : branch.beta(i));
                row.add(branch.isEmpty() ? Double.NaN : branch.alpha(i));
            }
            row.add(dispersion.enhancement(i));
            rows.add(List.copyOf(row));
        }
        return new DataTable(
                List.of("h_over_lambda1", "frequency_hz", "beta_te", "alpha_te", "beta_tm", "alpha_tm", "enhancement"),
                rows);
    }
}
