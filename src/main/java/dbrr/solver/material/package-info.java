/** Relative permittivity or permeability against frequency: constant, Drude, Lorentz or tabulated. */
@NullMarked
package dbrr.solver.material;

import org.jspecify.annotations.NullMarked;
