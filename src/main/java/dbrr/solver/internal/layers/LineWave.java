package dbrr.solver.internal.layers;

import dbrr.solver.internal.math.Angle;
import dbrr.solver.internal.math.Cx;

/**
 * A voltage and the current that flows upward, as they are carried through the layers by transfer matrices. Both are
 * held divided by e^logScale, so that an evanescent wave cannot overflow. Rounding stays small as long as a wave is
 * carried in the direction in which it grows: up from the ground, or down from the air.
 *
 * <p>It is mutable and in plain doubles because nearly all of a stack's time is spent here.
 */
public final class LineWave {
    /** Sizes are kept between this and its inverse, so that a product of four neither overflows nor underflows. */
    public static final double LARGE = 1e40;

    private double vRe;
    private double vIm;
    private double iRe;
    private double iIm;
    private double logScale;

    private LineWave(double vRe, double vIm, double iRe, double iIm, double logScale) {
        this.vRe = vRe;
        this.vIm = vIm;
        this.iRe = iRe;
        this.iIm = iIm;
        this.logScale = logScale;
    }

    /** Returns the wave at the ground. */
    public static LineWave shorted() {
        return new LineWave(0, 0, 1, 0, 0);
    }

    /** Returns the outgoing wave in the air, where kz0 = u. */
    public static LineWave matched(boolean te, Cx u) {
        return te ? new LineWave(1, 0, u.re(), u.im(), 0) : new LineWave(u.re(), u.im(), 1, 0, 0);
    }

    /** Returns the outgoing wave a distance further up in the air. */
    public static LineWave outgoing(boolean te, Cx u, double distance) {
        Cx plain = Cx.polar(1, -u.re() * distance);
        Cx v = te ? plain : plain.times(u);
        Cx i = te ? plain.times(u) : plain;
        return new LineWave(v.re(), v.im(), i.re(), i.im(), u.im() * distance);
    }

    public Cx v() {
        return new Cx(vRe, vIm);
    }

    public Cx i() {
        return new Cx(iRe, iIm);
    }

    public double logScale() {
        return logScale;
    }

    public LineWave copy() {
        return new LineWave(vRe, vIm, iRe, iIm, logScale);
    }

    /** Returns this wave's V times the other's I, less the reverse. It is the same at every height, but for the scales. */
    public Cx wronskian(LineWave other) {
        return new Cx(
                (vRe * other.iRe - vIm * other.iIm) - (iRe * other.vRe - iIm * other.vIm),
                (vRe * other.iIm + vIm * other.iRe) - (iRe * other.vIm + iIm * other.vRe));
    }

    /**
     * Moves along a segment in which kz² = q: up for a positive length and down for a negative one. With c =
     * cos(length·kz) and s = sin(length·kz)/kz, V becomes c·V − j·Zs·s·I and I becomes c·I − j·Ys·s·V, where (Zs, Ys)
     * is (μ, q/μ) for TE and (q/ε, ε) for TM.
     */
    public LineWave across(Segment segment, Cx q, double length) {
        Cx k = q.sqrt();
        double kRe = k.re();
        double kIm = k.im();
        double phase = length * kRe;
        Angle angle =
                kIm == 0 ? new Angle(Math.cos(phase), 0, Math.sin(phase), 0, 0) : Angle.of(0, phase, length * kIm);
        double norm = kRe * kRe + kIm * kIm;
        double sRe = norm == 0 ? length : (angle.sinRe() * kRe + angle.sinIm() * kIm) / norm;
        double sIm = norm == 0 ? 0 : (angle.sinIm() * kRe - angle.sinRe() * kIm) / norm;
        double qsRe = angle.sinRe() * kRe - angle.sinIm() * kIm;
        double qsIm = angle.sinRe() * kIm + angle.sinIm() * kRe;
        Cx weight = segment.weight();
        Cx inverse = segment.inverseWeight();
        double plainRe = weight.re() * sRe - weight.im() * sIm;
        double plainIm = weight.re() * sIm + weight.im() * sRe;
        double withQRe = inverse.re() * qsRe - inverse.im() * qsIm;
        double withQIm = inverse.re() * qsIm + inverse.im() * qsRe;
        if (segment.te()) {
            transfer(angle, plainRe, plainIm, withQRe, withQIm);
        } else {
            transfer(angle, withQRe, withQIm, plainRe, plainIm);
        }
        return this;
    }

    /** Takes Zs·s and Ys·s. */
    private void transfer(Angle angle, double zRe, double zIm, double yRe, double yIm) {
        double cRe = angle.cosRe();
        double cIm = angle.cosIm();
        double nextVRe = (cRe * vRe - cIm * vIm) + (zRe * iIm + zIm * iRe);
        double nextVIm = (cRe * vIm + cIm * vRe) - (zRe * iRe - zIm * iIm);
        double nextIRe = (cRe * iRe - cIm * iIm) + (yRe * vIm + yIm * vRe);
        double nextIIm = (cRe * iIm + cIm * iRe) - (yRe * vRe - yIm * vIm);
        double size = Math.abs(nextVRe) + Math.abs(nextVIm) + Math.abs(nextIRe) + Math.abs(nextIIm);
        boolean rescaled = size > LARGE || (size < 1 / LARGE && size > 0);
        double factor = rescaled ? 1 / size : 1;
        vRe = factor * nextVRe;
        vIm = factor * nextVIm;
        iRe = factor * nextIRe;
        iIm = factor * nextIIm;
        logScale += rescaled ? angle.decay() + Math.log(size) : angle.decay();
    }

    /** Passes the sheet on top of a segment, in the direction 1 for up or −1 for down. */
    public LineWave through(Segment segment, int direction) {
        Cx y = segment.sheet();
        iRe -= direction * (y.re() * vRe - y.im() * vIm);
        iIm -= direction * (y.re() * vIm + y.im() * vRe);
        return this;
    }

    /** Crosses a whole segment and then its sheet. */
    public LineWave up(Segment segment, Cx u, Cx w) {
        return across(segment, segment.squaredWavenumber(u, w), segment.t()).through(segment, 1);
    }

    /** Crosses a segment's sheet and then the whole segment. */
    public LineWave down(Segment segment, Cx u, Cx w) {
        return through(segment, -1).across(segment, segment.squaredWavenumber(u, w), -segment.t());
    }
}
