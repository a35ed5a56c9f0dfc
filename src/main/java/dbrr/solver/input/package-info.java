/** The exception with which every other package refuses bad input. */
@NullMarked
package dbrr.solver.input;

import org.jspecify.annotations.NullMarked;
