package dbrr.solver.internal.stack;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.Polarisation;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Source;
import dbrr.solver.Stack;
import dbrr.solver.StackItem;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.integrals.Panels;
import dbrr.solver.internal.kind.AntennaModel;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.structure.Family;
import dbrr.solver.work.Budget;
import java.util.ArrayList;
import java.util.List;

/** The physics of a stack of layers and sheets. */
public record StackModel(Design design, Stack stack) implements AntennaModel {
    /** In periods. Nearer than this the dipole sees single cells, as their first harmonic has fallen only to a quarter. */
    private static final double MIN_CLEARANCE = 0.2;

    /** Up to this many items, a pattern at each of a hundred frequencies takes about a hundredth of a second. */
    private static final int MAX_QUICK_ITEMS = 4;

    /** Without its loss a thick stack can have countless lobes, and their share is wanted only for a warning. */
    private static final double SURFACE_WAVE_SECONDS = 1;

    public StackModel(Design design) {
        this(design, design.stack().orElseThrow());
    }

    @Override
    public Family family() {
        return new StackFamily(design, stack);
    }

    private StackStructure structure() {
        return new StackFamily(design, stack).atDesign();
    }

    /** Loss and surface waves both lower the efficiency. Rounding must not lift it over 1. */
    @Override
    public double efficiency(Panels te, double radiatedPower) {
        return Math.min(1, radiatedPower / DeliveredPower.of(structure(), design));
    }

    /** What a lossy stack guides away cannot be told from what it absorbs, so this is the share without the loss. */
    @Override
    public double surfaceWaveShare(double efficiency) {
        return design.isLossless()
                ? 1 - efficiency
                : Budget.ofSeconds(SURFACE_WAVE_SECONDS)
                        .attempt(this::surfaceWaveShareWithoutLoss)
                        .orElse(Double.NaN);
    }

    private double surfaceWaveShareWithoutLoss() {
        StackStructure lossless = structure().map(Section::withoutLoss);
        double radiated = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            Panels panels = new Panels(lossless.line(polarisation).spectrum(design));
            radiated += panels.isComplete() ? Math.exp(panels.logIntegral(Panels.Accuracy.PLOT)) / 4 : Double.NaN;
        }
        return Math.max(0, 1 - radiated / DeliveredPower.of(lossless, design));
    }

    @Override
    public List<String> modelWarnings(double highestHz) {
        List<String> texts = new ArrayList<>();
        int previous = -1;
        for (int i = 0; i < stack.items().size(); i++) {
            if (stack.items().get(i) instanceof PrintedSheet sheet) {
                checkHarmonics(texts, i, sheet);
                double source = design.sourceHeight() * stack.thicknessMetres();
                double height = stack.topMetres(i) - (design.source() == Source.ELECTRIC ? source : 0);
                if (Math.abs(height) < MIN_CLEARANCE * sheet.periodMetres()) {
                    texts.add("The dipole is within a fifth of a period of sheet " + (i + 1)
                            + ", which the model treats as uniform.");
                }
                if (previous >= 0
                        && stack.topMetres(i) - stack.topMetres(previous) < Math.max(period(i), period(previous)) / 2) {
                    texts.add("Sheets " + (previous + 1) + " and " + (i + 1) + " are closer than half a period. Each is"
                            + " solved without the other, so the model leaves out how their cells couple.");
                }
                previous = i;
            }
        }
        double limit = previous < 0 ? Double.NaN : new StackFamily(design, stack).highestPeriodHz();
        if (highestHz > limit) {
            texts.add("The band reaches past " + Text.hertz(limit, 4)
                    + ", where a period is half a wavelength and the printed sheet leaves the model's limits.");
        }
        return texts;
    }

    private double period(int index) {
        return ((PrintedSheet) stack.items().get(index)).periodMetres();
    }

    /** The first Floquet harmonic has kρ = λ0/period. It travels in a layer where its kz² is positive. */
    private void checkHarmonics(List<String> texts, int index, PrintedSheet sheet) {
        double harmonic = design.wavelengthMetres() / sheet.periodMetres();
        for (int i = 0; i < stack.items().size(); i++) {
            StackItem item = stack.items().get(i);
            if (item instanceof Layer layer) {
                UniaxialMedium medium = UniaxialMedium.of(layer.medium().materials(), design.frequencyHz());
                double least =
                        Math.min(medium.ratio(true).re(), medium.ratio(false).re());
                if (medium.product().re() >= least * harmonic * harmonic) {
                    texts.add("The period of sheet " + (index + 1) + " is long enough for a grating harmonic to travel"
                            + " in layer " + (i + 1) + ". The sheet can then feed a guided wave that the model leaves"
                            + " out. A shorter period avoids it.");
                    return;
                }
            }
        }
    }

    @Override
    public String whyNoDirectivity() {
        return "The pattern has a lobe too narrow to integrate, from a wave that is sealed under the upper layers, or it"
                + " has too many lobes. So there is no directivity. Some loss would smooth it.";
    }

    @Override
    public String noun() {
        return "stack";
    }

    @Override
    public boolean isCostly() {
        return stack.items().size() > MAX_QUICK_ITEMS;
    }
}
