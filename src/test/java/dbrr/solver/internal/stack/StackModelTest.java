package dbrr.solver.internal.stack;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.Design;
import dbrr.solver.material.Material;
import dbrr.solver.work.Budget;
import dbrr.text.Numbers;
import dbrr.text.stack.StackText;
import org.junit.jupiter.api.Test;

class StackModelTest {
    @Test
    void theSurfaceWavesOfALossyStackAreGivenUpWhenTheyTakeTooMuchWork() {
        // Without its loss, so hyperbolic a layer has tens of thousands of lobes.
        String text = "layer h=15mm;" + "layer h=70mm eps=2-0.2j eps-z=-1e-6-1e-6j;".repeat(19);
        Design design =
                Design.of(StackText.parse(text, (setting, value) -> Material.constant(Numbers.complex(value))), 10e9);
        Budget counted = Budget.ofSeconds(100);

        assertThat(counted.attempt(() -> new StackModel(design).surfaceWaveShare(Double.NaN)))
                .contains(Double.NaN);
        assertThat(counted.seconds()).isBetween(1.0, 1.01);
    }
}
