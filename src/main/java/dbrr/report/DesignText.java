package dbrr.report;

import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.text.Typeset;
import java.util.StringJoiner;

/** A design in words, for captions and tables. */
public final class DesignText {
    private DesignText() {}

    /** A whole design on one line. */
    public static String of(Design design) {
        double hz = design.frequencyHz();
        StringJoiner line = new StringJoiner(", ");
        AntennaDescription description = AntennaDescription.of(design);
        String antenna = description.summary();
        String electrical = design.hOverLambda1().isPresent()
                ? Typeset.thicknessRatio(design.hOverLambda1().getAsDouble()) + " λ₁"
                : Typeset.number(design.hOverLambda0()) + " λ₀";
        line.add("h = " + Typeset.length(design.thicknessMetres()) + " = " + electrical);
        design.diameterMetres().ifPresent(metres -> line.add("d = " + Typeset.length(metres)));
        line.add("f = " + Typeset.frequency(hz, 8));
        line.add(Typeset.source(design)
                + description.realSource().map(words -> " (" + words + ")").orElse(""));
        // Where semicolons separate the antenna's parts, a comma would tie the rest to its last part.
        return antenna + (antenna.contains(";") ? "; " : ", ") + line;
    }
}
