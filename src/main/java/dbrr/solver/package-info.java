/**
 * The antenna as a value. A {@link dbrr.solver.Design} is a slab, layers of wires or a stack over a ground plane, with a
 * dipole, a frequency and perhaps a diameter.
 *
 * <p>These conventions hold in every sub-package. Time goes as e<sup>+jωt</sup>, so loss is a negative imaginary
 * part. Wavenumbers are divided by k<sub>0</sub>. Every public type is immutable and safe to share between threads,
 * except that a {@code Design.Builder} is for one thread and a {@code Budget} counts its work.
 * Input outside the limits raises {@link dbrr.solver.input.InvalidInputException} with a message fit to show to a user. A
 * long computation ends with {@link java.util.concurrent.CancellationException} when its thread is interrupted.
 */
@NullMarked
package dbrr.solver;

import org.jspecify.annotations.NullMarked;
