/** Small controls that the views share. */
@NullMarked
package dbrr.ui.widget;

import org.jspecify.annotations.NullMarked;
