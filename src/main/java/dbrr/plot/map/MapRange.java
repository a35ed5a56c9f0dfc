package dbrr.plot.map;

import dbrr.plot.axis.Scale;
import dbrr.plot.axis.Viewport;
import dbrr.solver.input.InvalidInputException;

/** The part of the map that is in view. */
public record MapRange(double epsMin, double epsMax, double muMin, double muMax) {
    public static final MapRange WHOLE = new MapRange(1e-6, 1e6, 1e-6, 1e6);

    public MapRange {
        if (!(0 < epsMin && epsMin < epsMax && 0 < muMin && muMin < muMax && Double.isFinite(epsMax * muMax))) {
            throw new InvalidInputException("A range of the map must rise between positive values, not εr from "
                    + epsMin + " to " + epsMax + " and μr from " + muMin + " to " + muMax + ".");
        }
    }

    public static MapRange of(Viewport view) {
        Scale eps = WHOLE.epsScale();
        Scale mu = WHOLE.muScale();
        return view.equals(Viewport.WHOLE)
                ? WHOLE
                : new MapRange(
                        eps.clamp(eps.valueAt(view.x())),
                        eps.clamp(eps.valueAt(view.x() + view.width())),
                        mu.clamp(mu.valueAt(view.y())),
                        mu.clamp(mu.valueAt(view.y() + view.height())));
    }

    Viewport viewport() {
        double x = WHOLE.epsScale().fraction(epsMin);
        double y = WHOLE.muScale().fraction(muMin);
        return new Viewport(
                x, y, WHOLE.epsScale().fraction(epsMax) - x, WHOLE.muScale().fraction(muMax) - y);
    }

    public Scale epsScale() {
        return Scale.log(epsMin, epsMax, "", "Relative permittivity εᵣ", "εᵣ");
    }

    Scale muScale() {
        return Scale.log(muMin, muMax, "", "Relative permeability μᵣ", "μᵣ");
    }

    public boolean contains(MapPoint point) {
        return holds(epsScale(), point.eps()) && holds(muScale(), point.mu());
    }

    /** A model that was tuned to a value on the edge may round to just past it. */
    private static boolean holds(Scale scale, double value) {
        return Math.abs(scale.clamp(value) / value - 1) <= 1e-9;
    }
}
