/** What the solver asks of each kind of antenna. */
@NullMarked
package dbrr.solver.internal.kind;

import org.jspecify.annotations.NullMarked;
