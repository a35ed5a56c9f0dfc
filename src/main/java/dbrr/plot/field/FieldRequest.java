package dbrr.plot.field;

import dbrr.plot.axis.Viewport;
import dbrr.plot.chart.AxisLimits;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.design.Solution;
import java.util.OptionalDouble;

/**
 * What a picture of the field is to show.
 *
 * @param heldHalfWidth see {@link FieldView#HELD_HALF_WIDTH}
 * @param heldLevel see {@link FieldView#HELD_LEVEL}
 * @param limits the ends that an export gives the axes, in place of the viewport's
 */
record FieldRequest(
        Solution solution,
        FieldPlane plane,
        FieldDisplay display,
        OptionalDouble heldHalfWidth,
        OptionalDouble heldLevel,
        Viewport viewport,
        PictureSize size,
        AxisLimits limits,
        boolean isDraft) {
    private static final double FREE_SPACE_OHMS = 376.73;

    Design design() {
        return solution.design();
    }

    /**
     * Returns the held end of the colour scale in the picture's own unit. At a distance r in free space a unit electric
     * dipole has E = η₀k₀/4πr, a unit magnetic one has E = k₀/4πr, and H is E/η₀.
     */
    OptionalDouble heldField() {
        double wavelength = design().wavelengthMetres();
        double ohms = (design().source() == Source.ELECTRIC ? FREE_SPACE_OHMS : 1)
                / (plane == FieldPlane.E ? FREE_SPACE_OHMS : 1);
        return heldLevel.stream()
                .map(level -> level * ohms / (2 * wavelength * wavelength))
                .findAny();
    }

    FieldRequest resized(PictureSize newSize) {
        return new FieldRequest(solution, plane, display, heldHalfWidth, heldLevel, viewport, newSize, limits, false);
    }

    FieldRequest limited(AxisLimits newLimits) {
        return new FieldRequest(solution, plane, display, heldHalfWidth, heldLevel, viewport, size, newLimits, false);
    }
}
