package dbrr.ui.learn;

import static dbrr.ui.learn.LessonNumbers.bandwidth;
import static dbrr.ui.learn.LessonNumbers.beamwidth;
import static dbrr.ui.learn.LessonNumbers.dbi;
import static dbrr.ui.learn.LessonNumbers.dbiOf;
import static dbrr.ui.learn.LessonNumbers.degrees;
import static dbrr.ui.learn.LessonNumbers.enhancement;
import static dbrr.ui.learn.LessonNumbers.eps;
import static dbrr.ui.learn.LessonNumbers.length;
import static dbrr.ui.learn.LessonNumbers.neededDiameter;
import static dbrr.ui.learn.LessonNumbers.number;
import static dbrr.ui.learn.LessonNumbers.te;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.report.study.Assumptions;
import dbrr.report.study.TradeOff;
import dbrr.report.study.TradeOffKind;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.Source;
import dbrr.solver.design.Solution;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.material.LorentzMaterial;
import dbrr.text.Typeset;
import java.util.List;
import java.util.Map;

/** The designs and words of the tour. Every result in them is solved for. */
final class Lessons {
    private static final double ENZ_EPS = 0.0506;
    private static final Design ENZ = Design.of(ENZ_EPS, 1);

    /** An example of split rings: their resonance, a fifth below the design frequency, and their quality factor. */
    private static final double RING_HZ = 16e9;

    private static final double RING_Q = 200;

    private Lessons() {}

    static Lesson ground() {
        Design air = Design.of(1, 1);
        String text =
                """
                A *dipole*, a tiny antenna, sits over a metal ground. The colours show its field in the *H plane*, a \
                cut across the dipole. The waves, each *λ₀* long, spread in rings, so the power goes nearly \
                everywhere.
                *Directivity* says how well the power is gathered straight up, at *broadside*. Here it is only %s, \
                or %s times the average over all directions.""".formatted(dbi(air), number(Solution.of(air).directivity().orElseThrow()));
        return new Lesson(Project.of(air), text, "Change to the E plane, the cut along the dipole.");
    }

    static Lesson slab() {
        String text = """
                Now the dipole is buried in a slab whose *permittivity* εᵣ is far below the air's 1. Such a material \
                is called *ENZ*, for “epsilon near zero”.
                The wave bounces between the ground and the top of the slab, and spreads sideways. It leaves in \
                nearly flat fronts that all travel upward. With εᵣ = %s the directivity is %s.""".formatted(eps(ENZ), dbi(ENZ));
        return new Lesson(
                Project.of(ENZ),
                text,
                "Type 1 for εᵣ to turn the slab into air. Then slide εᵣ down and watch the fronts flatten.");
    }

    static Lesson leak() {
        Design slower = Design.of(0.01, 1);
        String text = """
                The wave in the slab is a *leaky wave*: it radiates as it spreads, and so it fades at a rate *α*. A \
                slow leak lights a wide area, and a wide area makes a narrow beam. The *pattern* shows that beam as \
                power against angle.
                The lower εᵣ is, the more the top of the slab reflects. From εᵣ = %s to %s, α/k₀ falls from %s to \
                %s, where *k₀* is 2π/λ₀. The beam narrows from %s to %s.""".formatted(
                        eps(ENZ),
                        eps(slower),
                        number(te(ENZ).alpha()),
                        number(te(slower).alpha()),
                        beamwidth(ENZ),
                        beamwidth(slower));
        return new Lesson(
                beside(slower, "εᵣ = " + eps(ENZ), ENZ),
                text,
                "Slide εᵣ up. The lit area shrinks, the fronts bend, and the beam widens.");
    }

    static Lesson line() {
        String text = """
                For a wave going straight up, the slab is a *transmission line* that the ground shorts. Its \
                wavelength is *λ₁*. Its *impedance* η, the ratio of E to H, is %s times the air's in the ENZ slab, \
                so the air nearly shorts the top too.
                A line shorted at both ends is at *resonance* when it is λ₁/2 long: in the sketch, E is small at \
                both ends. If η is far below the air's, the top is nearly an open end. E is then greatest there, and \
                the line resonates at λ₁/4.""".formatted(number(ENZ.impedance().orElseThrow()));
        return new Lesson(
                Project.of(ENZ),
                text,
                "Type 0.001 for μᵣ to make η low. The slab retunes to λ₁/4; watch E in the sketch.");
    }

    static Lesson resonance() {
        String text = """
                As the leaky wave spreads, its phase turns at a rate *β* while it fades at the rate α. The ground \
                and the top of the slab guide it like the walls of a waveguide, and resonance is the *cutoff* of \
                that guide.
                In a thinner slab the wave is cut off, and α is the larger. In a thicker one β is. At resonance β = \
                α, and the power at broadside, Eₚ, is strongest. *TE* and *TM* are the waves that shape the H and \
                the E plane.""";
        return new Lesson(
                Project.of(ENZ), text, "Drag the upper plot's cursor through its three zones, and watch the pattern.");
    }

    static Lesson cone() {
        Design resonant = Design.of(0.2, 1);
        Design thick = resonant.withHOverLambda1(0.68);
        String text = """
                This slab, with εᵣ = %s, is %s λ₁ thick. That is too thick for a wave going straight up, but right \
                for one that goes up at a slant. So β has outgrown α, and the fronts leave tilted.
                The beam splits to the left and the right, and fades in the middle. All round the dipole that makes \
                a *cone*, %s from broadside. The sine of that angle is about β/k₀.""".formatted(
                        eps(thick),
                        number(thick.hOverLambda1().orElseThrow()),
                        degrees(Solution.of(thick).farField().peakAngleDeg(Polarisation.TE)));
        return new Lesson(
                beside(thick, "At resonance", resonant),
                text,
                "Drag the cursor back to “strongest”, and watch the cone close into one beam.");
    }

    static Lesson map() {
        String text = """
                Each point of the map is a material, with εᵣ across and its magnetic twin, the *permeability* μᵣ, \
                upward. *MNZ* is “mu near zero”, and *MVL* is “mu very large”.
                The two outlined lobes are the *DBRR*, the directive broadside radiation region. There a resonant \
                slab leaks slowly and makes a strong, narrow beam. Ordinary materials lie outside it: FR-4 circuit \
                board gives %s.""".formatted(dbi(Design.of(4.4, 1)));
        return new Lesson(
                Project.of(ENZ),
                text,
                "Drag the ring into each lobe, then click the mark of FR-4, and watch the pattern.");
    }

    static Lesson bands() {
        Design thick = Design.of(0.025, 0.04);
        Design thin = Design.of(1, 1000);
        String text = """
                Two *bands* are for the *index* n = √(εᵣμᵣ), which sets λ₁ = λ₀/n. A low index needs a thick slab, \
                %s at n = %s. A high one needs a thin slab, %s at n = %s, but its beam is broad.
                The other two are for the impedance η = √(μᵣ/εᵣ). In both, the top reflects well and the resonance \
                is sharp. A high η suits an electric source at λ₁/2, and a low η suits a magnetic source at λ₁/4.""".formatted(
                        length(thick.thicknessMetres()),
                        number(thick.index().orElseThrow()),
                        length(thin.thicknessMetres()),
                        number(thin.index().orElseThrow()));
        return new Lesson(
                beside(thick, "μᵣ = " + Typeset.complex(thin.muR()), thin),
                text,
                "Drag the ring from band to band, and watch the thickness h and the source change.");
    }

    static Lesson source() {
        Design magnetic = Design.of(1.2, 0.01);
        Design electric = magnetic.withSource(Source.ELECTRIC);
        String text = """
                A source works best where its own field is strong. With a high η that is E, so use an *electric \
                dipole*, a wire. With a low η it is H, as the sketch shows for μᵣ = %s, so use a *magnetic dipole*, \
                a slot in the ground.
                Both give about %s dBi. But the *enhancement*, the broadside power over the bare dipole's, is %s for \
                the slot and %s for the wire. So the wire has far too little radiation resistance: it loses more, \
                and is hard to match.""".formatted(
                        Typeset.complex(magnetic.muR()),
                        Math.round(dbiOf(magnetic)),
                        enhancement(magnetic),
                        enhancement(electric));
        return new Lesson(
                beside(magnetic, "Electric dipole", electric),
                text,
                "Change the source to the electric dipole. The colour scale is held, so the beam fades.");
    }

    static Lesson limits() {
        Design tip = Design.of(7.28, 0.127);
        Design matched = Design.of(0.01, 0.01);
        String text = """
                The DBRR is a guide, not a promise. Just inside its tip, at εᵣ = %s and μᵣ = %s, the beam is %s \
                wide.
                Outside it, between the lobes, εᵣ = μᵣ = %s gives a beam of only %s. But its enhancement is %s, no \
                more than a bare ground's. So check both the beamwidth and the enhancement.""".formatted(
                        eps(tip),
                        Typeset.complex(tip.muR()),
                        beamwidth(tip),
                        eps(matched),
                        beamwidth(matched),
                        enhancement(matched));
        return new Lesson(
                beside(tip, "εᵣ = μᵣ = " + eps(matched), matched),
                text,
                "Above the map, change “Regions” to “Directivity”, then to “Enhancement”.");
    }

    static Lesson band() {
        Design plasma = ENZ.withEps(DrudeMaterial.of(ENZ.frequencyHz() * Math.sqrt(1 - ENZ_EPS)));
        String text = """
                The map also hides that a real εᵣ below 1 changes with frequency, as a plasma's does. This is the \
                *Drude* model. At %s the plasma gives the same beam as the ENZ slab.
                But it soon drifts off resonance. Its *bandwidth*, the range in which broadside keeps half its \
                power, is %s. A constant εᵣ would promise %s.""".formatted(Typeset.frequency(ENZ.frequencyHz()), bandwidth(plasma), bandwidth(ENZ));
        return new Lesson(
                beside(plasma, "Constant εᵣ", ENZ),
                text,
                "Drag the cursor out of the shaded band, and watch the field.");
    }

    static Lesson size() {
        double needed = Solution.of(ENZ).neededDiameterMetres().orElseThrow();
        String text = """
                So far the slab had no edge. A real one must be wide enough for the wave to leak away. At the \
                *needed diameter*, 99 %% of its power has gone. A slower leak needs a wider disc.
                At %s the ENZ slab needs %s, or %s wavelengths, and is %s thick. By our estimate that disc even \
                beats the infinite slab, as it cuts off outer rings that radiate out of phase.""".formatted(
                        Typeset.frequency(ENZ.frequencyHz()),
                        length(needed),
                        number(needed / ENZ.wavelengthMetres()),
                        length(ENZ.thicknessMetres()));
        return new Lesson(
                Project.of(ENZ.withDiameterMetres(needed)),
                text,
                "Drag the cursor to the left, and see what a smaller disc costs.");
    }

    static Lesson rings() {
        Design ideal = Design.of(1.2, 0.01);
        LorentzMaterial lossless =
                LorentzMaterial.of(RING_HZ, RING_HZ).tunedTo(ideal.muR().getReal(), ideal.frequencyHz());
        Design rings = ideal.withMu(lossless);
        Design lossy = ideal.withMu(lossless.withCollisionHz(RING_HZ / RING_Q));
        String text = """
                The whole lower lobe has μᵣ far below 1, which takes a *metamaterial* of small metal loops with a \
                gap: *split rings*. A little above their own resonance they oppose the magnetic field, and μᵣ rises \
                through zero. This is the *Lorentz* model.
                Rings that resonate at %s and give μᵣ = %s at %s leave a bandwidth of %s. Their loss matters too: \
                with a Q of %s the enhancement falls from %s to %s.""".formatted(
                        Typeset.frequency(RING_HZ),
                        Typeset.complex(ideal.muR()),
                        Typeset.frequency(ideal.frequencyHz()),
                        bandwidth(rings),
                        number(RING_Q),
                        enhancement(rings),
                        enhancement(lossy));
        return new Lesson(
                beside(rings, "With loss", lossy),
                text,
                "Drag the cursor, and watch how fast μᵣ changes with the frequency.");
    }

    static Lesson wires() {
        Design built = WireEquivalent.of(ENZ);
        String text = """
                The ENZ slab is easier to make. No ordinary solid has εᵣ below 1 at these frequencies, but a *wire \
                medium*, layers of parallel wires, acts as a plasma. Edit > “Build it from wires” finds one for a \
                slab of yours.
                For the ENZ slab it takes %s layers of %s copper wire, %s apart. They give %s against the slab's %s, \
                over a band of %s.""".formatted(
                        (int) built.parameter("layers").value(),
                        length(2 * built.parameter("radius").value()),
                        length(built.parameter("period").value()),
                        dbi(built),
                        dbi(ENZ),
                        bandwidth(built));
        return new Lesson(
                beside(built, "ENZ slab", ENZ),
                text,
                "Change the number of layers. One is enough for a narrow beam, if its period is short.");
    }

    static Lesson tradeOff() {
        Design broad = grid(20);
        Design narrow = grid(30);
        String text = """
                Each curve of this *trade-off* is one kind of antenna. For all of them a narrower beam costs \
                bandwidth and width. From 20 to 30 dBi, one grid of wires goes from a band of %s to %s, and from %s \
                to %s across.
                Choose this family to be flat, with one feed and no *feed network*. For a wide band a *horn* is \
                better, but it is long. For a very narrow beam take a *dish*, which is deep. To steer the beam you \
                need an *array*, with many feeds.""".formatted(bandwidth(broad), bandwidth(narrow), neededDiameter(broad), neededDiameter(narrow));
        return new Lesson(
                beside(grid(26), "ENZ slab", ENZ),
                text,
                "Point between the curves to compare the kinds, and click a curve to use that design.");
    }

    private static Design grid(double dbi) {
        return TradeOff.solve(TradeOffKind.SINGLE_GRID, new Assumptions(ENZ.frequencyHz(), Map.of()), dbi)
                .design()
                .orElseThrow();
    }

    /** A design with another pinned, so that both are drawn on the same axes. */
    private static Project beside(Design design, String name, Design other) {
        return Project.of(design).withPins(List.of(new Pin(name, other)));
    }
}
