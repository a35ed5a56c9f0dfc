/** A stack of layers and sheets, read from and written as text. */
@NullMarked
package dbrr.text.stack;

import org.jspecify.annotations.NullMarked;
