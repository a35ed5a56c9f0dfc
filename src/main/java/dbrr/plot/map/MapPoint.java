package dbrr.plot.map;

import dbrr.plot.axis.Area;
import dbrr.solver.Design;
import dbrr.text.Typeset;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.apache.commons.math3.complex.Complex;

/** A material on the map: the real parts of its relative permittivity and permeability. */
public record MapPoint(double eps, double mu) {
    /** Where a design lies. Only a design with both parts positive has a place. */
    public static Optional<MapPoint> of(Design design) {
        MapPoint point = anywhere(design);
        return point.eps > 0 && point.mu > 0 ? Optional.of(point) : Optional.empty();
    }

    /** Where a design lies, on the map or off it. Wires lie at their equivalent εr, which is NaN if they have none. */
    public static MapPoint anywhere(Design design) {
        return at(design, design.frequencyHz());
    }

    /** Where a design lies at any frequency. A part is NaN where the antenna does not act as a material. */
    static MapPoint at(Design design, double hertz) {
        return new MapPoint(
                design.effectiveEpsR(hertz).map(Complex::getReal).orElse(Double.NaN),
                design.effectiveMuR(hertz).map(Complex::getReal).orElse(Double.NaN));
    }

    Point2D in(Area area) {
        return area.pixel(eps, mu);
    }

    public String text() {
        return "εᵣ = " + Typeset.number(eps) + ", μᵣ = " + Typeset.number(mu);
    }
}
