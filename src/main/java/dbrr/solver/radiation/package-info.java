/** What the antenna radiates: patterns, directivity, beamwidths, bandwidth and the standing wave. */
@NullMarked
package dbrr.solver.radiation;

import org.jspecify.annotations.NullMarked;
