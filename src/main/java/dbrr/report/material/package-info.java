/** Where a tabulated material lies inside the DBRR, and at which frequency it makes the best slab. */
@NullMarked
package dbrr.report.material;

import org.jspecify.annotations.NullMarked;
