/** An antenna as something to be built: its diameter, its wires or copper, and its tolerances. */
@NullMarked
package dbrr.report.workshop;

import org.jspecify.annotations.NullMarked;
