package dbrr.solver.internal.field;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.math.Orders;
import java.util.Arrays;

/** Running sums of a kernel times cylinder functions: V·C0, V·C2, I·C0, I·C2 and normal·C1. */
public final class FieldSums implements Sums<FieldSums> {
    private static final int V0 = 0;
    private static final int V2 = 2;
    private static final int I0 = 4;
    private static final int I2 = 6;
    private static final int NORMAL = 8;

    private final Polarisation polarisation;
    private final double[] sums = new double[10];

    public FieldSums(Polarisation polarisation) {
        this.polarisation = polarisation;
    }

    @Override
    public void add(Cx wavenumber, Kernel kernel, Orders cylinder) {
        add(V0, kernel.v(), cylinder.zero());
        add(V2, kernel.v(), cylinder.two());
        add(I0, kernel.i(), cylinder.zero());
        add(I2, kernel.i(), cylinder.two());
        add(NORMAL, kernel.normal(), cylinder.one());
    }

    private void add(int index, Cx a, Cx b) {
        sums[index] += a.re() * b.re() - a.im() * b.im();
        sums[index + 1] += a.re() * b.im() + a.im() * b.re();
    }

    @Override
    public FieldSums plus(FieldSums other, double factor) {
        FieldSums sum = new FieldSums(polarisation);
        Arrays.setAll(sum.sums, i -> sums[i] + factor * other.sums[i]);
        return sum;
    }

    @Override
    public double largest() {
        return field().largest();
    }

    /**
     * Returns the field that these sums stand for. Over the azimuth b of a plane wave, cos²b averages to (C0 − C2)/2,
     * sin²b to (C0 + C2)/2 and cos b to −j·C1.
     */
    public CylindricalField field() {
        double scale = 1 / (4 * Math.PI);
        Cx vAlong = sum(V0).minus(sum(V2)).times(-scale);
        Cx vAcross = sum(V0).plus(sum(V2)).times(-scale);
        Cx iAlong = sum(I0).minus(sum(I2)).times(scale);
        Cx iAcross = sum(I0).plus(sum(I2)).times(scale);
        Cx normal = sum(NORMAL).timesJ().times(2 * scale);
        return polarisation == Polarisation.TM
                ? new CylindricalField(vAlong, vAcross, normal.times(-1), iAcross, iAlong.times(-1), Cx.ZERO)
                : new CylindricalField(vAcross, vAlong, Cx.ZERO, iAlong, iAcross.times(-1), normal);
    }

    private Cx sum(int index) {
        return new Cx(sums[index], sums[index + 1]);
    }
}
