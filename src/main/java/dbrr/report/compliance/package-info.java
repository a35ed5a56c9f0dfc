/** A design judged against a target: the verdict, the least diameter and the tolerances. */
@NullMarked
package dbrr.report.compliance;

import org.jspecify.annotations.NullMarked;
