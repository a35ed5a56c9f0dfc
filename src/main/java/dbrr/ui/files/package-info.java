/** Opening, saving, exporting and the preferences. */
@NullMarked
package dbrr.ui.files;

import org.jspecify.annotations.NullMarked;
