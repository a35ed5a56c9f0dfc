/** A material as one line of text, which may name a table to read. */
@NullMarked
package dbrr.io.material;

import org.jspecify.annotations.NullMarked;
