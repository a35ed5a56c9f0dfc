/** The window: it assembles the views of the sub-packages around one set of view models. */
@NullMarked
package dbrr.ui;

import org.jspecify.annotations.NullMarked;
