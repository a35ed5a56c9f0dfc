/** Plane waves in layers, and the admittance of a printed sheet among them. It lies below the design, which needs it. */
@NullMarked
package dbrr.solver.internal.layers;

import org.jspecify.annotations.NullMarked;
