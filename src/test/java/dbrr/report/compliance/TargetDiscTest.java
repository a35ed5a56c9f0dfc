package dbrr.report.compliance;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.report.SizeWords;
import dbrr.report.compare.Comparison;
import dbrr.report.compare.SearchResults;
import dbrr.report.workshop.SizedDesign;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Design;
import dbrr.solver.Wires;
import dbrr.solver.design.Drift;
import dbrr.solver.design.Solution;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.radiation.Target;
import dbrr.solver.search.Requirement;
import dbrr.solver.search.SearchOutcomes;
import dbrr.solver.search.TargetSearch;
import dbrr.text.Bandwidths;
import dbrr.text.Typeset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What is said to meet a target still does when it is cut to a size. */
class TargetDiscTest {
    private static final Target TARGET = Target.of(10e9, 20).withBandwidth(0.02).withMaxThicknessMetres(0.06);
    private static final Design SLAB = Design.builder()
            .eps(DrudeMaterial.of(10e9).tunedTo(0.106394, 10e9))
            .mu(Design.of(1, 1).mu())
            .frequencyHz(10e9)
            .build()
            .withThicknessMetres(0.0416202);
    private static final Design WIRES =
            TargetSearch.wires(0.125e-3, 5.8e7).run(TARGET).get(2).design();

    @Test
    void aDesignUnderAGreatestDiameterIsADiscThatMeetsTheTarget() {
        Target small = TARGET.withMaxDiameterMetres(0.15);

        List<Solution> found = TargetSearch.drude(0).withMu(1).run(small);

        assertThat(found).isNotEmpty().allSatisfy(each -> {
            assertThat(each.design().diameterMetres()).hasValue(0.15);
            assertThat(TargetVerdict.of(each.design(), small).missed()).isEmpty();
        });
        assertThat(SearchResults.of(small, SearchOutcomes.of(found)).summary()).contains("not to be trusted");
    }

    @Test
    void aSearchListsTheShareOfTheBandThatTheVerdictWillFlag() {
        String share = SearchResults.of(TARGET, SearchOutcomes.of(List.of(Solution.of(SLAB)))).table().lines().stream()
                .filter(line -> line.title().equals("Below half power"))
                .findAny()
                .orElseThrow()
                .cells()
                .get(0);

        assertThat(TargetVerdict.of(SLAB, TARGET).reservations())
                .singleElement()
                .asString()
                .startsWith(share + " of that band");
    }

    @Test
    void theLeastDiameterIsTheFirstThatMeetsTheTargetAndIsTrusted() {
        for (Design design : List.of(SLAB, WIRES)) {
            double least = LeastDiameter.metres(design, TARGET).orElseThrow();

            assertThat(meetsByATrustedEstimate(design.withDiameterMetres(least), TARGET))
                    .isTrue();
            assertThat(meetsByATrustedEstimate(design.withDiameterMetres(least - 0.001), TARGET))
                    .isFalse();
        }
        assertThat(LeastDiameter.metres(SLAB, TARGET.withDirectivityDbi(25))).isEmpty();
    }

    @Test
    void aDiscMayReachATargetThatTheInfiniteAntennaMisses() {
        Design wires = Design.of(Wires.of(8.4319e-3, 2.5e-4, 5).withConductivity(5.8e7), 10e9);
        Target target = Target.of(10e9, 20).withBandwidth(0.01);
        double least = LeastDiameter.metres(wires, target).orElseThrow();

        assertThat(TargetVerdict.of(wires, target).isMet()).isFalse();
        assertThat(meetsByATrustedEstimate(wires.withDiameterMetres(least), target))
                .isTrue();
    }

    @Test
    void anExportCutsWiresWideEnoughForTheirFullSolution() {
        Design grid =
                Design.of(Wires.of(3.75e-3, 2.5e-4, 1).withFirstMetres(5.65e-3).withConductivity(5.8e7), 24e9);
        Target target = Target.of(24e9, 18).withBandwidth(0.02);
        Design least =
                grid.withDiameterMetres(LeastDiameter.metres(grid, target).orElseThrow());

        SizedDesign cut = SizedDesign.of(grid, Optional.of(target), false);

        assertThat(TargetVerdict.inFullWithinBudget(least, target).isMet()).isFalse();
        assertThat(TargetVerdict.inFullWithinBudget(cut.design(), target).isMet())
                .isTrue();
        assertThat(LeastDiameter.confirmed(grid, target)).hasValue(cut.diameterMetres());
        assertThat(cut.notes().get(0)).contains("widened until the full solution");
    }

    private static boolean meetsByATrustedEstimate(Design disc, Target target) {
        return TargetVerdict.of(disc, target).isMet() && SizeWords.doubts(disc).isEmpty();
    }

    @Test
    void noDiscIsTriedForATargetFarOutOfReach() {
        Design thick = Design.of(0.01, 0.01).withHOverLambda1(0.62225);

        assertThat(LeastDiameter.metres(thick, Target.of(12e9, 25).withBandwidth(0.03)))
                .isEmpty();
    }

    @Test
    void theTotalWireOfASearchIsThatOfTheCutList() {
        for (Target target : List.of(TARGET, TARGET.withBandwidth(0))) {
            for (Design design : List.of(WIRES, WIRES.withDiameterMetres(0.25))) {
                Comparison.Line total =
                        SearchResults.of(target, SearchOutcomes.of(List.of(Solution.of(design))))
                                .table()
                                .lines()
                                .stream()
                                .filter(line -> line.title().equals("Total wire"))
                                .findAny()
                                .orElseThrow();

                assertThat(WireDisc.of(design, Optional.of(target)).amountOfWire())
                        .endsWith(", " + total.cells().get(0) + " in all");
            }
        }
    }

    @Test
    void theVerdictSaysWhichAntennaItJudgesAndHowFarToTrustIt() {
        assertThat(TargetVerdict.of(SLAB, TARGET).text()).endsWith("the infinite antenna's.");
        assertThat(TargetVerdict.of(SLAB.withDiameterMetres(0.14), TARGET).text())
                .startsWith("Meets")
                .contains("not to be trusted below");
        assertThat(TargetVerdict.of(SLAB.withDiameterMetres(0.2), TARGET.withDirectivityDbi(19))
                        .text())
                .endsWith("the disc's, by an estimate that is good to about 0.5 dB at resonance.");
    }

    @Test
    void theWorkshopGetsADiscThatMeetsTheTargetOrAWarning() {
        Design chosen = WireDisc.of(WIRES, Optional.of(TARGET)).design();

        assertThat(TargetVerdict.of(chosen, TARGET).missed()).isEmpty();
        assertThat(WireDisc.of(chosen, Optional.of(TARGET)).notes())
                .singleElement()
                .asString()
                .startsWith("Meets the target, 20 dBi over 2 %, with a reservation");
        assertThat(WireDisc.of(chosen, Optional.of(Target.of(10e9, 19))).notes())
                .isEmpty();
        assertThat(WireDisc.of(WIRES.withDiameterMetres(0.132), Optional.of(TARGET))
                        .notes())
                .singleElement()
                .asString()
                .startsWith("Misses the target");
    }

    @Test
    void aToleranceEndsWhereTheBandwidthOrTheThicknessIsMissed() {
        assertEndsAt(Requirement.BANDWIDTH, TARGET);
        assertEndsAt(Requirement.THICKNESS, TARGET.withMaxThicknessMetres(0.042));
    }

    private static void assertEndsAt(Requirement limit, Target target) {
        Design disc = SLAB.withDiameterMetres(0.2);
        Drift drift =
                ToleranceReport.toTarget(disc, target).drifts().get(0).drift().orElseThrow();
        double edge = disc.thicknessMetres() * (1 + drift.up().orElseThrow());

        assertThat(TargetVerdict.of(disc.withThicknessMetres(0.9999 * edge), target)
                        .missed())
                .isEmpty();
        assertThat(TargetVerdict.of(disc.withThicknessMetres(1.0001 * edge), target)
                        .missed())
                .containsExactly(limit);
    }

    @Test
    void aRangeMayWrapBeforeItsUnit() {
        assertThat(Typeset.keptTogether(Bandwidths.range(9.977e9, 10.18e9) + " at 10 GHz"))
                .isEqualTo("9.977–10.18 GHz at 10\u00a0GHz");
    }
}
