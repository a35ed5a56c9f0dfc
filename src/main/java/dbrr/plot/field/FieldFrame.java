package dbrr.plot.field;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import dbrr.solver.mode.Poles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The part of space that a picture of the field shows, in metres. A slab can be from a millionth of a wavelength to
 * half a million thick, so where one scale cannot show both the slab and the fronts in the air, each has its own.
 *
 * @param reach how far from the dipole there is something to see
 * @param slabStretch the drawn height of a length in the slab over that in the air
 * @param drawnHeight the height of the picture, on the air's scale
 * @param leaks whether a leaky wave sets the frame
 */
record FieldFrame(
        double thickness, double reach, double halfWidth, double slabStretch, double drawnHeight, boolean leaks) {
    /** The α under which a leaky wave lasts long enough to frame the picture: about half a wavelength. */
    private static final double MAX_ALPHA = 0.35;

    /** Nepers that the leaky wave falls to the edge: a little past the 99 % of its power that an antenna needs. */
    private static final double NEPERS = 2.7;

    /** A cone's wave lasts for more periods than a picture can show. */
    private static final double MAX_PERIODS = 4.5;

    /** Without a leaky wave: wavelengths in the air, or of the surface wave, to each side. */
    private static final double AIR_WAVES = 3;

    private static final double SLAB_WAVES = 3.5;

    /** The β under which a surface wave is mostly in the air. */
    private static final double WEAKLY_BOUND = 1.1;

    /** Wavelengths of air in which one sees fronts form. */
    private static final double MIN_AIR = 2.5;

    /** Limits on the wavelengths of air that are shown, so that the fronts can be told apart. */
    private static final double MIN_PIXELS_A_WAVE = 12;

    private static final double MAX_WAVES_UP = 24;
    private static final double USUAL_WAVES_UP = 11;

    /** Shares of the picture's height for the slab: the least and most at one scale, and at a scale of its own. */
    private static final double MIN_SLAB = 0.08;

    private static final double MAX_SLAB = 0.5;
    private static final double STRETCHED_SLAB = 0.16;
    private static final double GUIDING_SLAB = 0.33;
    private static final double SQUEEZED_SLAB = 0.4;

    /** How much wider than it need be a picture is made to keep its scales equal. */
    private static final double MAX_WIDENING = 1.7;

    /** The factor by which a frame may change and still have much the same things in the same places. */
    private static final double MAX_CHANGE = 1.5;

    /** The factor by which the picture's edge keeps away from a disc's rim, whose dashes would be lost on it. */
    private static final double RIM_MARGIN = 1.1;

    /** The share of the picture's height that the ground takes. */
    static final double GROUND = 0.025;

    static FieldFrame of(FieldRequest request) {
        return request.heldHalfWidth().isPresent()
                ? held(request, request.heldHalfWidth().getAsDouble())
                : suited(request);
    }

    /** The air has one scale across and up, whatever the design. Only a slab that would crowd it out is squeezed. */
    private static FieldFrame held(FieldRequest request, double halfWidthWaves) {
        Design design = request.design();
        double half = halfWidthWaves * design.wavelengthMetres();
        double height = 2 * half * request.size().aspect() * (1 - GROUND);
        return new FieldFrame(
                design.thicknessMetres(),
                half,
                half,
                Math.min(1, MAX_SLAB * height / design.thicknessMetres()),
                height,
                leakyWave(request.solution()).isPresent());
    }

    private static FieldFrame suited(FieldRequest request) {
        Solution solution = request.solution();
        PictureSize size = request.size();
        Design design = solution.design();
        double h = design.hOverLambda0();
        double reach = clearOfRim(reach(solution), design);
        double half = reach;
        double aspect = size.aspect() * (1 - GROUND);
        double least = Math.max(h / MAX_SLAB, h + Math.min(MIN_AIR, half / 2));
        double most = Math.min(MAX_WAVES_UP, Math.max(2 * MIN_AIR, size.height() / MIN_PIXELS_A_WAVE));
        double square = 2 * half * aspect;
        if (square < least && least <= Math.min(most, MAX_WIDENING * square)) {
            half = clearOfRim(half * least / square, design);
            square = 2 * half * aspect;
        }
        // Once the scales must differ anyway, fewer fronts are easier on the eye.
        double height = Math.max(
                least, square <= most ? square : Math.min(most, Math.max(USUAL_WAVES_UP, most * most / square)));
        double stretch = 1;
        if (least > most) {
            height = Math.min(most, USUAL_WAVES_UP);
            stretch = SQUEEZED_SLAB * height / h;
        } else if (h < MIN_SLAB * height) {
            stretch = (reach < AIR_WAVES / 2 ? GUIDING_SLAB : STRETCHED_SLAB) * height / h;
        }
        double wavelength = design.wavelengthMetres();
        return new FieldFrame(
                design.thicknessMetres(),
                reach * wavelength,
                half * wavelength,
                stretch,
                height * wavelength,
                leakyWave(solution).isPresent());
    }

    /** Widens a half width, in wavelengths, that would put the rim on or near the picture's edge. */
    private static double clearOfRim(double half, Design design) {
        double radius = design.diameterMetres().orElse(0) / 2 / design.wavelengthMetres();
        return radius < RIM_MARGIN * half ? Math.max(half, RIM_MARGIN * radius) : half;
    }

    /** Returns how far the picture reaches to each side, in wavelengths. */
    private static double reach(Solution solution) {
        Design design = solution.design();
        double hertz = design.frequencyHz();
        double index = design.media().stream()
                .mapToDouble(medium -> Math.sqrt(medium.eps().valueAt(hertz).abs()
                        * medium.mu().valueAt(hertz).abs()))
                .max()
                .orElse(1);
        double reach = leakyWave(solution)
                .map(pole -> Math.max(
                        AIR_WAVES / Math.max(1, index),
                        Math.min(NEPERS / (2 * Math.PI * pole.alpha()), MAX_PERIODS / Math.abs(pole.beta()))))
                .orElseGet(() -> Math.min(AIR_WAVES, SLAB_WAVES / guidedIndex(design, index)));
        return Math.max(reach, 1.2 * design.hOverLambda0());
    }

    private static Optional<Pole> leakyWave(Solution solution) {
        return Stream.of(Polarisation.values())
                .flatMap(polarisation -> solution.mode(polarisation).stream())
                .filter(pole -> pole.alpha() < MAX_ALPHA)
                .min(Comparator.comparingDouble(Pole::alpha));
    }

    /** The β of the main surface wave: the first TE one if there is any, which may be far under the slab's index. */
    private static double guidedIndex(Design design, double index) {
        if (index * AIR_WAVES <= SLAB_WAVES || design.hOverLambda0() * index > 1) {
            return index;
        }
        try {
            List<Pole> poles = Poles.within(design, index);
            double te = slowest(poles, Polarisation.TE);
            return te > WEAKLY_BOUND ? te : slowest(poles, Polarisation.TM);
        } catch (SolverException | InvalidInputException tooManyPoles) {
            return index;
        }
    }

    private static double slowest(List<Pole> poles, Polarisation polarisation) {
        return poles.stream()
                .filter(pole -> pole.kind() == PoleKind.SURFACE_WAVE && pole.polarisation() == polarisation)
                .mapToDouble(pole -> Math.abs(pole.beta()))
                .reduce(1, Math::max);
    }

    boolean differsMuchFrom(FieldFrame other) {
        return DoubleStream.of(
                        halfWidth / other.halfWidth, drawnHeight / other.drawnHeight, slabShare() / other.slabShare())
                .anyMatch(ratio -> Math.max(ratio, 1 / ratio) > MAX_CHANGE);
    }

    private double slabShare() {
        return thickness * slabStretch / drawnHeight;
    }

    boolean hasOneScale() {
        return slabStretch == 1;
    }

    /** Where a height is on the vertical axis, which with two scales counts from the top of the slab. */
    double onAxis(double z) {
        return hasOneScale() ? z : (z - thickness) * (z < thickness ? slabStretch : 1);
    }

    double heightAt(double onAxis) {
        return hasOneScale() ? onAxis : thickness + onAxis / (onAxis < 0 ? slabStretch : 1);
    }
}
