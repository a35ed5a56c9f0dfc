package dbrr.io.farfield;

import dbrr.io.Csv;
import dbrr.solver.Polarisation;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.radiation.FarField;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The coarsest even grid in θ and φ that resolves a far field: it has several samples across the beam, and the
 * trapezoidal rule on it gives the radiated power that the solver found.
 *
 * @param perDegree samples of θ in a degree
 * @param thetaCount samples of θ, from 0
 * @param power ∮ |F|² dΩ / π, which for an infinite antenna is ∫ (|F_TE|² + |F_TM|²) sin θ dθ
 */
record FarFieldGrid(double perDegree, int thetaCount, int phiStepDeg, double power) {
    /** The share of the power that the grid may miss: 0.004 dB of directivity. */
    private static final double TOLERANCE = 1e-3;

    private static final int SAMPLES_ACROSS_BEAM = 10;
    /** The field goes as sin φ and cos φ, so these steps integrate exactly; finer ones only help interpolation. */
    private static final int[] PHI_STEPS_DEG = {5, 10, 15};

    private static final int COMFORTABLE_ROWS = 500_000;
    private static final int MAX_THETAS = Csv.MAX_ROWS / (360 / 15 + 1);
    private static final int[] RUNGS_OF_A_DECADE = {1, 2, 4, 5, 8};

    /** @param wholeSphere false if the grid may end at the edge of a cone that holds all the power */
    static FarFieldGrid resolving(FarField field, boolean wholeSphere) {
        double[] angles = field.sampleAnglesDeg(90);
        double[] within = powerWithin(field, angles);
        double power = solversPower(field).orElse(within[within.length - 1]);
        if (!(power > 0 && Double.isFinite(power))) {
            throw new InvalidInputException("This design radiates too little for a far field to be exported.");
        }
        double beamDeg = Math.min(
                field.beamwidthDeg(Polarisation.TE).orElse(180),
                field.beamwidthDeg(Polarisation.TM).orElse(180));
        double leastReachDeg = wholeSphere ? 180 : coneDeg(angles, within);
        for (int rung = 0; leastReachDeg * perDegree(rung) < MAX_THETAS - 1; rung++) {
            double perDegree = perDegree(rung);
            double reachDeg = 180 * perDegree < MAX_THETAS - 1 ? 180 : leastReachDeg;
            int thetaCount = (int) Math.ceil(reachDeg * perDegree) + 1;
            if (beamDeg * perDegree >= SAMPLES_ACROSS_BEAM && integratesTo(field, perDegree, thetaCount, power)) {
                return new FarFieldGrid(perDegree, thetaCount, phiStepDeg(field, thetaCount), power);
            }
        }
        throw new InvalidInputException(refusal(beamDeg, wholeSphere));
    }

    /** Steps of 1°, 0.5°, 0.25°, 0.2°, 0.125°, 0.1° and so on, which all print exactly. */
    private static double perDegree(int rung) {
        return RUNGS_OF_A_DECADE[rung % RUNGS_OF_A_DECADE.length]
                * Math.pow(10, Math.floorDiv(rung, RUNGS_OF_A_DECADE.length));
    }

    private static String refusal(double beamDeg, boolean wholeSphere) {
        String width = new BigDecimal(beamDeg, new MathContext(3)).toPlainString();
        String what = beamDeg < 0.1 ? "this beam, which is " + width + "° wide" : "the finest lobes of this pattern";
        return "No even grid within " + Csv.ROW_LIMIT + " resolves " + what + ". "
                + (wholeSphere ? "A .cut file, which need not cover the whole sphere, may; or save" : "Save")
                + " the pattern as CSV.";
    }

    /** Empty when there is no broadside directivity to go by. */
    private static OptionalDouble solversPower(FarField field) {
        double directivity = field.hasBroadsideNull() ? 0 : field.directivity().orElse(0);
        return directivity > 0 ? OptionalDouble.of(4 * field.enhancement() / directivity) : OptionalDouble.empty();
    }

    /** The power inside each of the angles, which resolve every lobe, by Simpson's rule. */
    private static double[] powerWithin(FarField field, double[] anglesDeg) {
        double[] within = new double[anglesDeg.length];
        for (int i = 1; i < within.length; i++) {
            double from = anglesDeg[i - 1];
            double to = anglesDeg[i];
            double mean = (density(field, from) + 4 * density(field, (from + to) / 2) + density(field, to)) / 6;
            within[i] = within[i - 1] + Math.toRadians(to - from) * mean;
        }
        return within;
    }

    /** The half-angle of a cone outside which the power is well within the tolerance. */
    private static double coneDeg(double[] anglesDeg, double[] within) {
        int edge = 1;
        while (within[edge] < (1 - TOLERANCE / 4) * within[within.length - 1]) {
            edge++;
        }
        return anglesDeg[edge];
    }

    /** Every second sample must come close as well, so that a lobe hit by luck does not pass for one resolved. */
    private static boolean integratesTo(FarField field, double perDegree, int thetaCount, double power) {
        double[] evenAndOdd = new double[2];
        for (int i = 0; i < thetaCount; i++) {
            evenAndOdd[i % 2] += Math.toRadians(density(field, i / perDegree) / perDegree) / power;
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
        if (field.isFullWave()) {
            return 2 * meanAround(field, thetaDeg) * Math.sin(Math.toRadians(thetaDeg));
        }
        double te = field.amplitude(Polarisation.TE, thetaDeg).abs();
        double tm = field.amplitude(Polarisation.TM, thetaDeg).abs();
        return (te * te + tm * tm) * Math.sin(Math.toRadians(thetaDeg));
    }

    /** The mean of |E|² over φ. The power is even about both planes, so the midpoint rule on a quadrant is exact. */
    private static double meanAround(FarField field, double thetaDeg) {
        int count = field.azimuthOrder() / 2 + 1;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.pow(10, field.levelDb(thetaDeg, 90 * (i + 0.5) / count) / 10);
        }
        return field.enhancement() * sum / count;
    }

    private static int phiStepDeg(FarField field, int thetaCount) {
        if (field.isFullWave()) {
            // Two samples for each period of the highest harmonic hold the whole field.
            return IntStream.of(5, 3, 2)
                    .filter(step -> step * field.azimuthOrder() < 180)
                    .findFirst()
                    .orElse(1);
        }
        for (int step : PHI_STEPS_DEG) {
            if (thetaCount * (360 / step + 1) <= COMFORTABLE_ROWS) {
                return step;
            }
        }
        return PHI_STEPS_DEG[PHI_STEPS_DEG.length - 1];
    }

    double thetaDeg(int index) {
        return index / perDegree;
    }

    /** Samples of φ from 0° to 360°, both included. */
    int phiCount() {
        return 360 / phiStepDeg + 1;
    }
}
