package dev.vitrine.application.contract;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentKind;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.rating.Scale;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The lists of {@code CommentRepository}. Expected lists are worked out here, apart from any adapter. */
abstract class CommentListContract extends PortContract {
    private static final Map<CommentFilter, Predicate<Comment>> FILTERS = Map.of(
            CommentFilter.NONE,
            comment -> true,
            new CommentFilter(List.of(2, 5), null, null, null, null),
            comment -> Set.of(3, 4, 9, 10).contains(comment.halves()),
            new CommentFilter(null, CommentKind.DISCUSSION, false, null, null),
            comment -> comment.halves() == 0 && comment.photos().isEmpty(),
            new CommentFilter(null, CommentKind.REVIEW, true, true, null),
            comment -> comment.halves() > 0
                    && !comment.photos().isEmpty()
                    && comment.details().verified(),
            new CommentFilter(null, null, null, false, "CREME %"),
            comment -> !comment.details().verified() && comment.remark().body().contains("%"));

    private Subject jug;

    @BeforeEach
    void insertJug() {
        jug = insertProduct("Jug");
    }

    @Test
    void aThreadPagesThroughEveryFilterInEveryOrder() {
        CommentThread thread = CommentThread.on(jug);
        assertEveryList((filter, sort) -> allPages(
                sort.order(),
                window -> ports.comments()
                        .pagesOf(List.of(thread), CommentSelection.of(ALL, filter), sort, window)
                        .get(thread)));
    }

    @Test
    void theWholeShopPagesThroughEveryFilterInEveryOrder() {
        assertEveryList((filter, sort) -> listed(CommentSelection.of(ALL, filter), sort));
    }

    @Test
    void aSubjectPagesThroughEveryFilterInEveryOrder() {
        assertEveryList((filter, sort) ->
                listed(new CommentSelection(ALL, filter, null, null, null, jug.id(), null, null), sort));
    }

    @Test
    void countsAgreeWithEveryFilter() {
        List<Comment> all = insertVariedComments();

        FILTERS.forEach((filter, passes) -> {
            CommentSelection selection = CommentSelection.of(ALL, filter);
            int expected = (int) all.stream().filter(passes).count();
            assertThat(ports.comments().count(selection)).isEqualTo(expected);
            assertThat(ports.comments().countsOf(List.of(CommentThread.on(jug)), selection))
                    .isEqualTo(Map.of(jug.id().value(), expected));
        });
    }

    @Test
    void anEmptyThreadHasNoCount() {
        assertThat(ports.comments()
                        .countsOf(List.of(CommentThread.on(jug)), CommentSelection.of(ALL, CommentFilter.NONE)))
                .isEmpty();
    }

    @Test
    void aPendingCommentIsListedOnlyInItsAuthorsScope() {
        Comment pending =
                insert(newComment(CommentThread.on(jug), "ada", null, null).moderate(CommentStatus.PENDING));
        var ofAda = new Scope(Scope.PUBLIC.products(), Scope.PUBLIC.articles(), Scope.PUBLIC.comments(), "ada");

        assertThat(listedIn(ofAda)).containsExactly(pending);
        assertThat(listedIn(Scope.PUBLIC)).isEmpty();
    }

    @Test
    void thePublicListHasNoReplyToAHiddenComment() {
        Comment rejected =
                insert(newComment(CommentThread.on(jug), "ada", null, null).moderate(CommentStatus.REJECTED));
        Comment reply = insert(newComment(rejected.replies(), "bob", null, null));

        assertThat(listedIn(ALL)).containsExactly(rejected, reply);
        assertThat(listedIn(Scope.PUBLIC)).isEmpty();
    }

    @Test
    void thePublicListHasNoCommentOnADraft() {
        insertComment(
                insert(Subject.create(
                        new NewSubject(SubjectKind.PRODUCT, "Draft", null, PublicationStatus.DRAFT), NOW)),
                "ada",
                null);

        assertThat(listedIn(Scope.PUBLIC)).isEmpty();
    }

    @Test
    void eachOfAModeratorsConditionsNarrowsTheList() {
        insertComment(jug, "bob", null);
        Comment plain = insertComment(jug, "ada", ADA_EMAIL.value());
        Comment wanted = update(
                plain,
                plain.moderate(CommentStatus.PENDING)
                        .with(CommentDetails.NONE.withReportCount(1).addPhoto(newPhoto(CommentStatus.PENDING), 1)));
        CommentFilter none = CommentFilter.NONE;

        assertThat(List.of(
                        new CommentSelection(ALL, none, CommentStatus.PENDING, null, null, null, null, null),
                        new CommentSelection(ALL, none, null, ADA_EMAIL, null, null, null, null),
                        new CommentSelection(ALL, none, null, null, "ada", null, null, null),
                        new CommentSelection(ALL, none, null, null, null, null, true, null),
                        new CommentSelection(ALL, none, null, null, null, null, null, true)))
                .allSatisfy(selection ->
                        assertThat(listed(selection, CommentSort.NEWEST)).containsExactly(wanted));
    }

    private void assertEveryList(BiFunction<CommentFilter, CommentSort, List<Comment>> read) {
        List<Comment> all = insertVariedComments();
        FILTERS.forEach((filter, passes) -> {
            for (CommentSort sort : CommentSort.values()) {
                assertThat(read.apply(filter, sort))
                        .as("%s by %s", filter, sort)
                        .isNotEmpty()
                        .isEqualTo(all.stream()
                                .filter(passes)
                                .sorted(orderOf(sort))
                                .toList());
            }
        });
    }

    private List<Comment> listedIn(Scope scope) {
        return listed(CommentSelection.of(scope, CommentFilter.NONE), CommentSort.OLDEST);
    }

    private List<Comment> listed(CommentSelection selection, CommentSort sort) {
        return allPages(sort.order(), window -> ports.comments().list(selection, sort, window));
    }

    private List<Comment> insertVariedComments() {
        var random = new Random(3);
        List<Comment> all =
                Stream.generate(() -> randomComment(random)).limit(50).toList();
        write(() -> all.forEach(comment -> {
            ports.comments().insert(comment.with(CommentDetails.NONE), null);
            ports.comments().update(comment.with(CommentDetails.NONE), comment);
        }));
        return all;
    }

    private Comment randomComment(Random random) {
        Double stars = random.nextInt(4) == 0 ? null : (2 + random.nextInt(9)) / 2.0;
        Comment plain = Comment.write(
                CommentThread.on(jug),
                new Author("a" + random.nextLong(), null, null),
                RemarkEdit.of(null, random.nextBoolean() ? "Crème 5%" : "Creme", stars),
                Scale.HALF_STARS,
                CommentStatus.PUBLISHED,
                NOW.plusMillis(random.nextInt(20)));
        return new Comment(
                        plain.id(),
                        plain.thread(),
                        plain.author(),
                        plain.remark(),
                        plain.status(),
                        random.nextInt(40) - 20,
                        plain.createdAt(),
                        null)
                .with(new CommentDetails(
                        random.nextBoolean(),
                        false,
                        null,
                        0,
                        random.nextBoolean() ? List.of(newPhoto(CommentStatus.PUBLISHED)) : List.of()));
    }

    private static Comparator<Comment> orderOf(CommentSort sort) {
        Comparator<Comment> newest = comparing(Comment::createdAt)
                .thenComparing(comment -> comment.id().value())
                .reversed();
        return switch (sort) {
            case NEWEST -> newest;
            case OLDEST -> newest.reversed();
            case TOP -> comparing(Comment::score).reversed().thenComparing(newest);
            case HIGHEST -> comparing(Comment::halves).reversed().thenComparing(newest);
            case LOWEST ->
                Comparator.<Comment>comparingInt(comment -> comment.halves() == 0 ? 99 : comment.halves())
                        .thenComparing(newest);
        };
    }
}
