/** The guided tour and the Help menu's pages. */
@NullMarked
package dbrr.ui.learn;

import org.jspecify.annotations.NullMarked;
