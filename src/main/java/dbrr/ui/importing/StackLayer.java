package dbrr.ui.importing;

import dbrr.io.project.Project;
import dbrr.plot.map.MapSubject;
import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Medium;
import dbrr.solver.Stack;
import java.util.Optional;

/** The layer of a stack that takes an imported material. The material is placed in a slab of that layer first. */
record StackLayer(Project project, Stack stack, int index) {
    /** Returns the layer that the map would move, or nothing if the design is not a stack. */
    static Optional<StackLayer> of(Project project, int selectedItem) {
        return project.design()
                .stack()
                .map(stack -> new StackLayer(
                        project,
                        stack,
                        MapSubject.of(project.design(), selectedItem).item() - 1));
    }

    private Layer layer() {
        return (Layer) stack.items().get(index);
    }

    /** Returns a slab of the layer's medium. Its thickness plays no part. */
    Design asSlab() {
        Medium medium = layer().medium();
        Design.Builder slab = Design.builder()
                .frequencyHz(project.design().frequencyHz())
                .eps(medium.eps())
                .mu(medium.mu())
                .epsZ(medium.epsZ().orElse(null))
                .muZ(medium.muZ().orElse(null));
        double size =
                Math.sqrt(medium.eps().valueAt(project.design().frequencyHz()).abs()
                        * medium.mu().valueAt(project.design().frequencyHz()).abs());
        return slab.thicknessMetres(project.design().wavelengthMetres() / Math.max(1e-4, size))
                .build();
    }

    /** Returns the stack with a slab's medium in this layer, at the slab's frequency. */
    Design with(Design slab) {
        Design.Builder next = project.design().toBuilder()
                .frequencyHz(slab.frequencyHz())
                .antenna(stack.with(
                        index, Layer.of(layer().thicknessMetres(), slab.media().get(0))));
        return (project.stayOnResonance() ? next.atFirstResonance() : next).build();
    }
}
