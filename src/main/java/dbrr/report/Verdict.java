package dbrr.report;

import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.Source;
import dbrr.solver.design.BeamShape;
import dbrr.solver.design.Lobe;
import dbrr.solver.design.Solution;
import dbrr.solver.fullwave.FullWave;
import dbrr.solver.fullwave.MatchedBand;
import dbrr.solver.radiation.FarField;
import dbrr.text.Names;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A design in one or two sentences. The first gives the beam, its directivity and what makes it. The second names what
 * spoils it, if anything does.
 */
public final class Verdict {
    /** Less than this rounds to no difference in the sentence. */
    private static final double SAME_DB = 0.05;

    /** Two planes peak on one cone if their angles are within this ratio. */
    private static final double SAME_CONE = 1.5;

    /** Loss that takes half of the broadside power or more is named as a cause. */
    public static final double HEAVY_LOSS_DB = 3;

    /** An efficiency under this is named as a cause too. */
    private static final double LOW_EFFICIENCY = 0.5;

    /** A lobe with half of the broadside power or more is about as strong as the beam. */
    private static final double STRONG_LOBE_DB = -3;

    /** The most E_P that a ground with no slab gives. */
    private static final double BARE_GROUND = 4;

    /** An antenna that does not double the bare ground's broadside power is remarked on as weak. */
    private static final double WEAK_ENHANCEMENT = 2 * BARE_GROUND;

    /** A dipole that radiates less than this share of its power in free space has only a few ohms to match. */
    private static final double WEAK_RADIATION = 0.05;

    private static final String HARD_TO_FEED = "radiates little and is hard to feed";

    private Verdict() {}

    /** Returns the verdict on the infinite antenna. */
    public static String of(Solution solution) {
        return of(solution, solution.farField(), List.of());
    }

    /** Returns the verdict on the design's disc, if it has one, or else on the infinite antenna. */
    static String ofAntenna(Solution solution) {
        if (!SizeValues.hasDiameter(solution)) {
            return of(solution);
        }
        if (solution.fullWave().isPresent()) {
            return of(
                    solution,
                    solution.antennaFarField(),
                    fullWave(solution.fullWave().orElseThrow()));
        }
        String estimate =
                "this is an estimate for the disc" + (SizeWords.isTrusted(solution) ? "" : ", and not to be trusted");
        return solution.discFarField()
                .map(disc -> of(solution, disc, List.of(estimate)))
                .orElseGet(() -> of(solution, solution.farField(), List.of("this is for the infinite antenna")));
    }

    private static List<String> fullWave(FullWave solved) {
        return List.of("this is the disc's full solution"
                + (solved.realisedGain().isEmpty()
                        ? ""
                        : ", with "
                                + Headline.dbi(solved.realisedGain().orElseThrow())
                                + " of realised gain"
                                + (solved.s11Db().orElseThrow() < MatchedBand.LEVEL_DB
                                        ? ""
                                        : ", and the dipole is not matched")));
    }

    /** @param scope clauses on what the field is of, with which the second sentence begins */
    private static String of(Solution solution, FarField field, List<String> scope) {
        if (field.hasBroadsideNull()) {
            return sentence("a null at broadside, from " + antenna(solution))
                    + " The dipole sits on a node of the standing wave.";
        }
        if (isOpaque(solution)) {
            return "The slab is opaque, and off the map. " + sentence(enhancement(solution));
        }
        List<String> remarks = new ArrayList<>(scope);
        remarks.addAll(faults(solution));
        betterSource(solution)
                .map(advice -> isHardToFeed(solution) ? "the dipole " + HARD_TO_FEED + "; " + advice : advice)
                .ifPresent(remarks::add);
        if (lacksContrast(solution) && isHardToFeed(solution)) {
            remarks.add(
                    "its impedance is too close to that of air for a strong resonance, so the dipole " + HARD_TO_FEED);
        }
        if (remarks.isEmpty() && solution.enhancement() < WEAK_ENHANCEMENT) {
            remarks.add(enhancement(solution));
        }
        return sentence(beamWithDirectivity(field) + ", from " + antenna(solution))
                + (remarks.isEmpty() ? "" : " " + sentence(String.join("; ", remarks)));
    }

    private static String sentence(String words) {
        return Typeset.capitalised(words) + ".";
    }

    private static String beamWithDirectivity(FarField field) {
        BeamShape shape = BeamShape.of(field);
        String level =
                field.directivity().stream().mapToObj(Headline::dbi).findAny().orElse("unknown directivity");
        return shape == BeamShape.SPLIT
                ? offBroadside(field) + " (" + level + ")"
                : "a " + Names.of(shape) + " beam of " + level + strongLobes(field);
    }

    /**
     * Where εr and μr differ in sign no wave travels. Opaque is a fall of over a neper between the source and the top.
     */
    private static boolean isOpaque(Solution solution) {
        Design design = solution.design();
        double squaredIndex = design.epsR().getReal() * design.muR().getReal();
        double depth = design.hOverLambda0() * (design.source() == Source.ELECTRIC ? 1 - design.sourceHeight() : 1);
        return squaredIndex < 0 && 2 * Math.PI * depth * Math.sqrt(-squaredIndex) > 1 && !solution.isSourceEnhanced();
    }

    /** Names the strongest lobe outside the beam, if it rivals the beam. */
    private static String strongLobes(FarField field) {
        double[] angles = field.sampleAnglesDeg(90);
        double strongest = STRONG_LOBE_DB;
        double lobeDeg = 0;
        Polarisation lobePlane = Polarisation.TM;
        for (Polarisation plane : Polarisation.values()) {
            double edge = field.beamwidthDeg(plane).orElse(180) / 2;
            for (double angle : angles) {
                double level = angle > edge ? field.levelDb(plane, angle) : STRONG_LOBE_DB;
                if (level > strongest) {
                    strongest = level;
                    lobeDeg = angle;
                    lobePlane = plane;
                }
            }
        }
        return lobeDeg == 0
                ? ""
                : " with lobes about as strong at ±" + Typeset.number(lobeDeg, 2) + "° in the " + planeName(lobePlane);
    }

    private static String planeName(Polarisation plane) {
        return plane == Polarisation.TM ? "E plane" : "H plane";
    }

    private static String antenna(Solution solution) {
        return AntennaDescription.of(solution.design()).verdictSubject(solution);
    }

    /** Names the beam, as in "a pencil beam at broadside". */
    public static String beam(FarField field) {
        return switch (BeamShape.of(field)) {
            case PENCIL -> "a pencil beam at broadside";
            case FAN -> "a fan beam at broadside";
            case BROAD -> "a broad beam";
            case SPLIT -> field.hasBroadsideNull() ? "a null at broadside" : offBroadside(field);
        };
    }

    private static String offBroadside(FarField field) {
        boolean eStronger = field.peakLevelDb(Polarisation.TM) >= field.peakLevelDb(Polarisation.TE);
        Polarisation stronger = eStronger ? Polarisation.TM : Polarisation.TE;
        Polarisation weaker = eStronger ? Polarisation.TE : Polarisation.TM;
        double angle = field.peakAngleDeg(stronger);
        boolean cone = Math.abs(Math.log(field.peakAngleDeg(weaker) / angle)) < Math.log(SAME_CONE);
        return (cone ? "a cone" : "a lobe in the " + planeName(stronger)) + " at " + Typeset.number(angle, 3)
                + "° that is " + decibels(field.peakLevelDb(stronger)) + " above broadside";
    }

    private static String enhancement(Solution solution) {
        double level = 10 * Math.log10(solution.enhancement() / BARE_GROUND);
        String comparison;
        if (Math.abs(level) < SAME_DB) {
            comparison = solution.isSourceEnhanced() ? "barely stronger" : "no stronger";
        } else {
            comparison = (Double.isFinite(level) ? decibels(Math.abs(level)) : "far")
                    + (level > 0 ? " stronger" : " weaker");
        }
        return "for the same current in the dipole, broadside is " + comparison + " than a bare ground can give";
    }

    /** Returns what keeps the power from the beam, as clauses. */
    private static List<String> faults(Solution solution) {
        List<String> faults = new ArrayList<>();
        // The null is a cancellation over the whole plane, so a disc that is cut from it may have a beam.
        if (solution.farField().hasBroadsideNull()) {
            faults.add(
                    "the dipole sits on a node of the standing wave, so the infinite antenna has a null at broadside");
        }
        if (betterSource(solution).isEmpty() && isOffResonance(solution)) {
            faults.add("the slab is off resonance");
        }
        double loss = solution.farField().broadsideLossDb().orElse(0);
        double efficiency = solution.radiationEfficiency().orElse(1);
        if (loss >= HEAVY_LOSS_DB && Double.isFinite(loss)) {
            faults.add("loss costs " + decibels(loss) + " at broadside");
        } else if (efficiency < LOW_EFFICIENCY) {
            faults.add("only " + Typeset.number(100 * efficiency, 2) + " % of the power is radiated"
                    + (solution.design().isLossless() ? ", and surface waves trap the rest" : ""));
        }
        return faults;
    }

    /** A short dipole in free space has a directivity of 1.5, so the radiated powers are in the ratio 1.5·E_P / D. */
    private static boolean isHardToFeed(Solution solution) {
        return 1.5 * solution.enhancement() / solution.directivity().orElse(Double.NaN) < WEAK_RADIATION;
    }

    /** Tells whether a slab lies between the lobes of the DBRR, where it fails the condition on impedance of both. */
    private static boolean lacksContrast(Solution solution) {
        Design design = solution.design();
        double eps = design.epsR().getReal();
        double mu = design.muR().getReal();
        return solution.estimate().isPresent()
                && eps > 0
                && Stream.of(Lobe.values())
                        .noneMatch(lobe -> lobe.bounds().get(0).contains(eps, mu));
    }

    private static Optional<String> betterSource(Solution solution) {
        Design design = solution.design();
        if (solution.isSourceEnhanced() || design.source() == design.matchingSource()) {
            return Optional.empty();
        }
        return solution.lobe()
                .map(lobe -> lobe == Lobe.HIGH_IMPEDANCE
                        ? "this material suits an electric dipole with h = λ₁/2"
                        : "this material suits a magnetic dipole with h = λ₁/4");
    }

    /** Tells whether a slab inside the DBRR is so far off resonance that its power has halved. */
    private static boolean isOffResonance(Solution solution) {
        return solution.estimate().isPresent() && solution.lobe().isPresent() && isUnderHalfPower(solution.design());
    }

    /**
     * Tells whether a slab on the map passes under half of the power that it does at resonance. At a phase δ from
     * resonance it passes 1 / (1 + (η² − 1)·sin²δ), with 1/η for a low impedance (Airy's formula).
     */
    public static boolean isUnderHalfPower(Design design) {
        double impedance = design.impedance().orElseThrow();
        double contrast = Math.max(impedance, 1 / impedance);
        double pastFirst =
                design.hOverLambda1().orElseThrow() - (design.matchingSource() == Source.ELECTRIC ? 0.5 : 0.25);
        // The formula also peaks at no thickness at all, which is no resonance.
        double sine = Math.sin(2 * Math.PI * Math.max(-0.25, pastFirst));
        return (contrast * contrast - 1) * sine * sine > 1;
    }

    public static String decibels(double level) {
        return Typeset.level(Math.rint(10 * level) / 10, "dB");
    }
}
