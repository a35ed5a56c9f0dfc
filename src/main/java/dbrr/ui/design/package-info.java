/** The views that choose a design: sliders, materials, the slab sketch and the search from a specification. */
@NullMarked
package dbrr.ui.design;

import org.jspecify.annotations.NullMarked;
