package dbrr.solver.material;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import org.apache.commons.math3.complex.Complex;

/** inf + fp² / (f0² − f² + j·f·fc): the Lorentz model, and with f0 = 0 the Drude model. */
record Oscillator(double resonanceHz, double plasmaHz, double collisionHz, double highFrequencyValue) {
    Oscillator {
        resonanceHz = Limits.modelFrequency("resonance frequency (f0)", resonanceHz);
        plasmaHz = Limits.modelFrequency("plasma frequency (fp)", plasmaHz);
        collisionHz = Limits.modelFrequency("collision frequency (fc)", collisionHz);
        highFrequencyValue = Limits.highFrequencyValue(highFrequencyValue);
    }

    Oscillator withCollisionHz(double hertz) {
        return new Oscillator(resonanceHz, plasmaHz, hertz, highFrequencyValue);
    }

    Oscillator withHighFrequencyValue(double value) {
        return new Oscillator(resonanceHz, plasmaHz, collisionHz, value);
    }

    Oscillator times(double factor) {
        return new Oscillator(
                resonanceHz, Math.sqrt(Limits.factor(factor)) * plasmaHz, collisionHz, factor * highFrequencyValue);
    }

    boolean isDefinedAt(double hertz) {
        return hertz > 0 && (hertz != resonanceHz || collisionHz > 0);
    }

    Complex valueAt(double hertz) {
        if (!(hertz > 0)) {
            throw new InvalidInputException("The frequency is " + Text.hertz(hertz) + "; it must be above zero.");
        }
        if (!isDefinedAt(hertz)) {
            throw new InvalidInputException("The material model has no finite value at " + Text.hertz(hertz)
                    + ", its lossless resonance. Move the frequency, or give it a collision frequency (fc).");
        }
        double detuning = detuning(hertz);
        double damping = hertz * collisionHz;
        if (damping == 0) {
            return new Complex(highFrequencyValue + plasmaHz * plasmaHz / detuning);
        }
        double strength = plasmaHz * plasmaHz / (detuning * detuning + damping * damping);
        return new Complex(highFrequencyValue + strength * detuning, 0.0 - strength * damping);
    }

    /** Changes fp where that can reach the value. The term that fp scales has one sign, so elsewhere inf changes. */
    Oscillator tunedTo(double realPart, double hertz) {
        double detuning = detuning(hertz);
        double damping = hertz * collisionHz;
        double wanted = realPart - highFrequencyValue;
        if (wanted * detuning > 0) {
            double plasma = Math.sqrt(wanted * (detuning + damping * damping / detuning));
            return new Oscillator(resonanceHz, plasma, collisionHz, highFrequencyValue);
        }
        return withHighFrequencyValue(realPart - (valueAt(hertz).getReal() - highFrequencyValue));
    }

    private double detuning(double hertz) {
        return (resonanceHz - hertz) * (resonanceHz + hertz);
    }

    String parameters() {
        return "fp=" + Text.hertz(plasmaHz) + ", fc=" + Text.hertz(collisionHz) + ", inf="
                + Text.number(highFrequencyValue);
    }
}
