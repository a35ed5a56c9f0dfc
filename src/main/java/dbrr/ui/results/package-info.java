/** Solves the current design in the background, and holds the results that are on screen. */
@NullMarked
package dbrr.ui.results;

import org.jspecify.annotations.NullMarked;
