/** An antenna's poles: the dominant leaky modes, every pole in a disc, and dispersion curves. */
@NullMarked
package dbrr.solver.mode;

import org.jspecify.annotations.NullMarked;
