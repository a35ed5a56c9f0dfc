package dbrr.plot.study;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.export.PrintSize;
import dbrr.plot.view.Setting;
import dbrr.plot.view.SharedSettings;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.report.FigureOfMerit;
import dbrr.report.PlottedFigure;
import dbrr.report.study.Samples;
import dbrr.report.study.SolvedPoint;
import dbrr.report.study.Study;
import dbrr.report.study.StudyRange;
import dbrr.solver.Design;
import dbrr.solver.DesignParameter;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Any figures against any parameter of the design. */
public final class StudyView extends View<StudyData> {
    public static final int MAX_FIGURES = 3;

    /** The name of the parameter; empty for the design's {@linkplain Study#usualParameter usual one}. */
    public static final Setting<Optional<String>> PARAMETER = Setting.of(
            Optional.empty(),
            given -> Optional.of(given.value("--vary", String::strip)),
            new Setting.Option("--vary", "NAME", Study.VARY_HELP));

    /** Empty for the parameter's own range. */
    public static final Setting<Optional<StudyRange.Ends>> ENDS = Setting.of(
            Optional.empty(),
            given -> Optional.of(
                    new StudyRange.Ends(given.value("--from", String::strip), given.value("--to", String::strip))),
            new Setting.Option("--from", "X", "The parameter's first value, with its unit."),
            new Setting.Option("--to", "X", "The parameter's last value."));

    /** Empty for the scale that comes with the range. */
    public static final Setting<Optional<Boolean>> LOGARITHMIC =
            Setting.of(Optional.empty(), given -> Optional.of(true), new Setting.Option("--log", "", Study.LOG_HELP));

    /** Empty for the figures that suit the design. */
    public static final Setting<List<PlottedFigure>> FIGURES = Setting.of(
            List.of(),
            given -> given.value("--figures", text -> parseFigures(text, PlottedFigure.ALL, MAX_FIGURES)),
            new Setting.Option("--figures", "A,B", "Up to three figures, such as gain,bandwidth,beamwidth."));

    private static final Setting<Integer> POINTS = Setting.of(
            Study.USUAL_POINTS,
            given -> given.value("--points", Study::parsePoints),
            new Setting.Option("--points", "N", Study.POINTS_HELP));

    static final String TITLE = "Study of a parameter";

    public StudyView() {
        super(
                StudyData.class,
                "study",
                TITLE,
                "Study",
                "",
                List.of(
                        PARAMETER,
                        ENDS,
                        LOGARITHMIC,
                        POINTS,
                        FIGURES,
                        SharedSettings.STAY_ON_RESONANCE,
                        SharedSettings.TARGET),
                Set.of(Part.DESIGN, Part.CURSOR, Part.TARGET));
    }

    @Override
    public boolean isRefinedAtRest() {
        return true;
    }

    @Override
    public double printShape(Design design) {
        return PrintSize.TALL_SHAPE;
    }

    static List<PlottedFigure> parseFigures(String text, List<PlottedFigure> offered, int most) {
        List<PlottedFigure> figures = Stream.of(text.split(",", -1))
                .map(name -> Names.parse(name, offered, PlottedFigure::id))
                .distinct()
                .toList();
        if (figures.size() > most) {
            throw new InvalidInputException("This plot has room for " + most + " figures, not " + figures.size() + ".");
        }
        return figures;
    }

    /** Returns the parameter that a value of {@link #PARAMETER} stands for. */
    public static DesignParameter parameter(Design design, Optional<String> chosen) {
        return chosen.map(design::parameter).orElseGet(() -> Study.usualParameter(design));
    }

    /** Returns the figures that a value of {@link #FIGURES} stands for. The usual two are the beam and its price. */
    public static List<PlottedFigure> figures(Design design, DesignParameter varied, List<PlottedFigure> chosen) {
        boolean isDisc = design.diameterMetres().isPresent() || varied.name().equals("aperture");
        return chosen.isEmpty()
                ? Stream.of(
                                isDisc ? FigureOfMerit.DISC_DIRECTIVITY : FigureOfMerit.DIRECTIVITY,
                                FigureOfMerit.BANDWIDTH)
                        .map(PlottedFigure::of)
                        .toList()
                : chosen;
    }

    @Override
    public StudyData solve(ViewRequest request) {
        Design design = request.design();
        DesignParameter parameter = parameter(design, request.get(PARAMETER));
        SolvedPoint own = SolvedPoint.of(request.solution().get());
        Study study = request.held(StudyData.class)
                .map(StudyData::study)
                .filter(held -> held.parameter().name().equals(parameter.name()))
                .orElseGet(() -> advance(request, parameter));
        return new StudyData(
                design,
                own,
                study,
                request.get(ENDS).isEmpty(),
                figures(design, parameter, request.get(FIGURES)),
                request.get(SharedSettings.TARGET));
    }

    /** Each point has a budget of its own, and the user can stop a long study. */
    @Override
    public StudyData solveWithinBudget(ViewRequest request) {
        return solve(request);
    }

    private static Study advance(ViewRequest request, DesignParameter parameter) {
        Optional<Study> previous = request.previous(StudyData.class).map(StudyData::study);
        StudyRange range = previous.filter(
                        shown -> request.get(ENDS).isEmpty() && canKeepRange(shown, request, parameter))
                .map(Study::range)
                .orElseGet(() -> StudyRange.of(parameter, request.get(ENDS)));
        Study fresh = Study.of(
                request.design(),
                parameter.name(),
                request.get(LOGARITHMIC).map(range::withLogarithmic).orElse(range),
                request.get(POINTS),
                request.get(SharedSettings.STAY_ON_RESONANCE));
        Study study = previous.filter(shown -> shown.hasSamePointsAs(fresh)).orElse(fresh);
        return study.with(advance(study.samples(), request));
    }

    /** Solves as many more points as a request has time for. Only the window has earlier data, and asks again. */
    static Samples advance(Samples samples, ViewRequest request) {
        if (request.isDraft()) {
            return samples.draft();
        }
        return request.previous().isPresent() ? samples.step() : samples.completed(done -> {});
    }

    /** A parameter's own range follows its value. The axis stays still instead, until the cursor reaches an end. */
    private static boolean canKeepRange(Study shown, ViewRequest request, DesignParameter parameter) {

        StudyRange range = shown.range();

        boolean isRescaled = parameter.unit() == DesignParameter.Unit.METRES
                && shown.design().frequencyHz() != request.design().frequencyHz();
        return shown.parameter().name().equals(parameter.name())
                && shown.design().antenna().kind() == request.design().antenna().kind()
                && !isRescaled
                && range.from() < parameter.value()
                && parameter.value() < range.to()
                && range.logarithmic() == request.get(LOGARITHMIC).orElse(parameter.isLogarithmic())
                && request.previous(StudyData.class)
                        .filter(StudyData::hasOwnRange)
                        .isPresent();
    }

    @Override
    public Plot<StudyData> newPlot(ViewHost host) {
        StudyPlot plot = new StudyPlot();
        plot.setOnPicked((data, value) -> host.setParameter(
                data.parameterName(), value, plot.perPixel() * data.unit().size()));
        plot.setPresentPosition(axis -> plot.data()
                .flatMap(data -> host.design()
                        .findParameter(data.parameterName())
                        .map(parameter -> OptionalDouble.of(data.unit().number(parameter.value()))))
                .orElse(OptionalDouble.empty()));
        host.editsAlongAxis(plot);
        return plot;
    }
}
