package dbrr.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Project;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.Material;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EditStateTest {
    private static final Material PLASMA = DrudeMaterial.of(19e9);
    private static final Project SLAB = Project.of(Design.builder().eps(PLASMA).build());
    private static final Project WIRES = Project.of(Design.of(Wires.of(8e-3, 0.25e-3, 4), 10e9));

    @Test
    void everyRetuningStartsFromTheMaterialAsGiven() {
        EditState direct = EditState.of(SLAB).retuned(Map.of("eps", 0.2, "mu", 3.0));
        EditState roundabout = EditState.of(SLAB).retuned(Map.of("eps", 5.0)).retuned(Map.of("eps", 0.2, "mu", 3.0));
        assertThat(roundabout.design()).isEqualTo(direct.design());
        assertThat(roundabout.design().muR().getReal()).isEqualTo(3);
        assertThat(roundabout.originOf(roundabout.design().eps())).contains(PLASMA);
        assertThat(roundabout.retunings()).hasSize(2);
    }

    @Test
    void aKindComesBackAsItWasLeftWithTheOriginOfItsMaterial() {
        EditState retuned = EditState.of(SLAB).retuned(Map.of("eps", 0.2));
        EditState wired = retuned.with(WIRES);
        EditState back = wired.with(wired.lastOf(Antenna.Kind.SLAB).orElseThrow());
        assertThat(back.project()).isEqualTo(retuned.project());
        assertThat(back.originOf(back.design().eps())).contains(PLASMA);
        assertThat(back.otherKinds()).containsExactly(WIRES);
    }

    @Test
    void undoRestoresTheOriginToo() {
        Workspace workspace = new Workspace(SLAB);
        workspace.take(workspace.state().retuned(Map.of("eps", 0.2)));
        workspace.edit(next -> next.eps(Material.constant(0.3)));
        assertThat(workspace.state().retunings()).isEmpty();
        workspace.undo();
        assertThat(workspace.state().originOf(workspace.design().eps())).contains(PLASMA);
    }

    @Test
    void theMaterialAsGivenOutlivesARestart() {
        EditState before = EditState.of(SLAB).retuned(Map.of("eps", 0.2));
        EditState after = EditState.resumed(before.project(), List.of(), before.asGiven());
        assertThat(after.originOf(after.design().eps())).contains(PLASMA);
    }
}
