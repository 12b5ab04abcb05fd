package dev.vitrine.integration.csv;

import java.util.List;

/**
 * One row of a file.
 *
 * @param number the one that a spreadsheet shows
 */
public record Row(int number, List<String> cells) {
    /** Up to the last cell that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }
}
