/** Figures against a parameter, and the trade-off between the kinds of antenna. */
@NullMarked
package dbrr.plot.study;

import org.jspecify.annotations.NullMarked;
