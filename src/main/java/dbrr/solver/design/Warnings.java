package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.internal.Text;
import dbrr.solver.material.Material;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The ways in which a solution's figures could mislead. */
final class Warnings {
    private Warnings() {}

    static List<String> of(Solution solution) {
        Design design = solution.design();
        List<String> warnings = new ArrayList<>();
        checkMaterial("εr", design.eps(), design, warnings);
        checkMaterial("μr", design.mu(), design, warnings);
        design.epsZ().ifPresent(material -> checkMaterial("εz", material, design, warnings));
        design.muZ().ifPresent(material -> checkMaterial("μz", material, design, warnings));
        if (design.hOverLambda1().isEmpty()) {
            warnings.add("Re εr · Re μr is not positive, so the slab has no wavelength λ1, no place on the map and no"
                    + " closed forms.");
        } else if (design.epsR().getReal() < 0) {
            warnings.add("εr and μr are both negative, so the material has no place on the map.");
        }
        if (solution.farField().hasBroadsideNull()) {
            warnings.add("The dipole sits on a node of the standing wave and radiates nothing at broadside, so"
                    + " patterns are relative to their peak.");
        }
        if (solution.directivity().isEmpty()) {
            warnings.add("The pattern has too many lobes to integrate, so there is no directivity.");
        }
        solution.band()
                .filter(band -> design.frequencyHz() < band.lowHz() || design.frequencyHz() > band.highHz())
                .ifPresent(band -> warnings.add("The design frequency is outside the half-power band, which peaks at "
                        + Text.hertz(band.peakHz()) + "."));
        return warnings;
    }

    private static void checkMaterial(String symbol, Material material, Design design, List<String> warnings) {
        Complex value = material.valueAt(design.frequencyHz());
        if (!material.isDispersive() && value.getReal() < 1) {
            warnings.add("A passive material cannot hold " + symbol + " below 1 over a band, so the bandwidth is"
                    + " optimistic. A Drude model gives a realistic one.");
        } else if (value.abs() == 0) {
            warnings.add(symbol + " is exactly zero at this frequency. The figures are for 1e-16, which is within the"
                    + " rounding of the model.");
        }
    }
}
