/** What the antenna radiates: patterns, directivity, beamwidths, bandwidth and the field in the slab. */
@NullMarked
package dbrr.solver.radiation;

import org.jspecify.annotations.NullMarked;
