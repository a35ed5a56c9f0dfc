package dbrr.solver.internal.disc;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.integrals.PlanePattern;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Scaled;
import dbrr.solver.internal.structure.Point;

/**
 * The far field of currents along y whose array factor is A: Eθ = cos θ·sin φ·A and Eφ = cos φ·A.
 *
 * @param radius k0 times the greatest distance of a current from the origin
 */
public record ArrayPattern(Factor factor, double radius, double directivity, double efficiency) {
    /** A, from a direction's cosines with x and y. */
    public interface Factor {
        Cx at(double cosX, double cosY);
    }

    /** Past the radius the harmonics of a field die away within about this many more. */
    private static final int SPARE_HARMONICS = 8;

    /** Returns the highest harmonic in θ or φ that matters. */
    public int harmonics() {
        return (int) radius + SPARE_HARMONICS;
    }

    /** Returns A for TE and cos θ·A for TM. */
    public Cx amplitude(Polarisation polarisation, Point direction, double phi) {
        double sinTheta = Math.sqrt(direction.w().re());
        Cx value = factor.at(sinTheta * Math.cos(phi), sinTheta * Math.sin(phi));
        return polarisation == Polarisation.TE
                ? value
                : value.times(direction.u().re());
    }

    /** Returns ln (|Eθ|² + |Eφ|²). */
    public double logPower(Point direction, double phi) {
        double across = Math.sqrt(Math.max(0, 1 - direction.w().re() * Math.pow(Math.sin(phi), 2)));
        return new Scaled(amplitude(Polarisation.TE, direction, phi).times(across), 0).logPower();
    }

    /** Returns the H plane for TE and the E plane for TM. */
    public PlanePattern plane(Polarisation polarisation) {
        return new Plane(this, polarisation);
    }

    private record Plane(ArrayPattern pattern, Polarisation polarisation) implements PlanePattern {
        @Override
        public Scaled at(Point direction) {
            return new Scaled(
                    pattern.amplitude(polarisation, direction, polarisation == Polarisation.TE ? 0 : Math.PI / 2), 0);
        }

        @Override
        public Scaled atBroadside() {
            return at(Point.BROADSIDE);
        }

        /** A lobe is at least π over the radius wide, and gets two panels. */
        @Override
        public int size() {
            return pattern.harmonics();
        }

        @Override
        public double edge(int index) {
            return Math.min(1 - Math.cos(Math.PI / 2 * index / size()), Point.LAST_VERSINE);
        }

        /** The two planes do not hold the whole pattern, so its power cannot be integrated from them. */
        @Override
        public boolean isComplete() {
            return false;
        }

        @Override
        public double logIntegral(Panels.Accuracy accuracy) {
            return Double.NaN;
        }
    }
}
