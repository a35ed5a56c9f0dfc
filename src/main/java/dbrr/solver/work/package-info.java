/** The limit on how much work a figure may take. */
@NullMarked
package dbrr.solver.work;

import org.jspecify.annotations.NullMarked;
