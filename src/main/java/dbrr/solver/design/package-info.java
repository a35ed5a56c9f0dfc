/** Judging and choosing a design: its figures, the DBRR and closed forms, maps, searches and tolerances. */
@NullMarked
package dbrr.solver.design;

import org.jspecify.annotations.NullMarked;
