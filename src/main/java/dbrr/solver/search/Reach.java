package dbrr.solver.search;

import dbrr.solver.Design;
import java.util.Optional;

/**
 * What a search of one variant of a {@link Stock} found for one directivity.
 *
 * @param leastDbi the least directivity that the search came across
 * @param mostDbi the greatest
 */
record Reach(Optional<Design> design, double leastDbi, double mostDbi) {}
