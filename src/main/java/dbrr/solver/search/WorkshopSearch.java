package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.solver.input.InvalidInputException;
import dbrr.solver.internal.Text;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A search among the antennas that can be built from one or more stocks.
 *
 * @param rounds whether the lengths are rounded
 * @param givenStep the step to round them to, or nothing for one that suits each design
 */
record WorkshopSearch(List<Stock> stocks, boolean rounds, Optional<LengthStep> givenStep) implements Candidates {
    /** Beside other kinds, a kind with dozens of variants shows only this many, so that all stay in sight. */
    private static final int MOST_BESIDE_OTHERS = 2;

    WorkshopSearch with(List<Stock> others) {
        return new WorkshopSearch(others, rounds, givenStep);
    }

    private StockCandidates candidates(Stock stock) {
        return new StockCandidates(
                givenStep.map(stock::forStep).orElse(stock),
                stocks.size() > 1 && stock.growsWithVariant() ? MOST_BESIDE_OTHERS : Integer.MAX_VALUE);
    }

    @Override
    public SearchOutcome find(Target target, boolean explains) {
        FigureCache cache = new FigureCache();
        List<Design> designs = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Map<Design, Double> tolerances = new HashMap<>();
        List<Stock> usable = new ArrayList<>();
        boolean anyExact = false;
        for (Stock stock : stocks) {
            try {
                List<Design> exact = exact(stock, target, cache);
                usable.add(stock);
                anyExact |= !exact.isEmpty();
                for (Design design : exact) {
                    round(stock, design, target, cache, notes, tolerances).ifPresent(designs::add);
                }
                if (explains) {
                    notes.addAll(candidates(stock).whyMissing(target, exact, cache));
                }
            } catch (InvalidInputException unusable) {
                if (stocks.size() == 1) {
                    throw unusable;
                }
                notes.add(unusable.getMessage());
            }
        }
        if (designs.isEmpty()) {
            if (!anyExact && !usable.isEmpty()) {
                notes.add(0, new Shortfall(new ThinnedToFit(with(usable)), target, cache).explanation());
            }
            throw new InvalidInputException(String.join(" ", notes));
        }
        return new SearchOutcome(designs.stream().map(Solution::of).toList(), notes, tolerances);
    }

    /** Wires alone have their own words for a directivity that is out of reach. */
    private List<Design> exact(Stock stock, Target target, FigureCache cache) {
        double hertz = target.frequencyHz();
        double dbi = target.directivityDbi();
        if (stocks.size() == 1 && stock instanceof WireStock wires && target.equals(Target.of(hertz, dbi))) {
            return wires.search(hertz, dbi).run();
        }
        List<Design> designs = new ThinnedToFit(candidates(stock)).meeting(target, cache);
        if (designs.isEmpty() && stocks.size() == 1 && stock instanceof WireStock wires) {
            wires.search(hertz, dbi).requireNotTooLow();
        }
        return designs;
    }

    private Optional<Design> round(
            Stock stock,
            Design exact,
            Target target,
            FigureCache cache,
            List<String> notes,
            Map<Design, Double> tolerances) {
        if (!rounds) {
            return Optional.of(exact);
        }
        List<LengthStep> steps = givenStep.map(List::of).orElseGet(() -> LengthStep.usual(target.frequencyHz()));
        Optional<Rounding.Result> result = new Rounding(stock, target, cache).round(exact, steps);
        if (result.isPresent()) {
            tolerances.put(result.get().design(), result.get().roomMetres());
            return Optional.of(result.get().design());
        }
        String name = "With " + stock.name(stock.variantOf(exact), stock.variantOf(exact));
        if (givenStep.isPresent()) {
            notes.add(name + ", the design misses the target once it is rounded to "
                    + Text.metres(givenStep.get().metres()) + "; a finer step would keep it.");
            return Optional.empty();
        }
        notes.add(name + ", the design meets the target too narrowly to be rounded.");
        return Optional.of(exact);
    }

    @Override
    public List<Design> meeting(Target target, FigureCache cache) {
        return stocks.stream()
                .flatMap(stock -> candidates(stock).meeting(target, cache).stream())
                .toList();
    }

    @Override
    public boolean canMeet(Target target, FigureCache cache) {
        return stocks.stream().anyMatch(stock -> candidates(stock).canMeet(target, cache));
    }

    @Override
    public String name() {
        return stocks.size() == 1 ? stocks.get(0).name() : "antenna of these materials";
    }

    @Override
    public String tried(Target target) {
        return stocks.stream().map(stock -> candidates(stock).tried(target)).collect(Collectors.joining("; "));
    }
}
