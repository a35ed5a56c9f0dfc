package dbrr.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.plot.chart.ChartSpec;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Lettering;
import dbrr.plot.curve.Curve;
import dbrr.plot.dispersion.DispersionData;
import dbrr.plot.dispersion.DispersionRole;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.frequency.FrequencyData;
import dbrr.plot.pattern.PatternData;
import dbrr.plot.pattern.PatternOptions;
import dbrr.plot.pattern.PatternRole;
import dbrr.plot.pattern3d.Pattern3dData;
import dbrr.plot.pattern3d.PatternSurface;
import dbrr.plot.poles.PolesData;
import dbrr.plot.view.PatternCuts;
import dbrr.plot.view.PinnedDesign;
import dbrr.plot.view.PlaneRole;
import dbrr.plot.view.PoleWords;
import dbrr.plot.view.ViewData;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import dbrr.solver.material.Material;
import dbrr.solver.material.TableMaterial;
import dbrr.solver.mode.PoleKind;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the curves hold, against the paper and the solver. */
class PlotDataTest {
    private static Curve curve(List<Curve> curves, StyleRole role) {
        return curves.stream().filter(curve -> curve.role() == role).findFirst().orElseThrow();
    }

    private static ChartSpec spec(ViewData data) {
        return Samples.onFx(() -> data.newPlot().chart.spec());
    }

    private static PatternData pattern(Design design, PatternOptions options) {
        return Samples.pattern(Solution.of(design), options, List.of());
    }

    @Test
    void theEnzCurvesCrossAtThePapersValues() {
        DispersionData data = Samples.dispersion(Solution.of(Samples.ENZ));

        assertThat(curve(data.curves(), DispersionRole.TE).at(0.5)).isCloseTo(0.063757, within(1e-5));
        assertThat(curve(data.curves(), DispersionRole.ALPHA_TE).at(0.5)).isCloseTo(0.057228, within(1e-5));
        assertThat(curve(data.curves(), DispersionRole.TM).at(0.5)).isCloseTo(0.059520, within(1e-5));
        assertThat(curve(data.curves(), DispersionRole.ALPHA_TM).at(0.5)).isCloseTo(0.061601, within(1e-5));
        assertThat(data.closedForm().orElseThrow().distance(0.5, 0.0602)).isLessThan(5e-5);
        assertThat(data.table().rows()).hasSize(data.dispersion().size());
        assertThat(data.table().rows().get(0).get(3))
                .isEqualTo(data.dispersion().branch(Polarisation.TE).alpha(0));
    }

    @Test
    void aNarrowEnhancementPeakIsDrawnAtFullHeight() {
        ChartSpec spec = spec(Samples.dispersion(Solution.of(Samples.ENZ_MVL)));

        double peak = spec.rightCurves.get(0).values().max().orElseThrow();
        assertThat(peak).isCloseTo(4 * 1e5 / 0.0015, withinPercentage(0.01));
        assertThat(spec.right.fraction(peak)).isBetween(0.7, 1.0);
    }

    @Test
    void theSpectralGapIsDrawnInItsOwnInk() {
        DispersionData data = DispersionData.of(Solution.of(Samples.ENZ_MVL), Sweep.overThickness(0.499, 0.503), false);

        assertThat(curve(data.curves(), DispersionRole.TE).at(0.501)).isBetween(0.5, 1.0);
        assertThat(curve(data.curves(), DispersionRole.UNPHYSICAL_TE).at(0.501)).isNaN();
        assertThat(curve(data.curves(), DispersionRole.TE).at(0.5018)).isNaN();
        assertThat(curve(data.curves(), DispersionRole.UNPHYSICAL_TE).at(0.5018))
                .isGreaterThan(1);
        assertThat(Lettering.texts(data)).contains("not physical");
    }

    @Test
    void otherBranchesAppearOnRequest() {
        Solution solution = Solution.of(Samples.ENZ);

        assertThat(Samples.dispersion(solution).curves()).noneMatch(curve -> curve.role() == DispersionRole.OTHER_TM);
        assertThat(DispersionData.of(solution, Sweep.around(Samples.ENZ), true).curves())
                .anyMatch(curve -> curve.role() == DispersionRole.OTHER_TM && Math.abs(curve.at(0.5) - 0.2233) < 1e-4);
    }

    @Test
    void aBackwardWavesNegativeBetaIsOnTheAxis() {
        Design design = Design.builder()
                .eps(Material.constant(-0.0506))
                .mu(Material.constant(-1))
                .build();
        double beta = Solution.of(design).mode(Polarisation.TE).orElseThrow().beta();

        assertThat(beta).isNegative();
        assertThat(spec(Samples.dispersion(Solution.of(design))).up.min()).isLessThan(beta);
    }

    @Test
    void theDispersionPlotSaysWhatItLacks() {
        assertThat(Lettering.texts(Samples.dispersion(Solution.of(Samples.OUTSIDE))))
                .anyMatch(text -> text.startsWith("No leaky mode: "));
        assertThat(Lettering.texts(Samples.dispersion(Solution.of(Samples.NEGATIVE))))
                .contains("Frequency f (GHz)");
    }

    @Test
    void aRangeThatDoesNotRiseIsRefused() {
        assertThatThrownBy(() -> DispersionData.of(Solution.of(Samples.ENZ), Sweep.overThickness(0.6, 0.4), false))
                .hasMessageContaining("must rise");
        assertThatThrownBy(() -> Samples.frequency(Samples.ENZ, List.of(), 2e10, 2e10))
                .hasMessageContaining("must rise");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEnzNullIsResolved(boolean fitToBeam) {
        Curve ePlane = curve(
                pattern(Samples.ENZ, new PatternOptions(false, fitToBeam, false))
                        .curves(),
                PlaneRole.E_PLANE);
        double nullDeg = Math.toDegrees(Math.asin(Math.sqrt(0.0506)));

        assertThat(ePlane.at(nullDeg)).isLessThan(-60);
        assertThat(ePlane.at(-nullDeg)).isLessThan(-60);
        assertThat(ePlane.at(nullDeg + 1)).isGreaterThan(-30);
    }

    @Test
    void aBeamOfAThousandthOfADegreeFillsTheFittedView() {
        Design design = Design.of(1e-6, 1e-2);
        double half = Solution.of(design).beamwidthDeg(Polarisation.TE).orElseThrow() / 2;
        PatternData data = pattern(design, new PatternOptions(false, true, false));

        assertThat(2 * half).isBetween(0.0005, 0.002);
        assertThat(data.maxAngleDeg()).isBetween(2 * half, 5 * half);
        assertThat(curve(data.curves(), PlaneRole.H_PLANE).at(half)).isCloseTo(-3.01, within(0.05));
        assertThat(curve(pattern(design, Samples.PLAIN_PATTERN).curves(), PlaneRole.H_PLANE)
                        .at(0))
                .isZero();
    }

    @Test
    void aSplitBeamsPeakIsOnTheScale() {
        PatternData data = pattern(Samples.SPLIT, Samples.PLAIN_PATTERN);

        assertThat(data.cuts().peakDb())
                .isGreaterThan(5)
                .isLessThan(data.levels().max());
    }

    @Test
    void theLeakyWaveMatchesTheBeamButNotTheNull() {
        PatternData data = pattern(Samples.ENZ, new PatternOptions(false, false, true));
        Curve leaky = curve(data.curves(), PatternRole.LEAKY_E);

        assertThat(leaky.at(3))
                .isCloseTo(curve(data.curves(), PlaneRole.E_PLANE).at(3), within(1.0));
        assertThat(leaky.at(13)).isGreaterThan(-25);
        assertThat(pattern(Samples.OUTSIDE, data.options()).note(true)).startsWith("No leaky mode");
    }

    @Test
    void thePatternsTableHoldsExactLevelsForTheDesignAndItsPins() {
        DataTable table = Samples.pattern(
                        Solution.of(Samples.ENZ),
                        Samples.PLAIN_PATTERN,
                        Samples.pins().subList(0, 1))
                .table();
        FarField field = FarField.of(Samples.ENZ);
        FarField pinned = FarField.of(Samples.PLASMA);

        assertThat(table.header())
                .containsExactly("theta_deg", "e_plane_db", "h_plane_db", "=1+1 e_plane_db", "=1+1 h_plane_db");
        assertThat(table.rows().get(0).get(0)).isEqualTo(-90.0);
        assertThat(table.rows()).allSatisfy(row -> {
            assertThat(row.get(1)).isEqualTo(field.levelDb(Polarisation.TM, (double) row.get(0)));
            assertThat(row.get(4)).isEqualTo(pinned.levelDb(Polarisation.TE, (double) row.get(0)));
        });
    }

    @Test
    void powerHalvesAtTheEdgesOfTheShadedBand() {
        FrequencyData data = Samples.frequency(Samples.ENZ, List.of());
        Band band = data.band().orElseThrow();
        Curve power = data.power().get(0);

        assertThat(power.at(20e9)).isCloseTo(10 * Math.log10(79.05), within(0.01));
        assertThat(power.at(band.peakHz()) - power.at(band.lowHz())).isCloseTo(3.01, within(0.01));
        assertThat(Lettering.texts(data)).contains("−3 dB band 14.71 %", "passive limit 0.734 %");
    }

    @Test
    void aTabulatedPinIsDrawnOnlyWhereItIsKnown() {
        Complex[] values = {new Complex(0.04), new Complex(0.06)};
        Design measured = Samples.ENZ.withEps(TableMaterial.of("measured", new double[] {19e9, 21e9}, values));
        List<PinnedDesign> pins = List.of(PinnedDesign.of("measured", measured));

        assertThat(Samples.frequency(Samples.ENZ, pins).power().get(1).x(0)).isEqualTo(19e9);
        assertThat(Samples.frequency(Samples.ENZ, pins, 10e9, 12e9).power()).hasSize(1);
    }

    @Test
    void everyPoleIsInViewAndEveryKindHasItsOwnShape() {
        for (Design design : Samples.all()) {
            PolesData data = PolesData.of(design);
            ChartSpec spec = spec(data);

            assertThat(data.poles()).allSatisfy(pole -> {
                assertThat(spec.across.fraction(pole.beta())).isBetween(0.0, 1.0);
                assertThat(spec.up.fraction(-pole.alpha())).isBetween(0.0, 1.0);
            });
            assertThat(data.table().rows()).hasSameSizeAs(data.poles());
        }
        assertThat(Arrays.stream(PoleKind.values()).map(PoleWords::marker)).doesNotHaveDuplicates();
    }

    @Test
    void theSurfacesRadiusIsTheLevelInEveryDirection() {
        Design fan = Samples.ENZ.withEpsZ(Material.constant(1));
        FarField field = FarField.of(fan);
        PatternSurface surface = Pattern3dData.of(Solution.of(fan)).surface();
        double peak = PatternCuts.of(field, 90).peakDb();

        for (int vertex = 0; vertex < surface.rings() * PatternSurface.SPOKES; vertex++) {
            // The electric dipole lies along y, so its E plane is at φ = 90°.
            double phi = 90 + 360.0 * vertex / PatternSurface.SPOKES;
            double level = field.levelDb(surface.angleDeg(vertex / PatternSurface.SPOKES), phi % 360) - peak;
            assertThat(surface.radius(vertex)).isCloseTo(Math.max(0, 1 + level / 40), within(1e-9));
        }
    }

    @Test
    void theSurfaceResolvesAConeAndANeedle() {
        PatternSurface cone = Pattern3dData.of(Solution.of(Samples.SPLIT)).surface();
        Pattern3dData needle = Pattern3dData.of(Solution.of(Design.of(1e-6, 1e-2)));
        ToDoubleFunction<PatternSurface> ringsInBeam = surface -> IntStream.range(0, surface.rings())
                .filter(ring -> surface.radius(ring * PatternSurface.SPOKES) > 0.9 && surface.angleDeg(ring) < 0.002)
                .count();

        assertThat(cone.radius(0)).isLessThan(0.9);
        assertThat(IntStream.range(0, cone.rings() * PatternSurface.SPOKES)
                        .mapToDouble(cone::radius)
                        .max()
                        .orElseThrow())
                .isCloseTo(1, within(1e-12));
        assertThat(ringsInBeam.applyAsDouble(needle.surface())).isGreaterThan(5);
        assertThat(needle.note()).contains("magnified");
    }

    @Test
    void aTableOfOneRowHasNoRangeToPlot() {
        Design design =
                Samples.ENZ.withEps(TableMaterial.of("one", new double[] {20e9}, new Complex[] {new Complex(2.5)}));

        assertThatThrownBy(() -> Samples.frequency(design, List.of())).hasMessageContaining("a second row");
    }

    @Test
    void noLineJoinsTheTwoSignsOfBeta() {
        DispersionData data = Samples.dispersion(Solution.of(Design.of(0.05, 1).withEpsZ(Material.constant(-1))));

        assertThat(data.curves().stream().flatMapToDouble(Curve::values).min().orElseThrow())
                .isLessThan(-0.9);
        for (Curve curve : data.curves()) {
            assertThat(IntStream.range(1, curve.size())).noneMatch(i -> Math.abs(curve.y(i) - curve.y(i - 1)) > 1);
        }
    }
}
