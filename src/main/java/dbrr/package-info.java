/** The entry point, which joins the command line to the window so that neither need know the other. */
@NullMarked
package dbrr;

import org.jspecify.annotations.NullMarked;
