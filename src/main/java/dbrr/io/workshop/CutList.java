package dbrr.io.workshop;

import dbrr.io.AtomicFile;
import dbrr.io.Csv;
import dbrr.report.workshop.SizedDesign;
import dbrr.report.workshop.WireDisc;
import dbrr.solver.Dipole;
import dbrr.text.Metal;
import dbrr.text.Typeset;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The wires to cut, as CSV: a row for each length, from the centre of the disc to its rim, and then any real dipole. */
public final class CutList {
    public static final String ENDING = ".csv";

    private static final List<String> HEADER =
            List.of("item", "quantity", "length_mm", "total_length_mm", "offset_mm", "wire_diameter_mm", "metal");

    /** A wire's length needs fewer digits than the drawing. Its offset keeps them all, so that the pitch is even. */
    private static final int SPARE_PLACES = 2;

    private CutList() {}

    /** Writes the file, and returns a sentence on what it holds. */
    public static String write(Path file, WireDisc disc) throws IOException {
        BigDecimal quantity = BigDecimal.valueOf(2L * disc.wires().layers());
        String metal = Metal.describe(disc.wires().conductivity());
        Optional<Dipole> dipole = disc.wires().dipole();
        AtomicFile.writeText(file, out -> {
            Csv csv = new Csv(out, noted(HEADER, disc, "note"));
            for (int pair = 0; pair < disc.pairs(); pair++) {
                BigDecimal length = forCutting(disc, disc.lengthMetres(pair));
                csv.row(noted(
                        List.<Object>of(
                                pair + 1,
                                quantity,
                                length,
                                length.multiply(quantity),
                                disc.millimetres(disc.offsetMetres(pair)),
                                disc.wireDiameterMillimetres(),
                                metal),
                        disc,
                        pair == 0 ? WireDisc.SUPPORTS : ""));
            }
            if (dipole.isPresent()) {
                csv.row(arms(disc, dipole.get(), metal));
                csv.row(List.of("ground", 1, "", "", "", "", "", SizedDesign.GROUND));
            }
        });
        return "The cut list has " + disc.amountOfWire() + (dipole.isPresent() ? ", and the dipole." : ".");
    }

    /** Only the list of a fed antenna has the column of notes. */
    private static <T> List<T> noted(List<T> cells, WireDisc disc, T note) {
        return disc.wires().dipole().isEmpty()
                ? cells
                : Stream.concat(cells.stream(), Stream.of(note)).toList();
    }

    private static List<Object> arms(WireDisc disc, Dipole dipole, String metal) {
        BigDecimal arm = forCutting(disc, (dipole.lengthMetres() - dipole.gapMetres()) / 2);
        return List.of(
                "dipole arm",
                2,
                arm,
                arm.add(arm),
                0,
                WireDisc.diameterMillimetres(dipole.radiusMetres()),
                metal,
                "The dipole is " + Typeset.plain(forCutting(disc, dipole.lengthMetres())) + " mm from end to end, and "
                        + Typeset.plain(forCutting(disc, disc.dipoleHeightMetres())) + " mm above the ground. "
                        + WireDisc.feeding(dipole).replace("Ω", "ohm"));
    }

    private static BigDecimal forCutting(WireDisc disc, double metres) {
        BigDecimal exact = disc.millimetres(metres);
        return exact.setScale(exact.scale() - SPARE_PLACES, RoundingMode.HALF_EVEN);
    }
}
