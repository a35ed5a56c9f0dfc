package dbrr.solver.design;

import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Limits;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.search.SearchLine;
import dbrr.solver.internal.search.WireSearch;
import dbrr.solver.radiation.FarField;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns an ideal slab with μr = 1 and 0 &lt; εr &lt; 1 into a square lattice of wires. */
public final class WireEquivalent {
    /** The conductivity of copper, in S/m. */
    private static final double COPPER = 5.8e7;

    /** 0.25 mm at 10 GHz: stiff enough to hold its place, and a thirtieth of the period that it needs. */
    private static final double RADIUS_OVER_LAMBDA0 = 1.0 / 120;

    /** The R10 preferred numbers of ISO 3, in which wire is drawn, times 100. */
    private static final int[] PREFERRED = {100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000};

    private WireEquivalent() {}

    /** Returns the preferred size nearest to λ0/120, as the radius of a wire to start from. */
    public static double stockRadiusMetres(double frequencyHz) {
        double wanted = RADIUS_OVER_LAMBDA0 * Limits.SPEED_OF_LIGHT / Limits.frequency(frequencyHz);
        int scale = 2 - (int) Math.floor(Math.log10(wanted));
        return Arrays.stream(PREFERRED)
                .mapToObj(digits -> BigDecimal.valueOf(digits, scale).doubleValue())
                .min(Comparator.comparingDouble(radius -> Math.abs(Math.log(radius / wanted))))
                .orElseThrow();
    }

    /**
     * Returns the resonant lattice of copper wire, of the {@linkplain #stockRadiusMetres stock radius}, whose
     * equivalent εr is nearest, as a ratio, to the slab's Re εr. It has the slab's frequency and diameter. The layers
     * come in whole numbers, from 2 to 40, so the two can differ widely above εr = 0.3 and below 0.002.
     *
     * @throws InvalidInputException for any other slab, saying why not and what would serve
     */
    public static Design of(Design slab) {
        requireBuildable(slab);
        double hertz = slab.frequencyHz();
        double radiusMetres = stockRadiusMetres(hertz);
        Wires stock = WireSearch.densest(hertz, radiusMetres).withConductivity(COPPER);
        double wanted = slab.epsR().getReal();
        return IntStream.rangeClosed(2, Wires.MAX_LAYERS)
                .mapToObj(layers ->
                        Optionals.unlessRefused(() -> stock.withLayers(layers).tunedTo(hertz)))
                .flatMap(Optional::stream)
                .filter(wires -> wires.equivalentEpsR(hertz).orElse(0) > 0)
                .min(Comparator.comparingDouble(
                        wires -> Math.abs(Math.log(wires.equivalentEpsR(hertz).orElseThrow() / wanted))))
                .map(slab::withWires)
                .map(WireSearch::centreFed)
                .orElseThrow();
    }

    private static void requireBuildable(Design slab) {
        if (slab.wires().isPresent()) {
            throw new InvalidInputException("This antenna is made of wires already.");
        }
        if (slab.antenna().kind() != Antenna.Kind.SLAB) {
            throw new InvalidInputException("Wires can copy only a single slab.");
        }
        double eps = slab.epsR().getReal();
        double mu = slab.muR().getReal();
        double muZ = slab.muZ().orElse(slab.mu()).valueAt(slab.frequencyHz()).getReal();
        String reason;
        if (mu != 1 || muZ != 1) {
            reason = "Wires leave the permeability at 1, and this slab has " + (mu != 1 ? "μr = " : "μz = ")
                    + Text.number(mu != 1 ? mu : muZ, 6) + ", which takes magnetic inclusions such as split rings.";
        } else if (eps >= 1) {
            reason = "Wires only lower the permittivity, and this slab has εr = " + Text.number(eps, 6)
                    + ", which takes " + (eps == 1 ? "only air." : "a dielectric.");
        } else if (eps <= 0) {
            reason = "With εr = " + Text.number(eps, 6)
                    + " this slab is opaque, so it has no resonance for wires to copy.";
        } else {
            return;
        }
        throw new InvalidInputException(
                reason + " Wires can stand for a slab with μr = 1 and εr between 0 and 1" + sameBeam(slab) + ".");
    }

    /** Names the slab of that kind with this one's directivity, if there is one. */
    private static String sameBeam(Design slab) {
        double dbi = 10 * Math.log10(FarField.of(slab).directivity().orElse(0));
        if (!Double.isFinite(dbi)) {
            return "";
        }
        return SearchLine.of(Source.ELECTRIC, 1, 1, 1, 0)
                .meeting(dbi, 0, slab.frequencyHz())
                .map(ideal -> ": εr = " + Text.number(ideal.epsR().getReal(), 3) + " gives the same "
                        + Text.number(dbi, 3) + " dBi")
                .orElse("");
    }
}
