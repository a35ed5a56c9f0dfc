/** The commands. Only {@code plot} may load JavaFX. */
@NullMarked
package dbrr.cli;

import org.jspecify.annotations.NullMarked;
