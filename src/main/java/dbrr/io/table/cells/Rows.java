package dbrr.io.table.cells;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A list of rows that takes little more memory than their text. With a string for each cell, a table of 20 MB would
 * take ten times that.
 */
public final class Rows extends AbstractList<Row> implements RandomAccess {
    /** The rows are kept in pages, so that a growing list never copies more than one of them. */
    private static final int PAGE_ROWS = 1024;

    private final List<Page> pages = new ArrayList<>();
    private int size;

    @Override
    public boolean add(Row row) {
        if (size % PAGE_ROWS == 0) {
            pages.add(new Page());
        }
        pages.get(size / PAGE_ROWS).put(size % PAGE_ROWS, row);
        size++;
        return true;
    }

    @Override
    public Row get(int index) {
        return pages.get(Objects.checkIndex(index, size) / PAGE_ROWS).row(index % PAGE_ROWS);
    }

    @Override
    public int size() {
        return size;
    }

    private static final class Page {
        private final StringBuilder text = new StringBuilder();
        private int[] lines = new int[1];
        /** For each row, the number of cells before it. */
        private int[] firstCell = new int[2];
        /** For each cell, the length of the text before it. */
        private int[] starts = new int[1];

        void put(int index, Row row) {
            int cell = firstCell[index];
            lines = withRoom(lines, index + 1);
            firstCell = withRoom(firstCell, index + 2);
            starts = withRoom(starts, cell + row.cells().size() + 1);
            for (String each : row.cells()) {
                starts[++cell] = text.append(each).length();
            }
            lines[index] = row.line();
            firstCell[index + 1] = cell;
            if (index == PAGE_ROWS - 1) {
                text.trimToSize();
                firstCell = Arrays.copyOf(firstCell, PAGE_ROWS + 1);
                starts = Arrays.copyOf(starts, cell + 1);
            }
        }

        private static int[] withRoom(int[] array, int length) {
            return length <= array.length ? array : Arrays.copyOf(array, Math.max(length, 2 * array.length));
        }

        Row row(int index) {
            int first = firstCell[index];
            int count = firstCell[index + 1] - first;
            return new Row(lines[index], new AbstractList<>() {
                @Override
                public String get(int position) {
                    int cell = first + Objects.checkIndex(position, count);
                    return text.substring(starts[cell], starts[cell + 1]);
                }

                @Override
                public int size() {
                    return count;
                }
            });
        }
    }
}
