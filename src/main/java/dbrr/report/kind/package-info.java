/** What each kind of antenna says about itself, so that no report, plot or control has to ask which kind it has. */
@NullMarked
package dbrr.report.kind;

import org.jspecify.annotations.NullMarked;
