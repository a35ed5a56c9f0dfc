package dbrr.solver.internal.grid;

import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;

/**
 * What a length d of air does to a wave's value ψ and slope ψ′, for u = kz0. Each entry is divided by e^{|Im u|·d}.
 *
 * @param cos cos(u·d), and likewise the next two
 */
public record AirGap(Cx u, double length, Cx cos, Cx sinOverU, Cx minusUSin) {
    public static AirGap of(Cx u, double length) {
        if (u.im() == 0 && u.re() != 0) {
            // Every direction of a pattern has a real u.
            double sin = Math.sin(u.re() * length);
            double cos = Math.cos(u.re() * length);
            return new AirGap(u, length, new Cx(cos, 0), new Cx(sin / u.re(), 0), new Cx(-u.re() * sin, 0));
        }
        Angle angle = Angle.of(0, u.re() * length, u.im() * length);
        double scale = angle.remainingScale(u.im() * length);
        Cx sin = angle.sin().times(scale);
        return new AirGap(
                u,
                length,
                angle.cos().times(scale),
                u.norm() == 0 ? new Cx(length, 0) : sin.over(u),
                u.times(sin).times(-1));
    }
}
