package dbrr.ui.learn;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.Source;
import dbrr.solver.design.Solution;
import dbrr.solver.design.WireEquivalent;
import dbrr.solver.material.DrudeMaterial;
import dbrr.solver.mode.Pole;
import dbrr.text.Typeset;
import java.util.List;

/** The designs and words of the tour. Every result in them is solved for, and given to three digits. */
final class Lessons {
    private static final int DIGITS = 3;
    private static final double ENZ_EPS = 0.0506;
    private static final Design ENZ = Design.of(ENZ_EPS, 1);

    private Lessons() {}

    static Lesson ground() {
        Design air = Design.of(1, 1);
        return new Lesson(
                Project.of(air),
                "A *dipole*, a tiny antenna, sits over a metal ground. The colours are its field in the *H plane*, a cut"
                        + " across it. The waves, each *λ₀* long, spread in rings, so the power goes nearly everywhere."
                        + " *Directivity* says how well it is"
                        + " gathered straight up, at *broadside*: only " + dbi(air) + ", or "
                        + number(Solution.of(air).directivity().orElseThrow())
                        + " times the average over all directions.",
                "Change to the E plane, the cut along the dipole. Each shows the field that points out of it.");
    }

    static Lesson slab() {
        return new Lesson(
                Project.of(ENZ),
                "Bury the dipole in a slab whose *permittivity* εᵣ is far below the air's 1: *ENZ*, for “epsilon near"
                        + " zero”. The wave bounces between the ground and the slab's top, spreads sideways, and leaves"
                        + " in flat fronts that all travel upward. With εᵣ = " + eps(ENZ) + " the directivity is "
                        + dbi(ENZ) + ".",
                "Type 1 for εᵣ to turn the slab into air, then slide εᵣ down and watch the fronts flatten.");
    }

    static Lesson leak() {
        Design slower = Design.of(0.01, 1);
        return new Lesson(
                beside(slower, "εᵣ = " + eps(ENZ), ENZ),
                "The wave in the slab is a *leaky wave*: it radiates as it spreads, and so fades at a rate *α*. A slow"
                        + " leak lights a wide area, which makes a narrow beam. The further εᵣ is below the air's, the more"
                        + " the top reflects: from εᵣ = " + eps(ENZ)
                        + " to " + eps(slower) + ", α falls from " + number(te(ENZ).alpha()) + " to "
                        + number(te(slower).alpha()) + ", and the beam in the *pattern*, power against angle, narrows"
                        + " from " + beamwidth(ENZ) + " to " + beamwidth(slower) + ".",
                "Slide εᵣ up: the lit area shrinks, the fronts bend, and the beam widens.");
    }

    static Lesson resonance() {
        Design thick = ENZ.withHOverLambda1(0.6);
        return new Lesson(
                Project.of(ENZ),
                "*β* is how fast the leaky wave's phase turns along the slab, and *λ₁* is a wavelength in the material."
                        + " The ENZ slab is at *resonance* when its thickness h is λ₁/2: β and α cross, and broadside"
                        + " power peaks. At h = "
                        + Typeset.number(thick.hOverLambda1().orElseThrow())
                        + " λ₁, β has outgrown α, the fronts tilt, and the beam opens into a cone "
                        + degrees(Solution.of(thick).farField().peakAngleDeg(Polarisation.TE)) + " from broadside."
                        + " A picture whose height is stretched makes the tilt look greater.",
                "Drag the upper plot's cursor to the right, and watch the beam split.");
    }

    static Lesson poles() {
        return new Lesson(
                Project.of(ENZ),
                "A *pole* is a wave that the slab can carry by itself, drawn as a point: β across, α downward. Waves"
                        + " come in two kinds, *TE* and *TM*, which shape the pattern in the H plane and the"
                        + " *E plane*. The leaky pole of each kind that is nearest to 0 makes the beam, and the nearer"
                        + " it is, the narrower the beam. A pole with a larger β radiates off to the side.",
                "Slide h/λ₁ up. Those poles rise, as they leak less, but move off to the side: the cone again.");
    }

    static Lesson map() {
        return new Lesson(
                Project.of(ENZ),
                "Each point of the map is a material: εᵣ across, and its magnetic twin, the *permeability* μᵣ, upward."
                        + " They set the *index* n = √(εᵣμᵣ) and the *impedance* η = √(μᵣ/εᵣ); *MNZ* is “mu near zero”"
                        + " and *MVL* “mu very large”. The two outlined lobes are the *DBRR*, the directive broadside radiation region, where a"
                        + " resonant slab leaks slowly and makes a strong beam. Ordinary materials lie outside: FR-4"
                        + " circuit board gives " + dbi(Design.of(4.4, 1)) + ".",
                "Drag the ring into each lobe, and then click the cross of FR-4.");
    }

    static Lesson source() {
        Design magnetic = Design.of(1.2, 0.01);
        Design electric = magnetic.withSource(Source.ELECTRIC);
        return new Lesson(
                beside(electric, "Magnetic dipole", magnetic),
                "Where η is high, as in ENZ, the electric field E is strong, so use an *electric dipole*, a wire. Where it"
                        + " is low the magnetic field H is, so use a *magnetic dipole*, a slot. At μᵣ = "
                        + Typeset.complex(magnetic.muR()) + " they give " + dbi(electric) + " and " + dbi(magnetic)
                        + ", but directivity is only shape. Strength is *enhancement*, broadside power over that of the"
                        + " dipole alone: " + enhancement(electric) + " for the wire, " + enhancement(magnetic)
                        + " for the slot. The *closed form* is a quick estimate for the right source.",
                "Compare E and H in the sketch. Then change the source, and watch the enhancement.");
    }

    static Lesson limits() {
        Design tip = Design.of(7.28, 0.127);
        Design matched = Design.of(0.01, 0.01);
        return new Lesson(
                beside(tip, "εᵣ = μᵣ = " + eps(matched), matched),
                "The DBRR is a guide, not a promise. Just inside its tip, at εᵣ = " + eps(tip) + " and μᵣ = "
                        + Typeset.complex(tip.muR()) + ", the beam is " + degrees(widthDeg(tip, Polarisation.TM))
                        + " wide. Outside it, between the lobes, εᵣ = μᵣ = " + eps(matched) + " gives a beam of "
                        + degrees(widthDeg(matched, Polarisation.TM)) + ", but its enhancement is "
                        + enhancement(matched)
                        + ", no more than a bare ground's. Check both beamwidth and enhancement.",
                "Above the map, change “Regions” to “Directivity”, then to “Enhancement”.");
    }

    static Lesson band() {
        Design plasma = ENZ.withEps(DrudeMaterial.of(ENZ.frequencyHz() * Math.sqrt(1 - ENZ_EPS)));
        return new Lesson(
                beside(plasma, "Constant εᵣ", ENZ),
                "The map also hides that a real εᵣ below 1 changes with frequency, as a plasma's does (the *Drude*"
                        + " model). At " + Typeset.frequency(ENZ.frequencyHz()) + " a plasma gives the ENZ slab's"
                        + " beam, but its *bandwidth*, the range in which broadside keeps half its power, is "
                        + bandwidth(plasma) + ". A constant εᵣ would promise " + bandwidth(ENZ) + ".",
                "Drag the cursor out of the shaded band, and watch the field.");
    }

    static Lesson size() {
        double needed = Solution.of(ENZ).neededDiameterMetres().orElseThrow();
        Design disc = ENZ.withDiameterMetres(needed);
        return new Lesson(
                Project.of(disc),
                "So far the slab had no edge. A real one must be wide enough for the wave to leak away: at the *needed"
                        + " diameter*, 99 % of its power has gone. For the ENZ slab at "
                        + Typeset.frequency(ENZ.frequencyHz()) + " that is a disc " + length(needed) + " across, or "
                        + number(needed / ENZ.wavelengthMetres()) + " wavelengths, and "
                        + length(ENZ.thicknessMetres()) + " thick. A narrower beam needs a wider disc. At "
                        + length(needed)
                        + " it even beats the infinite slab, as it cuts off outer rings that radiate out of phase.",
                "Drag the cursor to the left, and see what a smaller disc costs.");
    }

    static Lesson wires() {
        Design built = WireEquivalent.of(ENZ);

        return new Lesson(
                beside(built, "ENZ slab", ENZ),
                "No ordinary solid has εᵣ below 1 at these frequencies, but a *wire medium*, layers of parallel wires,"
                        + " acts as a plasma. To replace the ENZ slab, stack "
                        + (int) built.parameter("layers").value() + " layers of "
                        + length(2 * built.parameter("radius").value()) + " copper wire, "
                        + length(built.parameter("period").value())
                        + " apart: they give " + dbi(built) + " against its " + dbi(ENZ) + ", over a band of "
                        + bandwidth(built) + ". Edit > “Build it from wires” does this for a slab of yours.",
                "Change the number of layers. One is enough for a narrow beam, if its period is short.");
    }

    /** A design with another pinned, so that both are drawn on the same axes. */
    private static Project beside(Design design, String name, Design other) {
        return Project.of(design).withPins(List.of(new Pin(name, other)));
    }

    private static Pole te(Design design) {
        return Solution.of(design).mode(Polarisation.TE).orElseThrow();
    }

    private static String eps(Design design) {
        return Typeset.complex(design.epsR());
    }

    private static String dbi(Design design) {
        return number(10 * Math.log10(Solution.of(design).directivity().orElseThrow())) + " dBi";
    }

    private static String enhancement(Design design) {
        return number(Solution.of(design).enhancement());
    }

    private static String beamwidth(Design design) {
        return degrees(widthDeg(design, Polarisation.TE));
    }

    private static double widthDeg(Design design, Polarisation plane) {
        return Solution.of(design).beamwidthDeg(plane).orElseThrow();
    }

    private static String bandwidth(Design design) {
        return number(100 * Solution.of(design).band().orElseThrow().fraction()) + " %";
    }

    private static String degrees(double angle) {
        return Typeset.number(angle, 2) + "°";
    }

    private static String length(double metres) {
        return Typeset.length(metres, DIGITS);
    }

    private static String number(double value) {
        return Typeset.number(value, DIGITS);
    }
}
