package dbrr.solver.fullwave;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.internal.Decibels;
import dbrr.solver.internal.disc.ArrayPattern;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.model.Directions;
import dbrr.solver.internal.moments.Currents;
import dbrr.solver.radiation.FarField;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/** The far field of solved currents. Unlike that of an infinite antenna, it does not follow from its principal planes. */
final class CurrentsFarField extends FarField {
    private final ArrayPattern pattern;

    private CurrentsFarField(Design design, ArrayPattern pattern) {
        super(design, pattern);
        this.pattern = pattern;
    }

    /** The field is relative to that of the dipole alone, with the phase referred to the top of the antenna. */
    static CurrentsFarField of(Design design, Currents currents, double directivity) {
        Cx dipoleMoment = currents.dipoleMoment();
        ArrayPattern.Factor factor = (cosX, cosY) -> {
            double cosZ = Math.sqrt(Math.max(0, 1 - cosX * cosX - cosY * cosY));
            Cx toTop = Cx.polar(1, -2 * Math.PI * design.hOverLambda0() * cosZ);
            return currents.radiation(cosX, cosY).over(dipoleMoment).times(toTop);
        };
        return new CurrentsFarField(
                design, new ArrayPattern(factor, currents.radius(), directivity, currents.efficiency()));
    }

    @Override
    public boolean isFullWave() {
        return true;
    }

    @Override
    public int azimuthOrder() {
        return pattern.harmonics();
    }

    @Override
    public Complex eTheta(double thetaDeg, double phiDeg) {
        return amplitude(Polarisation.TM, thetaDeg, phiDeg).multiply(Math.sin(Math.toRadians(phiDeg)));
    }

    @Override
    public Complex ePhi(double thetaDeg, double phiDeg) {
        return amplitude(Polarisation.TE, thetaDeg, phiDeg).multiply(Math.cos(Math.toRadians(phiDeg)));
    }

    private Complex amplitude(Polarisation polarisation, double thetaDeg, double phiDeg) {
        return pattern.amplitude(polarisation, Directions.ofDegrees(thetaDeg), Math.toRadians(phiDeg))
                .toComplex();
    }

    @Override
    public double levelDb(double thetaDeg, double phiDeg) {
        double logPower = pattern.logPower(Directions.ofDegrees(thetaDeg), Math.toRadians(phiDeg));
        return Decibels.ofLog(logPower - Math.log(enhancement()));
    }

    @Override
    public OptionalDouble radiationEfficiency() {
        return OptionalDouble.of(pattern.efficiency());
    }
}
