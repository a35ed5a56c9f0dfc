/** A stack of layers and sheets as a structure for the numerical methods. */
@NullMarked
package dbrr.solver.internal.stack;

import org.jspecify.annotations.NullMarked;
