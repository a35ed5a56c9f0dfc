/**
 * The antenna as a value: a {@link dbrr.solver.Design} is a grounded slab, a dipole and a frequency.
 *
 * <p>These conventions hold in every sub-package. Time goes as e<sup>+jωt</sup>, so loss is a negative imaginary
 * part. Wavenumbers are divided by k<sub>0</sub>. Every public type is immutable and safe to share between threads.
 * Input outside the limits raises {@link dbrr.solver.input.InvalidInputException} with a message fit to show to a user. A
 * long computation ends with {@link java.util.concurrent.CancellationException} when its thread is interrupted.
 */
@NullMarked
package dbrr.solver;

import org.jspecify.annotations.NullMarked;
