/**
 * A finite disc of wires and its dipole, solved in full by the method of moments. Every computation here reports the
 * share of its work that is done to a {@code progress} callback, and is cancelled by interrupting its thread.
 */
@NullMarked
package dbrr.solver.fullwave;

import org.jspecify.annotations.NullMarked;
