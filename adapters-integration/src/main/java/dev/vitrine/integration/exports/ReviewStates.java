package dev.vitrine.integration.exports;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.integration.csv.Cells;
import dev.vitrine.integration.csv.Header;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads every column that can hide a review, in any layout. A review is published only if none hides it. */
final class ReviewStates {
    private static final Pattern STATES =
            named("(moderation|approval|publish|publication)?(state|status)|moderation|curated");
    private static final Pattern SHOWN_IF_TRUE = named("published|(comment)?approved|visible|public|active");
    private static final Pattern HIDDEN_IF_TRUE =
            named("hidden|hide|spam|deleted|archived|unpublished|rejected|private|trashed|removed");
    private static final Pattern HIDDEN_IF_FILLED = named("(hidden|deleted|archived|rejected|trashed|removed)at");
    private static final Pattern WAITS_IF_TRUE = named("flagged|pending");
    /** Words for "status" in common languages, normalized in the same way as column names. */
    private static final Pattern FOREIGN = Pattern.compile(
            "(statut|etat|estado|stato|stav|stan|tila|durum|zustand|situacao|toestand|(bewertungs|freigabe)status|freigegeben|genehmigt|veroffentlicht|sichtbar|versteckt|ausgeblendet"
                    + "|publiee?|approuvee?|masquee?|publicad[oa]|aprobad[oa]|aprovad[oa]|ocult[oa]|pubblicat[oa]|approvat[oa]|nascost[oa]|gepubliceerd|goedgekeurd|verborgen"
                    + "|publicerad|opublikowan.|статус|опубликован.?)((de|del|da|do|della)[a-z]*)?|.*(状態|状态|ステータス|公開|承認|상태).*");

    private static final Set<String> NO_DATE = Set.of("null", "\\n", "0", "0000-00-00 00:00:00");

    /** Judge.me's status for a review that nobody has moderated. Judge.me shows such reviews by default. */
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
        return !header.matching(STATES).isEmpty()
                || !header.matching(SHOWN_IF_TRUE).isEmpty();
    }

    static boolean hasForeignColumn(Header header) {
        return !header.matching(FOREIGN).isEmpty();
    }

    /** Returns pending if all status columns are blank, and published if the file has no such column. */
    static CommentStatus of(Cells cells) {
        Set<CommentStatus> said = said(cells, column -> true);
        return said.contains(CommentStatus.REJECTED)
                ? CommentStatus.REJECTED
                : said.contains(CommentStatus.PENDING) || (said.isEmpty() && isStatedIn(cells.header()))
                        ? CommentStatus.PENDING
                        : CommentStatus.PUBLISHED;
    }

    /** Whether the review is pending only because nobody has moderated it. */
    static boolean isUnmoderated(Cells cells) {
        return NOT_YET.equalsIgnoreCase(cells.text("curated"))
                && Set.of(CommentStatus.PUBLISHED).containsAll(said(cells, column -> !column.equals("curated")));
    }

    private static Set<CommentStatus> said(Cells cells, Predicate<String> asked) {
        Set<CommentStatus> said = EnumSet.noneOf(CommentStatus.class);
        Function<Pattern, Stream<String>> filled = name ->
                cells.header().matching(name).stream().filter(asked).filter(column -> cells.text(column) != null);
        if (filled.apply(WAITS_IF_TRUE).anyMatch(column -> cells.answer(column).orElse(true))) {
            said.add(CommentStatus.PENDING);
        }
        Stream.of(STATES, SHOWN_IF_TRUE).flatMap(filled).forEach(column -> {
            // A pending review also has "approved" set to false, and must not be read as rejected.
            CommentStatus ifFalse =
                    said.contains(CommentStatus.PENDING) ? CommentStatus.PENDING : CommentStatus.REJECTED;
            said.add(cells.answer(column)
                    .map(shown -> shown ? CommentStatus.PUBLISHED : ifFalse)
                    .orElseGet(() -> cells.choice(column, WORDS, CommentStatus.PENDING)));
        });
        if (filled.apply(HIDDEN_IF_TRUE).anyMatch(cells::yesUnlessDenied)
                || filled.apply(HIDDEN_IF_FILLED)
                        .anyMatch(column ->
                                !NO_DATE.contains(cells.required(column).toLowerCase(Locale.ROOT)))) {
            said.add(CommentStatus.REJECTED);
        }
        return said;
    }

    /** Matches the words as a column name, also with the prefix "is" or "review", or with a duplicate's number. */
    private static Pattern named(String words) {
        return Pattern.compile("(is|review)?(" + words + ")\\d*");
    }
}
