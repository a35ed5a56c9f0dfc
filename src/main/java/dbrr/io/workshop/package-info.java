/** The files to build and check an antenna from: the NEC-2 deck, the cut list, S11 and the Gerber files. */
@NullMarked
package dbrr.io.workshop;

import org.jspecify.annotations.NullMarked;
