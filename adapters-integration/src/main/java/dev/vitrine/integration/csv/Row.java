package dev.vitrine.integration.csv;

import java.util.List;

/**
 * One row of a file.
 *
 * @param number the one that a spreadsheet shows
 */
public record Row(int number, List<String> cells) {
    /** Returns the number of cells, not counting blank ones at the end. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }
}
