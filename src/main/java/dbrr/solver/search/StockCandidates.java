package dbrr.solver.search;

import dbrr.solver.Design;
import dbrr.solver.internal.Text;
import dbrr.solver.internal.math.Scalars;
import dbrr.solver.radiation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The antennas of one stock, a design for each variant. The parameter of a path is the directivity on resonance.
 *
 * @param most the most designs to offer
 */
record StockCandidates(Stock stock, int most) implements Candidates {
    /** A search for a directivity may miss by 0.005 dB either way. */
    private static final double MARGIN_DB = 0.006;

    /** Thinning gains about 1 dB. More than 4 dB over the target narrows the band faster than it raises its edges. */
    private static final double[] EXCESS_FOR_A_BAND_DB = Scalars.evenlySpaced(-1.5, 4, 12);

    /** A disc may have a little less than the infinite antenna. */
    private static final double[] EXCESS_FOR_A_DISC_DB = {MARGIN_DB, 0.5, 1};

    /** About what a design for a band has over the target, on resonance. */
    private static final double USUAL_EXCESS_DB = 1;

    private static final String TOO_DIRECTIVE = "even the least directivity is above the target";

    @Override
    public List<Design> meeting(Target target, FigureCache cache) {
        return reaching(target, cache)
                .flatMap(variant -> path(variant, target, cache).choose(stops(target)).stream())
                .limit(most)
                .toList();
    }

    @Override
    public boolean canMeet(Target target, FigureCache cache) {
        return reaching(target, cache).anyMatch(variant -> canMeet(variant, target, cache));
    }

    private boolean canMeet(int variant, Target target, FigureCache cache) {
        return path(variant, target, cache).any(stops(target)).isPresent();
    }

    /** Returns the variants that can have about the directivity at all. */
    private Stream<Integer> reaching(Target target, FigureCache cache) {
        return IntStream.of(stock.variants(target))
                .boxed()
                .takeWhile(variant -> !(stock.growsWithVariant() && isTooDirective(variant, target, cache)))
                .filter(variant -> reach(variant, target, cache).design().isPresent());
    }

    private static double aimDbi(Target target) {
        return target.directivityDbi() + (target.bandwidth() > 0 ? USUAL_EXCESS_DB : MARGIN_DB);
    }

    private Reach reach(int variant, Target target, FigureCache cache) {
        return cache.reach(stock, variant, target.frequencyHz(), aimDbi(target));
    }

    private boolean isTooDirective(int variant, Target target, FigureCache cache) {
        Reach reach = reach(variant, target, cache);
        return reach.design().isEmpty() && Double.isFinite(reach.leastDbi()) && reach.leastDbi() > aimDbi(target);
    }

    private static double[] stops(Target target) {
        if (target.bandwidth() > 0) {
            return EXCESS_FOR_A_BAND_DB;
        }
        return target.maxDiameterMetres().isPresent() ? EXCESS_FOR_A_DISC_DB : new double[] {MARGIN_DB};
    }

    private SearchPath path(int variant, Target target, FigureCache cache) {
        return new SearchPath(
                target,
                cache,
                stock.thinning(),
                excessDb -> cache.reach(stock, variant, target.frequencyHz(), target.directivityDbi() + excessDb)
                        .design());
    }

    /** Returns a sentence for each run of variants that is missing from the designs found, with the reason. */
    List<String> whyMissing(Target target, List<Design> found, FigureCache cache) {
        List<Integer> offered = found.stream().map(stock::variantOf).toList();
        int[] all = stock.variants(target);
        int[] tried = IntStream.of(all)
                .filter(variant -> offered.size() < most || variant <= offered.get(most - 1))
                .toArray();
        List<String> reasons = reasons(tried, offered, target, cache);
        List<String> sentences = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= tried.length; i++) {
            if (i == tried.length || !reasons.get(i).equals(reasons.get(start))) {
                if (!reasons.get(start).isEmpty()) {
                    sentences.add("With " + stock.name(tried[start], tried[i - 1]) + ", " + reasons.get(start) + ".");
                }
                start = i;
            }
        }
        if (tried.length < all.length) {
            String rest = stock.name(tried[tried.length - 1] + 1, all[all.length - 1]);
            sentences.add("To see " + rest + ", search for that kind alone.");
        } else if (IntStream.range(1, all.length)
                .anyMatch(i -> all[i] > all[i - 1] + 1 && !reasons.get(i - 1).equals(TOO_DIRECTIVE))) {
            sentences.add("For a band, the search tries only some numbers of layers above 6.");
        }
        return sentences;
    }

    /** Returns why each variant is missing, which is empty for one that is offered. */
    private List<String> reasons(int[] variants, List<Integer> offered, Target target, FigureCache cache) {
        List<String> reasons = new ArrayList<>();
        String reason = "";
        for (int variant : variants) {
            if (offered.contains(variant)) {
                reason = "";
            } else if (!(reason.equals(TOO_DIRECTIVE) && stock.growsWithVariant())) {
                reason = whyMissing(variant, target, cache);
            }
            reasons.add(reason);
        }
        return reasons;
    }

    private String whyMissing(int variant, Target target, FigureCache cache) {
        Reach reach = reach(variant, target, cache);
        if (isTooDirective(variant, target, cache)) {
            return TOO_DIRECTIVE;
        }
        if (!Double.isFinite(reach.mostDbi())) {
            return "nothing resonates within the limits of the model";
        }
        if (reach.mostDbi() < target.directivityDbi()) {
            return stock.growsWithVariant()
                    ? "the directivity is too low"
                    : "the directivity on resonance reaches only " + Text.number(Math.floor(10 * reach.mostDbi()) / 10)
                            + " dBi";
        }
        return Stream.of(Requirement.THICKNESS, Requirement.DIAMETER, Requirement.BANDWIDTH)
                .filter(limit -> limit.asked(target).isPresent())
                .filter(limit -> canMeet(variant, limit.asking(OptionalDouble.empty(), target), cache))
                .findFirst()
                .map(limit -> switch (limit) {
                    case THICKNESS -> "the antenna is too thick";
                    case DIAMETER -> "the antenna needs too large a diameter";
                    default -> "the band is too narrow";
                })
                .orElseGet(() -> canMeet(variant, Target.of(target.frequencyHz(), target.directivityDbi()), cache)
                        ? "the antenna misses more than one limit"
                        : "no design with that directivity loses under " + Tuner.MAX_LOSS_DB + " dB");
    }

    @Override
    public String name() {
        return stock.name();
    }

    @Override
    public String tried(Target target) {
        return stock.tried(target);
    }
}
