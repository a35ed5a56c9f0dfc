/** The dimensioned drawing of a finite antenna of wires or layers. */
@NullMarked
package dbrr.plot.drawing;

import org.jspecify.annotations.NullMarked;
