/** The S-parameters of a sample: Touchstone files, and how the sample stood between the ports. */
@NullMarked
package dbrr.io.table.scattering;

import org.jspecify.annotations.NullMarked;
