package dbrr.solver;

import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.layers.Section;
import java.util.List;

/** The stacks that the model accepts. Each refusal names the item, counted from 1. */
final class StackLimits {
    /** In free-space wavelengths, as for a slab. */
    private static final double MIN_LENGTH = 1e-12;

    /** Past this √|ε/εz|·h/λ0, the phase across a layer turns too many times between broadside and the horizon. */
    private static final double MAX_UNIAXIAL = 1e4;

    /** A sheet of less than this share of η0 passes under 1e-15 of the power, which is lost in rounding. */
    private static final double MIN_IMPEDANCE = 1e-8;

    private StackLimits() {}

    static void checkOrder(List<StackItem> items) {
        if (items.isEmpty() || items.size() > Stack.MAX_ITEMS) {
            throw new InvalidInputException(
                    "The stack has " + items.size() + " items; it must have from 1 to " + Stack.MAX_ITEMS + ".");
        }
        if (!(items.get(0) instanceof Layer)) {
            throw new InvalidInputException(
                    "Item 1 is a sheet, which the ground would short. The lowest item must be a layer.");
        }
        for (int i = 1; i < items.size(); i++) {
            if (!(items.get(i - 1) instanceof Layer || items.get(i) instanceof Layer)) {
                throw new InvalidInputException("Items " + i + " and " + (i + 1)
                        + " are both sheets, and would lie in the same plane. Put a layer between them.");
            }
        }
    }

    static void checkHeightAt(Stack stack, double hertz) {
        double wavelengths = stack.thicknessMetres() * hertz / Limits.SPEED_OF_LIGHT;
        if (!Limits.within(wavelengths, 0, Limits.MAX_STACK_H_OVER_LAMBDA0)) {
            throw new InvalidInputException("The stack is " + Text.metres(stack.thicknessMetres()) + " high, which at "
                    + Text.hertz(hertz) + " is " + Text.number(wavelengths, 6) + " λ0; it must be at most 50 λ0.");
        }
    }

    static void checkItemsAt(Stack stack, double hertz) {
        for (int i = 0; i < stack.items().size(); i++) {
            StackItem item = stack.items().get(i);
            try {
                if (item instanceof Layer layer) {
                    check(layer, hertz);
                } else if (item instanceof LumpedSheet sheet) {
                    check(sheet, hertz);
                } else {
                    check((PrintedSheet) item, hertz);
                }
            } catch (InvalidInputException refusal) {
                throw new InvalidInputException("Item " + (i + 1) + ": " + refusal.getMessage(), refusal);
            }
        }
    }

    private static void check(Layer layer, double hertz) {
        layer.medium().check(hertz);
        double metres = layer.thicknessMetres();
        Section section = Section.of(layer.medium().materials(), metres, hertz);
        double wavelengths = section.t() / (2 * Math.PI);
        if (!Limits.within(wavelengths, MIN_LENGTH, Double.POSITIVE_INFINITY)) {
            throw Thickness.refusal(metres, hertz, "h/λ0", wavelengths, "at least 1e-12");
        }
        double electrical = wavelengths * Math.sqrt(section.medium().product().abs());
        if (electrical > Thickness.MAX_ELECTRICAL) {
            throw Thickness.refusal(metres, hertz, "|√(εr·μr)|·h/λ0", electrical, "at most 1e6");
        }
        double electric = wavelengths * Math.sqrt(section.medium().ratio(false).abs());
        double magnetic = wavelengths * Math.sqrt(section.medium().ratio(true).abs());
        // An isotropic layer that is so thick is refused for the height of the stack.
        if (Math.max(electric, magnetic) > Math.max(MAX_UNIAXIAL, wavelengths)) {
            String measure = electric > magnetic ? "√|εr/εz|·h/λ0" : "√|μr/μz|·h/λ0";
            throw Thickness.refusal(metres, hertz, measure, Math.max(electric, magnetic), "at most 10000");
        }
    }

    private static void check(LumpedSheet sheet, double hertz) {
        double ohms = sheet.impedanceOhms(hertz).abs();
        if (ohms < MIN_IMPEDANCE * Limits.FREE_SPACE_OHMS) {
            throw new InvalidInputException("The sheet's impedance at " + Text.hertz(hertz) + " is "
                    + Text.number(ohms, 3) + " Ω, which is a short circuit; it must be at least 3.8e-6 Ω.");
        }
    }

    private static void check(PrintedSheet sheet, double hertz) {
        double lambda0 = Limits.SPEED_OF_LIGHT / hertz;
        if (!(sheet.periodMetres() < lambda0 / 2 && sheet.periodMetres() >= MIN_LENGTH * lambda0)) {
            throw new InvalidInputException("The period is " + Text.metres(sheet.periodMetres()) + "; at "
                    + Text.hertz(hertz) + " it must be "
                    + (sheet.periodMetres() < lambda0 / 2
                            ? "at least 1e-12 λ0."
                            : "under λ0/2, which is " + Text.metres(lambda0 / 2)
                                    + ". A longer period radiates grating lobes."));
        }
    }
}
