/** View models: the current design with its history, what is shown of it, and the results that are on screen. */
@NullMarked
package dbrr.ui.model;

import org.jspecify.annotations.NullMarked;
