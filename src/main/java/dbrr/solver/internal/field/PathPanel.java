package dbrr.solver.internal.field;

import dbrr.solver.internal.math.Cx;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A straight piece of the path in the kρ plane, with the kernel at its Gauss nodes. */
final class PathPanel {
    final Cx from;
    final Cx to;
    final Kernel[] values = new Kernel[Legendre.NODES];

    /** The largest value. */
    final double size;

    /** About how far the kernel strays from the polynomial through the values. */
    final double tail;

    private final Function<Cx, Kernel> kernel;
    private @Nullable List<PathPanel> halves;

    PathPanel(Function<Cx, Kernel> kernel, Cx from, Cx to) {
        this.kernel = kernel;
        this.from = from;
        this.to = to;
        double largest = 0;
        for (int node = 0; node < values.length; node++) {
            values[node] = kernel.apply(wavenumber(node));
            largest = Math.max(largest, values[node].size());
        }
        size = largest;
        tail = Legendre.tail(values);
    }

    Cx wavenumber(int node) {
        return from.plus(halfStep().times(1 + Legendre.node(node)));
    }

    Cx halfStep() {
        return new Cx(0.5 * (to.re() - from.re()), 0.5 * (to.im() - from.im()));
    }

    double length() {
        return 2 * halfStep().abs();
    }

    /** Returns a bound on ∫ |kernel·kρ dkρ|. */
    double mass() {
        return size * to.abs() * length();
    }

    boolean isLevel() {
        return from.im() == to.im();
    }

    List<PathPanel> halves() {
        if (halves == null) {
            Cx middle = from.plus(halfStep());
            halves = List.of(new PathPanel(kernel, from, middle), new PathPanel(kernel, middle, to));
        }
        return halves;
    }

    /** Returns the halves and does not keep them, for a caller that will keep only some of their parts. */
    List<PathPanel> split() {
        List<PathPanel> both = halves();
        halves = null;
        return both;
    }
}
