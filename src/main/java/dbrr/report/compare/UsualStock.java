package dbrr.report.compare;

import dbrr.text.stack.Board;
import java.util.Comparator;
import java.util.List;

/** What a search builds with until the user says what they have. */
public final class UsualStock {
    public static final Board COVER = listed("Alumina");
    public static final Board BOARD = listed("RO4003C");

    /** 6 mil, which board houses etch at their lowest price. */
    public static final double MIN_FEATURE_METRES = 0.15e-3;

    /** The common thicknesses of that board: 8, 12, 20, 32 and 60 mil. */
    private static final List<Double> BOARD_METRES = List.of(0.203e-3, 0.305e-3, 0.508e-3, 0.813e-3, 1.524e-3);

    /** The thickness times the frequency of a board that is λ0/35 thick, which guides little power away. */
    private static final double METRES_TIMES_HERTZ = 8.5e6;

    private UsualStock() {}

    private static Board listed(String name) {
        return Board.COMMON.stream()
                .filter(board -> board.name().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns a standard thickness that suits a frequency. */
    public static double boardMetres(double hertz) {
        return BOARD_METRES.stream()
                .min(Comparator.comparingDouble(metres -> Math.abs(Math.log(metres * hertz / METRES_TIMES_HERTZ))))
                .orElseThrow();
    }
}
