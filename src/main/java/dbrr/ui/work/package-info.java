/** Background work whose results arrive on the JavaFX thread, and the notices that report on it. */
@NullMarked
package dbrr.ui.work;

import org.jspecify.annotations.NullMarked;
