/**
 * The method of moments for parallel thin wires over a perfect ground. It knows no designs. Every length is multiplied
 * by k0, and every impedance is in ohms.
 */
@NullMarked
package dbrr.solver.internal.moments;

import org.jspecify.annotations.NullMarked;
