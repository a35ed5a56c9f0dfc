/** The solver's numerical machinery. Nothing here is API: it may change in any release. */
@NullMarked
package dbrr.solver.internal;

import org.jspecify.annotations.NullMarked;
