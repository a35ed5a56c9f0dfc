/** What the user has chosen: the current design with its undo history, and the views that are shown. */
@NullMarked
package dbrr.ui.model;

import org.jspecify.annotations.NullMarked;
