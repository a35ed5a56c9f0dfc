/**
 * Files: the plumbing here, and one package for each format.
 *
 * <p>Bad text raises {@link dbrr.solver.input.InvalidInputException}. A file that cannot be read, understood or written
 * raises {@link java.io.IOException}. Either message is complete and fit to show to a user.
 */
@NullMarked
package dbrr.io;

import org.jspecify.annotations.NullMarked;
