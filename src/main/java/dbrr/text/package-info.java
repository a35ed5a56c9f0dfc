/** Numbers, units and names, read and written. Bad text raises an InvalidInputException fit to show to a user. */
@NullMarked
package dbrr.text;

import org.jspecify.annotations.NullMarked;
