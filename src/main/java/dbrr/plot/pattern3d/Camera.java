package dbrr.plot.pattern3d;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Typeset;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.transform.Affine;

/** Where the 3D view is seen from. In its space x lies in the E plane, y in the H plane, and z is broadside. */
public record Camera(double azimuthDeg, double elevationDeg) {
    public static final Camera DEFAULT = new Camera(-35, 22);

    public Camera {
        if (!Double.isFinite(azimuthDeg) || !(elevationDeg >= 0 && elevationDeg <= 90)) {
            throw new InvalidInputException("A rotation needs a finite azimuth and an elevation from 0° to 90°, not "
                    + Typeset.number(azimuthDeg) + " and " + Typeset.number(elevationDeg) + ".");
        }
    }

    public Camera turned(double byAzimuthDeg, double byElevationDeg) {
        return new Camera(
                Math.IEEEremainder(azimuthDeg + byAzimuthDeg, 360),
                Math.max(0, Math.min(90, elevationDeg + byElevationDeg)));
    }

    /** The map from the pattern's space to pixels across and down, and to distance toward the viewer. */
    Affine projection(Point2D origin, double pixelsPerUnit) {
        Affine projection = new Affine();
        projection.appendTranslation(origin.getX(), origin.getY());
        projection.appendScale(pixelsPerUnit, -pixelsPerUnit, pixelsPerUnit);
        projection.appendRotation(elevationDeg - 90, Point3D.ZERO, new Point3D(1, 0, 0));
        projection.appendRotation(azimuthDeg);
        return projection;
    }
}
