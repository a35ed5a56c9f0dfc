package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Medium;
import dbrr.solver.design.Warning.Kind;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.kind.AntennaModel;
import dbrr.solver.internal.model.PassiveModel;
import dbrr.solver.internal.model.Structures;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.material.TableWarning;
import dbrr.solver.radiation.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The ways in which a solution's figures could mislead. */
final class Warnings {
    /** In free-space wavelengths. At 10 GHz this is nearly a metre. */
    private static final double VERY_THICK = 30;

    /** 60 dBi takes an aperture over 300 wavelengths across, which is a large reflector's. */
    private static final double VERY_DIRECTIVE = 1e6;

    private final Solution solution;
    private final Design design;
    private final AntennaModel model;
    private final List<Warning> warnings = new ArrayList<>();

    private Warnings(Solution solution) {
        this.solution = solution;
        design = solution.design();
        model = Structures.model(design);
    }

    static List<Warning> of(Solution solution) {
        Warnings checks = new Warnings(solution);
        checks.checkAntenna();
        checks.checkPattern();
        checks.checkBand();
        checks.checkSize();
        checks.checkDisc();
        return checks.warnings;
    }

    private void add(Kind kind, String text) {
        warnings.add(new Warning(kind, text));
    }

    private void checkAntenna() {
        design.parameters()
                .forEach(each -> each.material().ifPresent(material -> checkMaterial(each.title(), material)));
        model.materialWarnings().forEach(text -> add(Kind.MATERIAL, text));
        model.modelWarnings(solution.band().map(Band::highHz).orElse(Double.NaN))
                .forEach(text -> add(Kind.WIRE_MODEL, text));
    }

    private void checkMaterial(String symbol, Material material) {
        if (material instanceof TableMaterial table) {
            table.warnings().stream()
                    .filter(doubt -> design.frequencyHz() >= doubt.fromHz() && design.frequencyHz() <= doubt.toHz())
                    .map(TableWarning::text)
                    .filter(text ->
                            warnings.stream().noneMatch(said -> said.text().equals(text)))
                    .forEach(text -> add(Kind.MATERIAL, text));
        }
        if (material.valueAt(design.frequencyHz()).abs() == 0) {
            add(
                    Kind.MATERIAL,
                    symbol + " is exactly zero at this frequency. The figures are for 1e-16, which is within the"
                            + " rounding of the model.");
        }
    }

    private void checkPattern() {
        if (solution.farField().hasBroadsideNull()) {
            add(
                    Kind.BROADSIDE_NULL,
                    "The dipole sits on a node of the standing wave and radiates nothing at broadside, so"
                            + " patterns are relative to their peak.");
        }
        if (solution.directivity().isEmpty()) {
            add(Kind.UNRESOLVED, model.whyNoDirectivity());
        }
    }

    private void checkBand() {
        solution.band().ifPresent(band -> {
            if (Band.isOptimistic(design)) {
                boolean eps = PassiveModel.replacesAny(design, Medium::eps);
                boolean mu = PassiveModel.replacesAny(design, Medium::mu);
                String symbols = eps && mu ? "εr or μr" : eps ? "εr" : "μr";
                add(
                        Kind.OPTIMISTIC_BANDWIDTH,
                        "A passive material cannot hold " + symbols + " below 1 over a band, so the"
                                + " bandwidth is optimistic. The passive bandwidth is that of a Drude model of the same value.");
            }
            if (!band.contains(design.frequencyHz())) {
                add(
                        Kind.OUTSIDE_BAND,
                        "The design frequency is outside the half-power band, which peaks at "
                                + Text.hertz(band.peakHz(), digitsToTellApart(band.peakHz(), design.frequencyHz()))
                                + ".");
            }
        });
    }

    private void checkDisc() {
        if (solution.discFarField().isEmpty() || solution.fullWave().isPresent()) {
            return;
        }
        double trusted = solution.minTrustedDiameterMetres();
        if (design.diameterMetres().orElseThrow() < trusted) {
            add(
                    Kind.SMALL_DISC,
                    "Do not trust the finite antenna's estimate below a diameter of " + Text.metres(trusted, 4)
                            + ": it ignores the wave reflected at the rim, and can be several dB too high.");
        }
        if (solution.hasStrongSurfaceWaves()) {
            double lost = solution.surfaceWaveShare();
            String share = Double.isNaN(lost) ? "may carry much" : "carry " + Text.number(100 * lost, 3) + " %";
            add(
                    Kind.SURFACE_WAVES_AT_RIM,
                    "Do not trust the finite antenna's estimate: surface waves " + share
                            + " of the power to the rim, where it ignores their reflection and diffraction.");
        }
    }

    private static int digitsToTellApart(double value, double other) {
        return Math.max(4, 2 - (int) Math.floor(Math.log10(Math.abs(value / other - 1))));
    }

    private void checkSize() {
        double directivity = solution.directivity().orElse(0);
        List<String> sizes = new ArrayList<>();
        if (design.hOverLambda0() > VERY_THICK) {
            sizes.add(Text.metres(design.thicknessMetres(), 3) + " thick");
        }
        OptionalDouble needed = solution.neededDiameterMetres();
        if (directivity > VERY_DIRECTIVE && needed.isPresent()) {
            sizes.add(Text.metres(needed.getAsDouble(), 4) + " across");
        } else if (directivity > VERY_DIRECTIVE) {
            // A uniformly lit disc has D = (π·d/λ0)², and a leaky wave lights it far from uniformly.
            sizes.add(
                    "over " + Text.metres(design.wavelengthMetres() * Math.sqrt(directivity) / Math.PI, 2) + " across");
        }
        if (!sizes.isEmpty()) {
            add(
                    Kind.SIZE,
                    "Hard to build: these figures take a uniform " + model.noun() + " " + String.join(" and ", sizes)
                            + ".");
        }
    }
}
