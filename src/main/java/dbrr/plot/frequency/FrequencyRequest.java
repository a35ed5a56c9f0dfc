package dbrr.plot.frequency;

import dbrr.plot.axis.Scale;
import dbrr.plot.draw.ChartRole;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.FullResponse;
import dbrr.plot.view.Materials;
import dbrr.plot.view.PinnedDesign;
import dbrr.report.JobProgress;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.FrequencyResponse;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * What a frequency plot is to show.
 *
 * @param range empty for one that frames the design's band
 * @param isDraft whether to leave out what would hold up a drag
 * @param solution the design's, if it has a diameter; the curves are solved in full if this was
 * @param known a full solution that was shown before, and is used again if it serves
 */
record FrequencyRequest(
        Design design,
        List<PinnedDesign> pins,
        Optional<Sweep> range,
        Optional<Target> target,
        boolean isDraft,
        Optional<Solution> solution,
        Optional<FullResponse> known,
        boolean isSmith) {
    /** In wavelengths. Even a draft for a wider disc takes longer than a frame of a drag. */
    private static final double MAX_DRAFT_DIAMETER = 30;

    /** The share of a target's band that is shown beyond each of its edges. */
    private static final double TARGET_MARGIN = 0.1;

    FrequencyRequest over(double fromHz, double toHz) {
        return new FrequencyRequest(
                design, pins, Optional.of(Sweep.overFrequency(fromHz, toHz)), target, false, solution, known, isSmith);
    }

    boolean isInFull() {
        return solution.flatMap(Solution::fullWave).isPresent();
    }

    /** Tells whether this is a draft that leaves out its disc. */
    boolean leavesOutDisc() {
        return isDraft
                && design.diameterMetres().isPresent()
                && (design.diameterMetres().getAsDouble() > MAX_DRAFT_DIAMETER * design.wavelengthMetres()
                        || Materials.isHyperbolic(design));
    }

    /** Solves for the design's own curves. */
    Trace solve() {
        // The solution at the design frequency has already reported itself as done.
        JobProgress.listener().accept(0);
        Design solved = leavesOutDisc() ? design.withoutDiameter() : design;
        range.ifPresent(sweep -> Scale.requireRising(sweep.from(), sweep.to()));
        FrequencyResponse response =
                range.map(sweep -> response(solved, sweep.from(), sweep.to())).orElseGet(() -> framing(solved));
        double from = response.frequencyHz(0);
        double to = response.frequencyHz(response.size() - 1);
        Scale.requireRising(from, to);
        double[] edges = target.stream()
                .flatMapToDouble(asked -> DoubleStream.of(asked.lowHz(), asked.highHz()))
                .toArray();
        Optional<FullResponse> full = known.filter(last -> last.serves(design, from, to)
                        && (isDraft || last.design().equals(design)))
                .or(() -> isInFull() && !isDraft ? FullResponse.of(design, from, to, edges) : Optional.empty());
        return new Trace("", FrequencyRole.RESPONSE, design, response, full, design.frequencyHz());
    }

    /** Solves for the curves of each pin that is known in a range. */
    List<Trace> solvePins(double fromHz, double toHz) {
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < pins.size(); i++) {
            PinnedDesign pin = pins.get(i);
            StyleRole role = ChartRole.pin(i);
            pin.response(fromHz, toHz)
                    .ifPresent(response -> traces.add(new Trace(
                            pin.name(),
                            role,
                            pin.design(),
                            response,
                            pin.fullResponse(fromHz, toHz, isDraft),
                            design.frequencyHz())));
        }
        return traces;
    }

    private FrequencyResponse response(Design solved, double fromHz, double toHz) {
        return isDraft ? FrequencyResponse.draft(solved, fromHz, toHz) : FrequencyResponse.of(solved, fromHz, toHz);
    }

    /** A target's band is taken in if it reaches into the design's own range. One far away would flatten the curves. */
    private FrequencyResponse framing(Design solved) {
        FrequencyResponse own = isDraft ? FrequencyResponse.draft(solved) : FrequencyResponse.of(solved);
        double from = own.frequencyHz(0);
        double to = own.frequencyHz(own.size() - 1);
        return target.filter(asked -> asked.lowHz() < to && asked.highHz() > from)
                .filter(asked -> asked.lowHz() < from || asked.highHz() > to)
                .map(asked -> {
                    double margin = TARGET_MARGIN * (asked.highHz() - asked.lowHz());
                    return response(
                            solved, Math.min(from, asked.lowHz() - margin), Math.max(to, asked.highHz() + margin));
                })
                .orElse(own);
    }
}
