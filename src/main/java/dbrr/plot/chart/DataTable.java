package dbrr.plot.chart;

import java.util.List;

/**
 * A plot's numbers, for CSV.
 *
 * @param header the column names
 * @param rows cells that are each a {@code Double}, NaN where missing, or a {@code String}
 */
public record DataTable(List<String> header, List<List<Object>> rows) {
    public DataTable {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }
}
