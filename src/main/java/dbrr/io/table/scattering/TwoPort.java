package dbrr.io.table.scattering;

import org.apache.commons.math3.complex.Complex;

/** The S-parameters at one frequency. S22 and S12 are 0 where they were not measured, as analysers write them. */
public record TwoPort(Complex s11, Complex s21, Complex s12, Complex s22) {
    public boolean hasS22() {
        return s22.abs() > 0;
    }

    /**
     * Refers S from a resistance at each port to one impedance at both, by way of the chain matrix (Frickey, IEEE Trans.
     * MTT 42, 205, 1994). What was not measured is taken to be as for a symmetric sample.
     */
    public TwoPort referred(double fromOhms1, double fromOhms2, double toOhms) {
        Complex back = hasS22() ? s22 : s11;
        Complex reverse = s12.abs() > 0 ? s12 : s21;
        Complex both = reverse.multiply(s21);
        // A, B/Z, C·Z and D, each times 2·S21·√(R1·R2).
        Complex a = s11.add(1).multiply(Complex.ONE.subtract(back)).add(both).multiply(fromOhms1);
        Complex b = s11.add(1).multiply(back.add(1)).subtract(both).multiply(fromOhms1 * fromOhms2 / toOhms);
        Complex c = s11.subtract(1).multiply(back.subtract(1)).subtract(both).multiply(toOhms);
        Complex d = Complex.ONE.subtract(s11).multiply(back.add(1)).add(both).multiply(fromOhms2);
        Complex sum = a.add(b).add(c).add(d);
        Complex through = new Complex(4 * Math.sqrt(fromOhms1 * fromOhms2)).divide(sum);
        return new TwoPort(
                a.add(b).subtract(c).subtract(d).divide(sum),
                s21.multiply(through),
                s12.multiply(through),
                hasS22() ? b.add(d).subtract(a).subtract(c).divide(sum) : s22);
    }

    /** With the reference planes moved towards the sample, through empty line of these phases. */
    public TwoPort moved(double radians1, double radians2) {
        return new TwoPort(
                advanced(s11, 2 * radians1),
                advanced(s21, radians1 + radians2),
                advanced(s12, radians1 + radians2),
                advanced(s22, 2 * radians2));
    }

    private static Complex advanced(Complex wave, double radians) {
        return wave.multiply(new Complex(Math.cos(radians), Math.sin(radians)));
    }
}
