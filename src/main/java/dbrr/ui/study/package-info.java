/** The controls of the Study tab. Its plots are in {@link dbrr.plot.study}. */
@NullMarked
package dbrr.ui.study;

import org.jspecify.annotations.NullMarked;
