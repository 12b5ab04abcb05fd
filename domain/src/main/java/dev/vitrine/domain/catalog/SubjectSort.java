package dev.vitrine.domain.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.value.SearchText;
import java.util.HexFormat;

/** The orders of a list of products or articles. */
public enum SubjectSort {
    OLDEST,
    NEWEST,
    TITLE;

    private static final int TITLE_BYTES = 200;

    public Order<Subject> order() {
        return switch (this) {
            case OLDEST -> Subject.OLDEST_FIRST;
            case NEWEST -> new Order<>("newest", Subject.OLDEST_FIRST.key());
            case TITLE ->
                new Order<>(
                        "titles",
                        subject -> titleKey(subject.title(), subject.id().value()));
        };
    }

    /** Text that sorts by the title, whatever its case and accents, and then by age. */
    public static String titleKey(String title, String id) {
        byte[] folded = SearchText.of(title.strip()).folded().getBytes(UTF_8);
        return HexFormat.of().formatHex(folded, 0, Math.min(folded.length, TITLE_BYTES)) + "00" + id;
    }
}
