/** The comparison of designs, drawn as a table for a paper or a slide. */
@NullMarked
package dbrr.plot.table;

import org.jspecify.annotations.NullMarked;
