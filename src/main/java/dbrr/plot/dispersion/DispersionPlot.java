package dbrr.plot.dispersion;

import dbrr.plot.axis.Area;
import dbrr.plot.axis.Scale;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.Legend;
import dbrr.plot.chart.SweepPlot;
import dbrr.plot.curve.Curve;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.Marker;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PoleWords;
import dbrr.solver.Polarisation;
import dbrr.solver.mode.Branch;
import dbrr.solver.mode.Dispersion;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import dbrr.text.Typeset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** β and α of the dominant TE and TM modes, and the enhancement, with a cursor at the design. */
public final class DispersionPlot extends SweepPlot<DispersionData> {
    private DoubleConsumer onThicknessPicked = ratio -> {};
    private DoubleConsumer onFrequencyPicked = hz -> {};

    /** Only where the frequency leads along an axis of h/λ₁. */
    private @Nullable FrequencyRuler ruler;

    private double hertzPerPixel;

    public DispersionPlot() {
        super(DispersionView.TITLE);
    }

    /** Sets what receives the cursor's frequency in hertz, when the plot is against frequency or a material is dispersive. */
    public void setOnFrequencyPicked(DoubleConsumer action) {
        onFrequencyPicked = action;
    }

    /** Sets what receives the cursor's h/λ₁, when the plot is against thickness. */
    public void setOnThicknessPicked(DoubleConsumer action) {
        onThicknessPicked = action;
    }

    /** What a pixel is worth at the frequency that was picked last. */
    double hertzPerPixel() {
        return hertzPerPixel;
    }

    @Override
    protected void report(double position, Scale axis) {
        if (axis.kind() == Scale.Kind.FREQUENCY) {
            hertzPerPixel = perPixel();
            onFrequencyPicked.accept(position);
        } else if (ruler != null) {
            if (ruler.hasRange()) {
                hertzPerPixel = perPixel() * ruler.slopeAt(position);
                onFrequencyPicked.accept(ruler.pickAt(position, hertzPerPixel));
            }
        } else {
            onThicknessPicked.accept(position);
        }
    }

    @Override
    protected void draw(DispersionData data, @Nullable DispersionData before) {
        Scale across = data.positions();
        FrequencyRuler frequencies = data.isByFrequency() ? new FrequencyRuler(data.dispersion()) : null;
        ruler = frequencies;
        List<Curve> modes = chart.shown(data.curves());
        List<Curve> enhancement = chart.shown(List.of(data.enhancement()));
        ChartSpec spec;
        if (modes.isEmpty()) {
            ChartLook.requireSome(enhancement);
            spec = new ChartSpec(across, data.scales().enhancement());
            spec.curves = enhancement;
        } else {
            spec = new ChartSpec(across, data.scales().wavenumbers());
            spec.right =
                    enhancement.isEmpty() ? ChartSpec.NO_SCALE : data.scales().enhancement();
            spec.curves = Arrays.stream(DispersionRole.values())
                    .flatMap(role -> modes.stream().filter(curve -> curve.role() == role))
                    .toList();
            spec.rightCurves = enhancement;
        }
        if (chart.look().showsCurve(DispersionData.ZONES)) {
            spec.zones = BeamZones.of(data.dispersion());
        }
        spec.note = data.note();
        key(spec, "β TM", DispersionRole.TM);
        key(spec, "α TM", DispersionRole.ALPHA_TM);
        key(spec, "β TE", DispersionRole.TE);
        key(spec, "α TE", DispersionRole.ALPHA_TE);
        spec.legend.add(Legend.Entry.line("Eₚ", DispersionRole.ENHANCEMENT));
        Optional<Point2D> closedForm = data.closedForm()
                .filter(point -> !modes.isEmpty()
                        && chart.look().showsCurve(DispersionData.CLOSED_FORM)
                        && point.getY() <= spec.up.max());
        closedForm.ifPresent(
                point -> spec.legend.add(Legend.Entry.marker("closed form", ChartRole.POINT, Marker.DIAMOND)));
        List<Pole> others = modes.isEmpty() || !chart.look().shows(ChartLook.Part.DESIGN) ? List.of() : data.offCurve();
        if (!others.isEmpty()) {
            spec.legend.add(Legend.Entry.marker("dominant pole", ChartRole.POINT, Marker.CIRCLE));
        }
        spec.overCurves = (painter, area) -> {
            closedForm.ifPresent(
                    point -> painter.marker(Marker.DIAMOND, ChartRole.POINT, area.pixel(point.getX(), point.getY())));
            for (Pole pole : others) {
                painter.marker(Marker.CIRCLE, ChartRole.POINT, area.x(data.position()), area.y(pole.beta()));
                painter.marker(Marker.CIRCLE, ChartRole.POINT, area.x(data.position()), area.y(pole.alpha()));
            }
            if (frequencies != null && frequencies.hasRange()) {
                frequencies.paint(painter, area, area.x(data.position()));
            }
        };
        key(
                spec,
                "not physical",
                DispersionRole.UNPHYSICAL_TM,
                DispersionRole.UNPHYSICAL_TE,
                DispersionRole.UNPHYSICAL_ALPHA_TM,
                DispersionRole.UNPHYSICAL_ALPHA_TE);
        key(
                spec,
                "other branches",
                DispersionRole.OTHER_TM,
                DispersionRole.OTHER_TE,
                DispersionRole.OTHER_ALPHA_TM,
                DispersionRole.OTHER_ALPHA_TE);
        showWithCursor(spec, data.position(), "design");
    }

    /** Adds a key in the first of the roles that the figure uses, if it uses any. */
    private static void key(ChartSpec spec, String text, StyleRole... styles) {
        Arrays.stream(styles)
                .filter(role -> spec.curves.stream().anyMatch(curve -> curve.role() == role))
                .findFirst()
                .ifPresent(role -> spec.legend.add(Legend.Entry.line(text, role)));
    }

    @Override
    protected String describe(DispersionData data, Area area, Point2D pixel) {
        Dispersion dispersion = data.dispersion();
        int i = data.enhancement().nearest(area.valueAtX(pixel.getX()));
        int digits = Math.max(4, area.across().digitsAt(dispersion.position(i)) - 1);
        StringJoiner lines = new StringJoiner("\n");
        String frequency = "f = " + Typeset.frequency(dispersion.frequencyHz(i), digits);
        lines.add(
                Double.isNaN(dispersion.hOverLambda1(i))
                        ? frequency
                        : "h/λ₁ = " + Typeset.number(dispersion.hOverLambda1(i), digits) + ", " + frequency);
        for (Polarisation polarisation : List.of(Polarisation.TM, Polarisation.TE)) {
            Branch branch = dispersion.branch(polarisation);
            if (!branch.isEmpty()) {
                branch.kind(i)
                        .ifPresent(kind -> lines.add(PoleWords.wavenumber(polarisation, branch.beta(i), branch.alpha(i))
                                + (kind == PoleKind.LEAKY ? "" : " (" + PoleWords.name(kind) + ")")));
            }
        }
        return lines.add("Eₚ = " + Typeset.number(dispersion.enhancement(i))).toString();
    }
}
