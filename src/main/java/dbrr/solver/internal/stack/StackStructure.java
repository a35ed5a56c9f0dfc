package dbrr.solver.internal.stack;

import dbrr.solver.Polarisation;
import dbrr.solver.internal.layers.Section;
import dbrr.solver.internal.layers.UniaxialMedium;
import dbrr.solver.internal.structure.Structure;
import java.util.List;
import java.util.function.UnaryOperator;

/** A stack at one frequency. */
final class StackStructure implements Structure {
    final List<Section> sections;
    private final double[] tops;

    /** Zero until it is first needed. Threads that race here compute equal values. */
    private volatile double maxIndex;

    StackStructure(List<Section> sections) {
        this.sections = sections;
        tops = new double[sections.size()];
        for (int i = 0; i < tops.length; i++) {
            tops[i] = bottom(i) + sections.get(i).t();
        }
    }

    double bottom(int layer) {
        return layer == 0 ? 0 : tops[layer - 1];
    }

    double top(int layer) {
        return tops[layer];
    }

    /** Returns the layer that holds a height. On an interface it is the one below, and above the stack the top one. */
    int layerAt(double z) {
        int layer = 0;
        while (layer < tops.length - 1 && z > tops[layer]) {
            layer++;
        }
        return layer;
    }

    StackStructure map(UnaryOperator<Section> change) {
        return new StackStructure(sections.stream().map(change).toList());
    }

    boolean isLossless() {
        for (Section section : sections) {
            if (!section.medium().isLossless() || section.sheet().re() != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public StackLine line(Polarisation polarisation) {
        return new StackLine(this, polarisation);
    }

    @Override
    public double thickness() {
        return tops[tops.length - 1];
    }

    @Override
    public UniaxialMedium mediumAt(double z) {
        return z > thickness() ? UniaxialMedium.AIR : sections.get(layerAt(z)).medium();
    }

    @Override
    public double[] interfaces() {
        return tops.clone();
    }

    @Override
    public int cost() {
        return tops.length;
    }

    @Override
    public boolean hasOnlyForwardWaves() {
        return sections.stream().allMatch(section -> section.medium().isPositive());
    }

    @Override
    public double maxIndex() {
        double known = maxIndex;
        if (known == 0) {
            known = SlowestWave.of(sections);
            maxIndex = known;
        }
        return known;
    }

    @Override
    public StackStructure withAddedLoss(double tangent) {
        return map(section -> section.withAddedLoss(tangent));
    }
}
