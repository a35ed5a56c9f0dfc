/** Pictures of the antenna from the side: the sketch with its wave, and the drawing to scale. */
@NullMarked
package dbrr.ui.sketch;

import org.jspecify.annotations.NullMarked;
