/**
 * Plane waves in layers, and the admittance of a printed sheet among them. A design is tuned with
 * these classes, so they do not depend on it.
 */
@NullMarked
package dbrr.solver.internal.layers;

import org.jspecify.annotations.NullMarked;
