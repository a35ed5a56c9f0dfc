package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.grid.Geometry;

/** The wires that the model covers. Each refusal gives the value, the reason and what is allowed. */
final class WireLimits {
    /** Sea water has 4 S/m, so nothing below this is a wire. */
    private static final double MIN_CONDUCTIVITY = 1;

    /** A shorter dipole radiates too little to compute, and a longer one is no feed for a broadside beam. */
    private static final double MIN_DIPOLE_OVER_LAMBDA0 = 0.01;

    private static final double MAX_DIPOLE_OVER_LAMBDA0 = 2;

    private WireLimits() {}

    static int layers(int layers) {
        if (layers < 1 || layers > Wires.MAX_LAYERS) {
            throw new InvalidInputException(
                    "The number of layers is " + layers + "; it must be from 1 to " + Wires.MAX_LAYERS + ".");
        }
        return layers;
    }

    static double conductivity(double value) {
        if (!(value >= MIN_CONDUCTIVITY)) {
            throw new InvalidInputException(
                    "The conductivity is " + Text.number(value) + " S/m; it must be at least 1 S/m. Copper has 5.8e7.");
        }
        return value;
    }

    /** Checks the lengths against each other. */
    static void checkShape(Geometry wires) {
        String radius = Text.metres(wires.radius());
        if (!Limits.within(
                wires.period() / wires.radius(), Geometry.MIN_PERIOD_OVER_RADIUS, Geometry.MAX_PERIOD_OVER_RADIUS)) {
            throw new InvalidInputException(
                    "The wire radius is " + radius + " and the period " + Text.metres(wires.period())
                            + (wires.period() < Geometry.MIN_PERIOD_OVER_RADIUS * wires.radius()
                                    ? "; the model is for thin wires, so the period must be at least 10 times the radius."
                                    : "; the period must be at most 1e6 times the radius."));
        }
        if (wires.layers() > 1 && wires.spacing() <= 2 * wires.radius()) {
            throw new InvalidInputException(
                    "With a spacing of " + Text.metres(wires.spacing()) + " and a wire radius of " + radius
                            + " the layers touch; the spacing must be more than twice the radius.");
        }
        if (wires.first() <= wires.radius()) {
            throw new InvalidInputException(
                    "With a first height of " + Text.metres(wires.first()) + " and a wire radius of " + radius
                            + " the wires touch the ground; the first height must be more than the radius.");
        }
    }

    /** Checks the lengths against the wavelength. */
    static void checkAt(Wires wires, double hertz) {
        double lambda0 = Limits.SPEED_OF_LIGHT / hertz;
        double period = wires.periodMetres() / lambda0;
        if (period >= 0.5 || !Limits.within(period, Geometry.MIN_PERIOD_OVER_LAMBDA0, 0.5)) {
            throw new InvalidInputException(
                    "A period of " + Text.metres(wires.periodMetres()) + " at " + Text.hertz(hertz) + " is "
                            + Text.number(period, 6) + " λ0; it must be "
                            + (period >= 0.5
                                    ? "below λ0/2 = " + Text.metres(lambda0 / 2) + ", or the grid has grating lobes."
                                    : "at least 1e-4 λ0."));
        }
        double height = wires.thicknessMetres() / lambda0;
        if (!Limits.within(height, 0, Geometry.MAX_HEIGHT_OVER_LAMBDA0)) {
            throw new InvalidInputException("The top layer, at " + Text.metres(wires.thicknessMetres()) + ", is "
                    + Text.number(height, 6) + " λ0 high at " + Text.hertz(hertz) + "; it must be at most 50 λ0.");
        }
        wires.dipole().ifPresent(dipole -> checkAt(dipole, hertz));
    }

    private static void checkAt(Dipole dipole, double hertz) {
        double lambda0 = Limits.SPEED_OF_LIGHT / hertz;
        double length = dipole.lengthMetres() / lambda0;
        if (!Limits.within(length, MIN_DIPOLE_OVER_LAMBDA0, MAX_DIPOLE_OVER_LAMBDA0)) {
            throw new InvalidInputException("A dipole of " + Text.metres(dipole.lengthMetres()) + " at "
                    + Text.hertz(hertz) + " is " + Text.number(length, 6)
                    + " λ0 long; it must be from 0.01 to 2 λ0.");
        }
    }

    /** With wires no thicker than a tenth of the period, this keeps the dipole clear of them at any height. */
    static void checkShape(Dipole dipole, Geometry wires) {
        if (!Limits.within(dipole.radiusMetres(), 0, wires.period() / 4)) {
            throw new InvalidInputException("The dipole's radius is " + Text.metres(dipole.radiusMetres())
                    + " and the period " + Text.metres(wires.period())
                    + "; the dipole lies between two wires, so its radius must be at most a quarter of the period.");
        }
    }

    static void checkHeight(Dipole dipole, double metres) {
        if (!Limits.within(2 * dipole.radiusMetres(), 0, metres)) {
            throw new InvalidInputException("The dipole's axis is " + Text.metres(metres)
                    + " above the ground; that must be at least twice its radius, "
                    + Text.metres(2 * dipole.radiusMetres()) + ". Raise the source height.");
        }
    }
}
