package dbrr.ui.design;

import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import org.apache.commons.math3.complex.Complex;

/** The kinds of material model, and the change from one to another that keeps the value at the design frequency. */
enum ModelKind {
    AS_IN_PLANE("As in the plane"),
    CONSTANT("Constant"),
    DRUDE("Drude"),
    LORENTZ("Lorentz"),
    TABLE("Table");

    private final String title;

    ModelKind(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    static ModelKind of(Material material) {
        if (material instanceof DrudeMaterial) {
            return DRUDE;
        } else if (material instanceof LorentzMaterial) {
            return LORENTZ;
        }
        return material instanceof TableMaterial ? TABLE : CONSTANT;
    }

    /** The Drude model that has this value at this frequency. It can only lie below its high-frequency value. */
    static DrudeMaterial drudeThrough(Complex value, double hertz) {
        Oscillator fit = Oscillator.through(value, hertz, 0, value.getReal() < 1 ? 1 : 2 * value.getReal());
        return DrudeMaterial.of(fit.plasmaHz())
                .withCollisionHz(fit.collisionHz())
                .withHighFrequencyValue(fit.limit());
    }

    /** A Lorentz model that has this value at this frequency, resonating an octave above it or an octave below. */
    static LorentzMaterial lorentzThrough(Complex value, double hertz) {
        double resonanceHz = value.getReal() > 1 ? 2 * hertz : hertz / 2;
        Oscillator fit = Oscillator.through(value, hertz, resonanceHz, value.getReal() == 1 ? 2 : 1);
        return LorentzMaterial.of(resonanceHz, fit.plasmaHz())
                .withCollisionHz(fit.collisionHz())
                .withHighFrequencyValue(fit.limit());
    }

    private record Oscillator(double plasmaHz, double collisionHz, double limit) {
        /** Solves value = limit + fp² / (f₀² − f² + j·f·fc) for fp and fc. */
        static Oscillator through(Complex value, double hertz, double resonanceHz, double limit) {
            double excess = value.getReal() - limit;
            double loss = Math.abs(value.getImaginary());
            double scale = (resonanceHz - hertz) * (resonanceHz + hertz) / excess;
            return new Oscillator(Math.sqrt(scale) * Math.hypot(excess, loss), scale * loss / hertz, limit);
        }
    }
}
