/** The design panel, with the controls of each kind of antenna and of its materials. */
@NullMarked
package dbrr.ui.design;

import org.jspecify.annotations.NullMarked;
