package dbrr.io;

import dbrr.solver.Polarisation;
import dbrr.solver.radiation.FarField;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

/**
 * The coarsest even grid in θ and φ that resolves a far field: it has several samples across the beam, and the
 * trapezoidal rule on it gives the radiated power that the solver found.
 *
 * @param perDegree samples of θ in a degree
 * @param thetaCount samples of θ, from 0
 * @param power ∫ (|F_TE|² + |F_TM|²) sin θ dθ
 */
record FarFieldGrid(int perDegree, int thetaCount, int phiStepDeg, double power) {
    /** The share of the power that the grid may miss: 0.004 dB of directivity. */
    private static final double TOLERANCE = 1e-3;

    private static final int SAMPLES_ACROSS_BEAM = 10;
    /** The field goes as sin φ and cos φ, so these steps integrate exactly; finer ones only help interpolation. */
    private static final int[] PHI_STEPS_DEG = {5, 10, 15};

    private static final int COMFORTABLE_ROWS = 500_000;
    private static final int MOST_THETAS = Csv.MOST_ROWS / (360 / 15 + 1);
    private static final int[] PER_DEGREE_IN_A_DECADE = {1, 2, 4, 5, 8};
    private static final int FINEST_DECADE = 100_000_000;

    /** @param wholeSphere false if the grid may end at the edge of a cone that holds all the power */
    static FarFieldGrid resolving(FarField field, boolean wholeSphere) {
        double power = radiatedPower(field);
        if (!(power > 0 && Double.isFinite(power))) {
            throw new IllegalArgumentException("This design radiates too little for a far field to be exported.");
        }
        double beamDeg = Math.min(
                field.beamwidthDeg(Polarisation.TE).orElse(180),
                field.beamwidthDeg(Polarisation.TM).orElse(180));
        for (int decade = 1; decade <= FINEST_DECADE; decade *= 10) {
            for (int factor : PER_DEGREE_IN_A_DECADE) {
                int perDegree = decade * factor;
                boolean fits = 180.0 * perDegree < MOST_THETAS;
                if ((fits || !wholeSphere) && beamDeg * perDegree >= SAMPLES_ACROSS_BEAM) {
                    int thetaCount = fits ? 180 * perDegree + 1 : coneCount(field, perDegree, power);
                    if (thetaCount > 0 && integratesTo(field, perDegree, thetaCount, power)) {
                        return new FarFieldGrid(perDegree, thetaCount, phiStepDeg(thetaCount), power);
                    }
                }
            }
        }
        throw new IllegalArgumentException(refusal(beamDeg, wholeSphere));
    }

    private static String refusal(double beamDeg, boolean wholeSphere) {
        String width = new BigDecimal(beamDeg, new MathContext(3)).toPlainString();
        String what = beamDeg < 0.1 ? "this beam, which is " + width + "° wide" : "the finest lobes of this pattern";
        return "No even grid within " + Csv.ROW_LIMIT + " resolves " + what + ". "
                + (wholeSphere ? "A .cut file, which need not cover the whole sphere, may; or save" : "Save")
                + " the pattern as CSV.";
    }

    private static double radiatedPower(FarField field) {
        OptionalDouble directivity = field.directivity();
        if (directivity.isPresent() && directivity.getAsDouble() > 0 && !field.hasBroadsideNull()) {
            return 4 * field.enhancement() / directivity.getAsDouble();
        }
        // With no broadside directivity to go by: Simpson's rule between angles that resolve every lobe.
        double[] angles = field.sampleAnglesDeg(90);
        double sum = 0;
        for (int i = 1; i < angles.length; i++) {
            double from = angles[i - 1];
            double to = angles[i];
            sum += (to - from) * (density(field, from) + 4 * density(field, (from + to) / 2) + density(field, to)) / 6;
        }
        return Math.toRadians(sum);
    }

    /** The samples out to where the power is all but complete, or 0 if that takes too many. */
    private static int coneCount(FarField field, int perDegree, double power) {
        double sum = 0;
        for (int i = 1; i < MOST_THETAS; i++) {
            sum += Math.toRadians(density(field, (double) i / perDegree) / perDegree);
            if (sum >= (1 - TOLERANCE / 2) * power) {
                return i + 1;
            }
        }
        return 0;
    }

    /** Every second sample must come close as well, so that a lobe hit by luck does not pass for one resolved. */
    private static boolean integratesTo(FarField field, int perDegree, int thetaCount, double power) {
        double[] evenAndOdd = new double[2];
        for (int i = 0; i < thetaCount; i++) {
            evenAndOdd[i % 2] += Math.toRadians(density(field, (double) i / perDegree) / perDegree) / power;
        }
        return Math.abs(evenAndOdd[0] + evenAndOdd[1] - 1) <= TOLERANCE
                && Math.abs(2 * evenAndOdd[0] - 1) <= 4 * TOLERANCE;
    }

    private static double density(FarField field, double thetaDeg) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The export was cancelled.");
        }
        if (thetaDeg > 90) {
            return 0;
        }
        double te = field.amplitude(Polarisation.TE, thetaDeg).abs();
        double tm = field.amplitude(Polarisation.TM, thetaDeg).abs();
        return (te * te + tm * tm) * Math.sin(Math.toRadians(thetaDeg));
    }

    private static int phiStepDeg(int thetaCount) {
        for (int step : PHI_STEPS_DEG) {
            if (thetaCount * (360 / step + 1) <= COMFORTABLE_ROWS) {
                return step;
            }
        }
        return PHI_STEPS_DEG[PHI_STEPS_DEG.length - 1];
    }

    double thetaDeg(int index) {
        return (double) index / perDegree;
    }

    /** Samples of φ from 0° to 360°, both included. */
    int phiCount() {
        return 360 / phiStepDeg + 1;
    }
}
