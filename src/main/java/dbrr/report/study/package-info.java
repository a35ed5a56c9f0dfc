/** Many designs solved side by side: a study of one parameter, and the trade-off between the kinds of antenna. */
@NullMarked
package dbrr.report.study;

import org.jspecify.annotations.NullMarked;
