package dbrr.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Project;
import dbrr.io.table.TableFile;
import dbrr.io.table.column.Parameter;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Stack;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacementTest {
    @Test
    void aTableGoesIntoTheSelectedLayerOfAStack(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("board.csv"), "Frequency (GHz),eps real,eps imag\n8,6,-0.01\n12,6.4,-0.01\n");
        Design cover = Design.of(Stack.of(Layer.air(15e-3), Layer.of(3e-3, Material.constant(4))), 10e9)
                .atFirstResonance();

        Design placed = new Placement(Project.of(cover), 2, TableFile.read(file).material(), Parameter.EPS).design();

        assertThat(placed.media().get(1).eps()).isInstanceOf(TableMaterial.class);
        assertThat(placed.parameter("2.eps").value()).isBetween(6.19, 6.21);
        assertThat(placed.parameter("2.h").value()).isEqualTo(3e-3);
        assertThat(placed.isAtFirstResonance()).isTrue();
    }
}
