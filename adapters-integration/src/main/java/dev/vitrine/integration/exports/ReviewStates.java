package dev.vitrine.integration.exports;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.integration.csv.Cells;
import dev.vitrine.integration.csv.Header;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads every column that can hide a review, in any layout. A review is published only if none of them objects. */
final class ReviewStates {
    private static final List<String> STATES =
            List.of("state", "curated", "status", "review status", "moderation status");
    private static final List<String> SHOWN_IF_TRUE = List.of(
            "published", "is published", "approved", "is approved", "comment approved", "visible", "is visible");
    private static final List<String> HIDDEN_IF_TRUE = List.of(
            "hidden", "is hidden", "spam", "is spam", "deleted", "is deleted", "archived", "unpublished", "rejected");

    /** Judge.me's word for a review that nobody has looked at, which it shows unless told otherwise. */
    private static final String NOT_YET = "not-yet";

    private static final Map<String, CommentStatus> WORDS = Map.of(
                    CommentStatus.PUBLISHED, "published approved ok active visible",
                    CommentStatus.PENDING, "pending not-yet flagged hold escalated",
                    CommentStatus.REJECTED, "unpublished spam rejected hidden archived deleted inactive trash")
            .entrySet()
            .stream()
            .flatMap(words -> Arrays.stream(words.getValue().split(" ")).map(word -> Map.entry(word, words.getKey())))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));

    private ReviewStates() {}

    static boolean isStatedIn(Header header) {
        return Stream.concat(STATES.stream(), SHOWN_IF_TRUE.stream()).anyMatch(header::has);
    }

    /** A row that leaves all such columns blank waits; a file that has none is published. */
    static CommentStatus of(Cells cells) {
        Set<CommentStatus> said = said(cells, column -> true);
        return said.contains(CommentStatus.REJECTED)
                ? CommentStatus.REJECTED
                : said.contains(CommentStatus.PENDING) || (said.isEmpty() && isStatedIn(cells.header()))
                        ? CommentStatus.PENDING
                        : CommentStatus.PUBLISHED;
    }

    /** Whether the review waits only because nobody has looked at it. */
    static boolean isUnmoderated(Cells cells) {
        return NOT_YET.equalsIgnoreCase(cells.text("curated"))
                && Set.of(CommentStatus.PUBLISHED).containsAll(said(cells, column -> !column.equals("curated")));
    }

    private static Set<CommentStatus> said(Cells cells, Predicate<String> asked) {
        Set<CommentStatus> said = EnumSet.noneOf(CommentStatus.class);
        Predicate<String> filled = asked.and(column -> cells.text(column) != null);
        Stream.concat(STATES.stream(), SHOWN_IF_TRUE.stream()).filter(filled).forEach(column -> {
            // A review that waits is not approved either, which does not make it rejected.
            CommentStatus ifFalse =
                    said.contains(CommentStatus.PENDING) ? CommentStatus.PENDING : CommentStatus.REJECTED;
            said.add(cells.answer(column)
                    .map(shown -> shown ? CommentStatus.PUBLISHED : ifFalse)
                    .orElseGet(() -> cells.choice(column, WORDS, CommentStatus.PENDING)));
        });
        if (HIDDEN_IF_TRUE.stream().filter(filled).anyMatch(cells::yesUnlessDenied)) {
            said.add(CommentStatus.REJECTED);
        }
        return said;
    }
}
