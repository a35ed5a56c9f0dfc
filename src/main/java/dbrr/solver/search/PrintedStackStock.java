package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.Layer;
import dbrr.solver.PrintedSheet;
import dbrr.solver.Stack;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.Text;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One board over air, with patches or a mesh on the side that faces the ground.
 *
 * <p>Patches have the least gap and grow stronger with their period, since the shortest period gives the widest band. A
 * mesh has a period of λ0/4 and grows stronger with its strips, since wide strips suffer least from etching. Only where
 * the narrowest strips are too strong is its period longer.
 *
 * @param minFeatureMetres the least gap, strip or side of a square that can be etched
 */
record PrintedStackStock(Layer board, double minFeatureMetres) implements StackStock {
    private static final int PATCHES = 0;
    private static final int MESH = 1;

    /** In free-space wavelengths. It keeps a band of 20 % within the model's limit of λ0/2. */
    private static final double LONGEST_PERIOD = 0.45;

    /** The same in the board's wavelengths, at one of which a grating harmonic travels in it. */
    private static final double LONGEST_IN_BOARD = 0.9;

    private static final double MESH_PERIOD = 0.25;

    /** The least and the greatest share of the period, which leave room for a tolerance within the model's limits. */
    private static final double LEAST_SHARE = 0.02;

    private static final double GREATEST_SHARE = 0.8;

    /** The share of a mesh's range of strength over which its period changes. */
    private static final double SPARSE_MESHES = 0.25;

    @Override
    public int[] variants(Target target) {
        return new int[] {PATCHES, MESH};
    }

    private static PrintedSheet sheet(Design design) {
        return (PrintedSheet) design.stack().orElseThrow().items().get(1);
    }

    @Override
    public int variantOf(Design design) {
        return sheet(design).isMesh() ? MESH : PATCHES;
    }

    @Override
    public int layersOf(int variant) {
        return 1;
    }

    @Override
    public Stack stack(int variant, double frequencyHz, double strength) {
        double lambda0 = Limits.SPEED_OF_LIGHT / frequencyHz;
        double index = Math.sqrt(board.medium().eps().valueAt(frequencyHz).abs());
        double longest = lambda0 * Math.min(LONGEST_PERIOD, LONGEST_IN_BOARD / index);
        double shortest = 2 * minFeatureMetres;
        if (shortest > longest) {
            throw new InvalidInputException("The least feature is " + Text.metres(minFeatureMetres) + "; on this board"
                    + " at " + Text.hertz(frequencyHz) + " it must be at most " + Text.metres(longest / 2, 3)
                    + ", so that a gap and a square fit in a period that makes no grating lobe.");
        }
        PrintedSheet sheet;
        if (variant == PATCHES) {
            double period = shortest + strength * (longest - shortest);
            sheet = PrintedSheet.patches(period, leastFeature(period));
        } else {
            double usual = Math.max(shortest, Math.min(longest, MESH_PERIOD * lambda0));
            double period = usual + Math.max(0, 1 - strength / SPARSE_MESHES) * (longest - usual);
            double widest = Math.min(GREATEST_SHARE * period, period - minFeatureMetres);
            double share = Math.max(0, (strength - SPARSE_MESHES) / (1 - SPARSE_MESHES));
            sheet = PrintedSheet.mesh(period, leastFeature(period) + share * (widest - leastFeature(period)));
        }
        return Stack.of(Layer.air(lambda0 / 2), sheet, board);
    }

    private double leastFeature(double period) {
        return Math.max(minFeatureMetres, LEAST_SHARE * period);
    }

    /** The least feature is the user's own number, so it counts as round unless they also chose the step. */
    @Override
    public List<Design> rounded(Design design, LengthStep step) {
        PrintedSheet sheet = sheet(design);
        double least = step.isGiven() ? step.up(minFeatureMetres) : minFeatureMetres;
        List<Double> features = (sheet.featureMetres() == least
                        ? Stream.of(least)
                        : step.around(sheet.featureMetres()).stream())
                .map(feature -> Math.max(least, feature))
                .distinct()
                .toList();
        List<Design> designs = new ArrayList<>();
        for (double period : step.around(sheet.periodMetres())) {
            for (double feature : features) {
                if (Limits.within(period - feature, minFeatureMetres, period)) {
                    Optionals.unlessRefused(() -> withSheet(design, period, feature))
                            .ifPresent(designs::add);
                }
            }
        }
        return designs;
    }

    private static Design withSheet(Design design, double period, double feature) {
        PrintedSheet sheet =
                sheet(design).isMesh() ? PrintedSheet.mesh(period, feature) : PrintedSheet.patches(period, feature);
        return design.withAntenna(design.stack().orElseThrow().with(1, sheet));
    }

    /** A gap that is rounded up weakens the patches, so the search starts from a least feature that is round. */
    @Override
    public Stock forStep(LengthStep step) {
        return new PrintedStackStock(board, step.up(minFeatureMetres));
    }

    @Override
    public String name(int first, int last) {
        return first != last ? "patches or a mesh" : first == MESH ? "a mesh" : "patches";
    }

    @Override
    public String name() {
        return "antenna printed on this board";
    }

    @Override
    public String tried(Target target) {
        return "one sheet of patches or one mesh under the board, with no feature under "
                + Text.metres(minFeatureMetres) + ", " + (target.bandwidth() > 0 ? "at or a little below" : "at")
                + " its first resonance";
    }
}
