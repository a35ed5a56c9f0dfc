/** The plots in their frames, wired to the view models. */
@NullMarked
package dbrr.ui.plots;

import org.jspecify.annotations.NullMarked;
