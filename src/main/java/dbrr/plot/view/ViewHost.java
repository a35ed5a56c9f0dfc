package dbrr.plot.view;

import dbrr.plot.chart.Plot;
import dbrr.solver.Design;
import java.util.OptionalDouble;
import javafx.beans.property.Property;

/** What the window offers a view's plot. An edit that is refused becomes a notice. For the JavaFX thread. */
public interface ViewHost {
    /** The present value of a setting, which the plot may follow or change. */
    <T> Property<T> property(Setting<T> setting);

    /** The design as it is now. What a plot shows may be a solve behind it, so a step must start from this. */
    Design design();

    /**
     * Moves the design to another material, on resonance if it is to stay there. Like the next two it takes what one
     * pixel is worth, since coming back to within a pixel of an earlier design restores that design.
     */
    void moveTo(double eps, double mu, double decadesPerPixel);

    void setThicknessRatio(double hOverLambda1, double perPixel);

    /** Puts a slab at its first resonance with the matching source, and keeps it there from now on. */
    void returnToResonance();

    /** Changes the frequency and keeps the slab. */
    void detune(double frequencyHz, double hertzPerPixel);

    /** Sets any of the design's parameters, on resonance if it is to stay there. */
    void setParameter(String name, double value, double perPixel);

    /** Takes another design in place of this one, as one step of undo. */
    void adopt(Design design);

    /** Gives the antenna a diameter in metres, or none. It stays on resonance. */
    void setDiameter(OptionalDouble metres);

    /** Makes an action that solves for the least diameter for the target, and then sets it. Ask once and keep it. */
    Runnable leastDiameterAction();

    /** Makes each drag in a plot, and each held arrow key, one step of undo. */
    void editsByDragging(Plot<?> plot);

    /** As {@link #editsByDragging}, and gives each request the data from the start of the drag. */
    void editsAlongAxis(Plot<?> plot);
}
