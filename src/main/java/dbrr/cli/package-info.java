/** The commands. Only those that draw an image may load JavaFX. */
@NullMarked
package dbrr.cli;

import org.jspecify.annotations.NullMarked;
