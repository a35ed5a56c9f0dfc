package dbrr.solver.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.solver.Design;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.work.Budget;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RasterTest {
    @Test
    void aBudgetBoundsAPicture() {
        Design design = Design.of(0.0506, 1);
        double[] pixels = Scalars.evenlySpaced(0.1, 50, 60);
        Supplier<Raster> picture =
                () -> new Raster(design, Structures.of(design).atDesign(), Component.E_PHI, pixels, pixels);
        Budget whole = Budget.ofSeconds(1);

        assertThat(whole.attempt(picture)).isPresent();
        assertThat(Budget.ofSeconds(whole.seconds() / 2).attempt(picture)).isEmpty();
    }
}
