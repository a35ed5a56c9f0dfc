/** The {@code Session} that the parts of one window share, and the edits that they make through it. */
@NullMarked
package dbrr.ui.session;

import org.jspecify.annotations.NullMarked;
