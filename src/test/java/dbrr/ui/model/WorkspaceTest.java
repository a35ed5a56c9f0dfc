package dbrr.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
    private static final double METRES_PER_PIXEL = 1e-4;

    private final Workspace workspace = new Workspace(Project.of(Design.of(Wires.of(7.23e-3, 2e-4, 4), 11.9e9)));

    /** The height of wires scales their spacing, so each step of a drag adds its own rounding. */
    @Test
    void aDragThatComesBackToWhereItWasPressedGivesExactlyThatDesign() {
        workspace.beginDrag();
        dragHeightTo(23.32e-3);
        Design pressed = workspace.design();

        for (int step = 1; step <= 20; step++) {
            dragHeightTo(26e-3 + step * 0.37e-3);
            assertThat(workspace.design()).isNotEqualTo(pressed);
            dragHeightTo(23.32e-3);
            assertThat(workspace.design()).isEqualTo(pressed);
        }
    }

    @Test
    void aDragLeavesItsPressByAnyStepAndComesBackFromWithinAPixel() {
        workspace.beginDrag();
        dragHeightTo(23.32e-3);
        Design pressed = workspace.design();

        dragHeightTo(23.32e-3 + METRES_PER_PIXEL / 4);
        assertThat(workspace.design()).isNotEqualTo(pressed);
        dragHeightTo(27e-3);
        dragHeightTo(23.32e-3 + METRES_PER_PIXEL / 4);
        assertThat(workspace.design()).isEqualTo(pressed);
    }

    private void dragHeightTo(double metres) {
        workspace.adjust(
                "thickness",
                other -> Math.abs(other.design().thicknessMetres() - metres) / METRES_PER_PIXEL,
                () -> workspace.override(design -> design.parameter("thickness").with(metres)));
    }
}
