package dbrr.ui.study;

import dbrr.plot.study.StudyView;
import dbrr.plot.study.TradeOffView;
import dbrr.report.PlottedFigure;
import dbrr.report.study.Assumption;
import dbrr.report.study.StudyRange;
import dbrr.report.study.TradeOff;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Names;
import dbrr.ui.files.Preferences;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import javafx.beans.property.Property;

/** Keeps what the user has chosen in the Study tab from one start to the next, for as long as it suits the design. */
public final class StudySettings {
    private StudySettings() {}

    public static void keep(ViewSettings settings, Preferences preferences) {
        preferences.keepOptional("study.parameter", settings.property(StudyView.PARAMETER), name -> name, name -> name);
        preferences.keepOptional(
                "study.range",
                settings.property(StudyView.ENDS),
                StudySettings::ends,
                ends -> ends.from() + "\n" + ends.to());
        preferences.keepChoice(
                "study.logarithmic",
                settings.property(StudyView.LOGARITHMIC),
                List.of(Optional.empty(), Optional.of(true), Optional.of(false)),
                scale -> scale.map(String::valueOf).orElse(""));
        keepFigures("study.figures", settings.property(StudyView.FIGURES), PlottedFigure.ALL, preferences);
        keepFigures("tradeOff.figures", settings.property(TradeOffView.FIGURES), TradeOff.FIGURES, preferences);
        for (Assumption each : Assumption.values()) {
            preferences.keep(
                    "tradeOff." + Names.of(each),
                    settings.property(TradeOffView.setting(each)),
                    text -> text.isEmpty() ? text : each.checked(text),
                    text -> text);
        }
    }

    private static StudyRange.Ends ends(String stored) {
        List<String> ends = stored.lines().toList();
        if (ends.size() != 2) {
            throw new InvalidInputException("A range has two ends.");
        }
        return new StudyRange.Ends(ends.get(0), ends.get(1));
    }

    private static void keepFigures(
            String key, Property<List<PlottedFigure>> figures, List<PlottedFigure> offered, Preferences preferences) {
        List<PlottedFigure> usual = figures.getValue();
        preferences.keep(
                key,
                figures,
                text -> text.isBlank()
                        ? usual
                        : text.lines()
                                .map(id -> Names.parse(id, offered, PlottedFigure::id))
                                .toList(),
                chosen -> chosen.stream().map(PlottedFigure::id).collect(Collectors.joining("\n")));
    }

    /** Drops a parameter that the design does not have, and a range that was typed for another kind of antenna. */
    public static void follow(Workspace workspace, ViewSettings settings) {
        Property<Optional<String>> parameter = settings.property(StudyView.PARAMETER);
        AtomicReference<Antenna.Kind> lastKind =
                new AtomicReference<>(workspace.design().antenna().kind());
        workspace.watch(project -> {
            Design design = project.design();
            Antenna.Kind kind = design.antenna().kind();
            Optional<String> kept = parameter
                    .getValue()
                    .filter(name -> design.findParameter(name).isPresent());
            if (lastKind.getAndSet(kind) != kind || !kept.equals(parameter.getValue())) {
                vary(settings, kept);
            }
        });
    }

    /** Studies another parameter, over its own range. */
    static void vary(ViewSettings settings, Optional<String> name) {
        settings.property(StudyView.ENDS).setValue(Optional.empty());
        settings.property(StudyView.LOGARITHMIC).setValue(Optional.empty());
        settings.property(StudyView.PARAMETER).setValue(name);
    }
}
