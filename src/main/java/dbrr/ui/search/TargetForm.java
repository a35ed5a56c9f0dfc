package dbrr.ui.search;

import dbrr.solver.radiation.Target;
import dbrr.text.Bandwidths;
import dbrr.text.DiameterText;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.ui.widget.EntryField;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The fields of a target, which a dialog lays out. Each field refuses a bad entry at once. */
final class TargetForm {
    final EntryField frequency;
    final EntryField directivity;
    final EntryField bandwidth;
    final EntryField thickness;
    final EntryField diameter;

    private final String idPrefix;
    private Target target;
    private Unit unit = Unit.GHZ;

    TargetForm(String idPrefix, Target initial) {
        this.idPrefix = idPrefix;
        target = initial;
        frequency = field(
                "frequency",
                "Frequency",
                "The centre of the band.",
                text -> target.withFrequencyHz(Numbers.frequencyHz(text, unit)));
        directivity = field(
                "directivity",
                "Directivity",
                "The least directivity at broadside, everywhere in the band.",
                text -> target.withDirectivityDbi(Numbers.directivityDbi(text)));
        bandwidth = field(
                "bandwidth",
                "Bandwidth",
                "The directivity must hold over this band, and the half-power band must be at least as wide. Both are judged in a passive material. Leave it empty for one frequency.",
                this::withBandwidth);
        thickness = field(
                "thickness",
                "Greatest thickness",
                "The greatest thickness allowed. Leave it empty for any.",
                text -> target.withMaxThicknessMetres(length(text)));
        diameter = field(
                "diameter",
                "Greatest diameter",
                "The greatest diameter allowed. An infinite antenna is judged by the diameter that it needs. A search then offers"
                        + " discs within it. Leave it empty for any.",
                text -> target.withMaxDiameterMetres(length(text)));
        List.of(bandwidth, thickness, diameter).forEach(field -> field.setPrompt("any"));
        display(initial);
    }

    private EntryField field(String id, String caption, String meaning, Function<String, Target> change) {
        return new EntryField(idPrefix + id, caption, meaning, text -> target = change.apply(text));
    }

    /** A width in hertz is shown in per cent, since that is what stays when the frequency changes. */
    private Target withBandwidth(String text) {
        Target changed = target.withBandwidth(text.isBlank() ? 0 : Bandwidths.parsePercent(text, target.frequencyHz()));
        displayBandwidth(changed);
        return changed;
    }

    private void displayBandwidth(Target value) {
        bandwidth.display(value.bandwidth() == 0 ? "" : Bandwidths.percentText(value.bandwidth()), "%");
    }

    private double length(String text) {
        return text.isBlank()
                ? Double.POSITIVE_INFINITY
                : DiameterText.metres(text, target.frequencyHz(), length -> Numbers.lengthMetres(length, Unit.MM));
    }

    void display(Target value) {
        target = value;
        unit = Unit.forFrequency(value.frequencyHz());
        frequency.display(value.frequencyHz(), unit);
        directivity.display(Numbers.text(value.directivityDbi()), "dBi");
        displayBandwidth(value);
        display(thickness, value.maxThicknessMetres());
        display(diameter, value.maxDiameterMetres());
    }

    private static void display(EntryField field, OptionalDouble metres) {
        metres.ifPresentOrElse(value -> field.display(value, Unit.MM), () -> field.display("", Unit.MM.symbol()));
    }

    /** Returns what the fields hold, or nothing if one of them is marked as wrong. */
    Optional<Target> commit() {
        boolean accepted = List.of(frequency, directivity, bandwidth, thickness, diameter).stream()
                .allMatch(EntryField::commit);
        return accepted ? Optional.of(target) : Optional.empty();
    }
}
