/** The views that put results in words and tables. */
@NullMarked
package dbrr.ui.figures;

import org.jspecify.annotations.NullMarked;
