/** Tables with a column for each design: the comparison, and the results of a search. */
@NullMarked
package dbrr.report.compare;

import org.jspecify.annotations.NullMarked;
