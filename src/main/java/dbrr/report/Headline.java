package dbrr.report;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.design.Solution;
import dbrr.solver.radiation.Band;
import dbrr.solver.radiation.FarField;
import dbrr.text.Typeset;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The five figures that summarise a design. Each is a single number; {@link FigureOfMerit} has the detailed variants.
 */
public enum Headline {
    DIRECTIVITY(
            "Directivity",
            "How strongly the radiated power is gathered at broadside, straight out from the antenna, compared with a"
                    + " source that radiates equally in all directions. With a diameter it is an estimate for that disc, until a disc of wires has been solved in full."),
    BEAMWIDTH(
            "Beamwidth",
            "The angle across the beam between its half-power points. It is the mean of the E and H planes, or both"
                    + " where they differ by more than a quarter."),
    BANDWIDTH(
            "Bandwidth",
            "The band in which the power at broadside stays above half its peak. It is the band that a passive material"
                    + " can give: a constant εᵣ or μᵣ below 1 is taken to vary with frequency as a plasma does."
                    + " It is that of the infinite antenna, whatever the diameter."),
    THICKNESS("Thickness", "The height from the ground to the top of the antenna."),
    DIAMETER(
            "Diameter",
            "How wide to build the antenna. Until you set a diameter, it is the one that an export would take. With a"
                    + " target, that is the least diameter that reaches it. With no target, or if no such disc is found, it is"
                    + " the needed diameter, within which the leaky wave radiates 99 % of its power. Where that is too small an"
                    + " aperture for the beam, as it is below resonance, it is the least diameter whose estimate can be trusted.");

    /**
     * One headline figure of one design.
     *
     * @param value in SI units, dBi or degrees; NaN if there is none
     * @param number the value in three significant digits, or the word that takes its place
     * @param note a few words that the number needs to be read rightly
     */
    public record Figure(double value, String number, String unit, String note) {
        /** Stands in for a number that a draft leaves to the full result. */
        public static final String PENDING = "solving…";

        public String text() {
            return (number + " " + unit).strip();
        }
    }

    private static final int DIGITS = 3;

    /** Beamwidths in a greater ratio than this make a beam that one number would misdescribe. */
    private static final double ROUND_BEAM = 1.25;

    /** Where the peak is this far above broadside, broadside is outside the beam's half-power width. */
    private static final double SPLIT_DB = 3;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("−?[0.]*([\\d.]+)");

    private final String title;
    private final String definition;

    Headline(String title, String definition) {
        this.title = title;
        this.definition = definition;
    }

    public String title() {
        return title;
    }

    public String definition() {
        return definition;
    }

    /** Writes a directivity or a gain, given as a ratio, in the headline's digits, so that a sentence agrees with it. */
    public static String dbi(double ratio) {
        return withTrailingZeros(Typeset.number(10 * Math.log10(ratio), DIGITS)) + " dBi";
    }

    /** Tells whether the beam has split so far that a width round broadside would not describe it. */
    public static boolean isSplit(FarField field) {
        return Math.max(field.peakLevelDb(Polarisation.TM), field.peakLevelDb(Polarisation.TE)) > SPLIT_DB;
    }

    static Map<Headline, Figure> of(Solution solution) {
        Design design = solution.design();
        Map<Headline, Figure> figures = new EnumMap<>(Headline.class);
        figures.put(DIRECTIVITY, directivity(solution));
        figures.put(BEAMWIDTH, beamwidth(solution));
        figures.put(BANDWIDTH, bandwidth(solution));
        figures.put(THICKNESS, length(design.thicknessMetres(), design, "%s"));
        figures.put(DIAMETER, diameter(solution));
        return Collections.unmodifiableMap(figures);
    }

    private static Figure directivity(Solution solution) {
        boolean isDisc = SizeValues.hasDiameter(solution);
        Value ratio = isDisc ? SizeValues.directivity(solution) : Values.directivity(solution);
        String note = !isDisc ? "at broadside" : SizeWords.isTrusted(solution) ? "estimate" : "not to be trusted";
        if (FullWaveValues.isSolved(solution)) {
            ratio = FullWaveValues.directivity(solution);
            note = "full solution";
        }
        return figure(ratio, 10 * Math.log10(ratio.number()), dbi -> Typeset.number(dbi, DIGITS) + " dBi", note, "");
    }

    private static Figure beamwidth(Solution solution) {
        Value e = beamwidth(solution, Polarisation.TM);
        Value h = beamwidth(solution, Polarisation.TE);
        if (!solution.isDraft() && isSplit(solution.antennaFarField())) {
            return new Figure(Double.NaN, "none", "", "the beam is split");
        } else if (Double.isNaN(e.number()) != Double.isNaN(h.number())) {
            Value only = Double.isNaN(h.number()) ? e : h;
            return figure(only, only.number(), Headline::degrees, (only.equals(e) ? "E" : "H") + " plane only", "");
        }
        double mean = (e.number() + h.number()) / 2;
        if (Math.max(e.number() / h.number(), h.number() / e.number()) > ROUND_BEAM) {
            return new Figure(mean, width(e.number()) + "°, " + width(h.number()) + "°", "", "E and H planes");
        }
        return figure(e, mean, Headline::degrees, "at half power", "no beam");
    }

    private static Value beamwidth(Solution solution, Polarisation plane) {
        if (FullWaveValues.isSolved(solution)) {
            return FullWaveValues.beamwidth(solution, plane);
        }
        return SizeValues.hasDiameter(solution)
                ? SizeValues.beamwidth(solution, plane)
                : Values.beamwidth(solution, plane);
    }

    /** Two beamwidths share the room of one, so they have a digit less. */
    private static String width(double degrees) {
        return Typeset.number(degrees, degrees < 100 ? DIGITS - 1 : DIGITS);
    }

    private static String degrees(double degrees) {
        return Typeset.number(degrees, DIGITS) + " °";
    }

    private static Figure bandwidth(Solution solution) {
        boolean isPassive = Band.isOptimistic(solution.design());
        Value band = isPassive ? Values.passiveBandwidth(solution) : Values.bandwidth(solution);
        String usual = isPassive ? "passive limit" : SizeValues.hasDiameter(solution) ? "if infinite" : "at half power";
        return figure(
                band,
                band.number(),
                fraction -> Typeset.percent(Typeset.round(fraction, DIGITS).doubleValue()),
                band.qualifier().isEmpty() ? usual : band.qualifier(),
                "no band edge");
    }

    private static Figure diameter(Solution solution) {
        Design design = solution.design();
        if (design.diameterMetres().isPresent()) {
            return length(design.diameterMetres().getAsDouble(), design, "%s");
        }
        Value needed = SizeValues.neededDiameter(solution);
        if (Double.isNaN(needed.number())) {
            return new Figure(Double.NaN, needed.standIn(), "", needed.reason());
        }
        return length(
                SizeWords.usualDiameter(solution).orElseThrow(),
                design,
                SizeWords.isNeededTooSmall(solution) ? "for this beam" : "needed (%s)");
    }

    /** @param note a format into which the length in wavelengths goes */
    static Figure length(double metres, Design design, String note) {
        String waves = Typeset.number(metres / design.wavelengthMetres(), DIGITS) + " λ₀";
        return figure(Value.of(metres), metres, value -> Typeset.length(value, DIGITS), note.formatted(waves), "");
    }

    /** @param text gives the number, and then its unit after a space */
    private static Figure figure(
            Value source, double value, DoubleFunction<String> text, String note, String noteIfMissing) {
        if (Double.isNaN(value)) {
            return new Figure(value, source.standIn(), "", source.standIn().equals("none") ? noteIfMissing : "");
        }
        String[] parts = (text.apply(value) + " ").split(" ", 3);
        String number = withTrailingZeros(parts[0]);
        return parts[1].equals("°")
                ? new Figure(value, number + "°", "", note)
                : new Figure(value, number, parts[1], note);
    }

    /** Writes 26 as 26.0, so that a number keeps its length while it changes. */
    private static String withTrailingZeros(String number) {
        Matcher plain = PLAIN_NUMBER.matcher(number);
        int missing = plain.matches() ? DIGITS - plain.group(1).replace(".", "").length() : 0;
        return missing <= 0 ? number : number + (number.contains(".") ? "" : ".") + "0".repeat(missing);
    }
}
