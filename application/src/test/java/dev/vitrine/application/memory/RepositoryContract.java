package dev.vitrine.application.memory;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentKind;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.value.EmailAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the repositories must do, in memory and in SQL alike. Expected lists are worked out here, apart from both. */
public abstract class RepositoryContract {
    private static final Instant NOW = Instant.parse("2026-03-29T01:30:00.123Z");
    private static final Scope ALL = new StandardAbilities(Duration.ZERO).scope(Actor.OPERATOR);

    protected abstract OutboundPorts ports();

    @Test
    void textAndTimesComeBackExactly() {
        Subject subject = insert(" Ünï 😀 'q' \\ \r\n ");
        Comment comment = Comment.write(
                CommentThread.on(subject),
                new Author("a ", "Zoë", "Z@example.com"),
                RemarkEdit.of(" ", "x\t", 4.5),
                Scale.HALF_STARS,
                CommentStatus.PENDING,
                NOW);
        write(() -> ports().comments().insert(comment, null));

        assertThat(ports().comments().find(comment.id())).contains(comment);
        assertThat(Stream.of("a ", "a", "A ")
                        .map(author -> ports().comments()
                                .reviewsBy(List.of(subject.id()), author)
                                .size()))
                .containsExactly(1, 0, 0);
        assertThat(ports().comments().reviewsBy(List.of(subject.id()), new EmailAddress("z@EXAMPLE.com")))
                .containsExactly(comment);
    }

    @Test
    void everyFilterPagesInEveryOrderOnAProductAndAcrossTheShop() {
        Subject subject = insert("Jug");
        var random = new Random(3);
        List<Comment> all =
                Stream.generate(() -> randomComment(subject, random)).limit(50).toList();
        write(() -> all.forEach(comment -> {
            ports().comments().insert(comment.with(CommentDetails.NONE), null);
            ports().comments().update(comment.with(CommentDetails.NONE), comment);
        }));
        Map<CommentFilter, Predicate<Comment>> filters = Map.of(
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
                comment ->
                        !comment.details().verified() && comment.remark().body().contains("%"));

        filters.forEach((filter, passes) -> {
            CommentSelection selection = CommentSelection.of(ALL, filter);
            var ofSubject = new CommentSelection(ALL, filter, null, null, null, subject.id(), null, null);
            CommentThread thread = CommentThread.on(subject);
            for (CommentSort sort : CommentSort.values()) {
                List<Comment> expected =
                        all.stream().filter(passes).sorted(orderOf(sort)).toList();
                assertThat(expected)
                        .isNotEmpty()
                        .isEqualTo(walk(
                                sort.order(),
                                window -> ports().comments()
                                        .pagesOf(List.of(thread), selection, sort, window)
                                        .get(thread)))
                        .isEqualTo(
                                walk(sort.order(), window -> ports().comments().list(selection, sort, window)))
                        .isEqualTo(
                                walk(sort.order(), window -> ports().comments().list(ofSubject, sort, window)))
                        .hasSize(ports().comments().count(selection))
                        .hasSize(ports().comments()
                                .countsOf(List.of(thread), selection)
                                .get(subject.id().value()));
            }
        });
    }

    @Test
    void subjectsAreFoundByTheirKeysAndSortedByTitle() {
        List<Subject> products =
                Stream.of("b", "É", "a b", "a").map(this::insert).toList();
        Subject tagged = products.get(0)
                .edit(
                        new SubjectEdit(
                                products.get(0).id(),
                                Change.keep(),
                                Change.keep(),
                                Change.keep(),
                                null,
                                new ShopIds.Edit(Change.to("7"), Change.keep(), Change.to(List.of("S-1", "S-2")))),
                        NOW);
        write(() -> ports().subjects().update(products.get(0), tagged));
        var everything = new SubjectRepository.Filter(ALL, SubjectKind.PRODUCT, null, List.of(), false, List.of());

        assertThat(walk(
                        SubjectSort.TITLE.order(),
                        window -> ports().subjects().list(everything, SubjectSort.TITLE, window)))
                .extracting(Subject::title)
                .containsExactly("a", "a b", "b", "É");
        assertThat(Stream.of(
                                new SubjectKey(SubjectKey.Type.SKU, "S-2"),
                                new SubjectKey(SubjectKey.Type.EXTERNAL_ID, "7"),
                                new SubjectKey(SubjectKey.Type.HANDLE, "B"))
                        .map(key -> ports().subjects().find(SubjectKind.PRODUCT, key)))
                .containsOnly(Optional.of(tagged));
        assertThat(ports().subjects()
                        .count(new SubjectRepository.Filter(ALL, null, null, List.of(), null, List.of("s-1"))))
                .isOne();
    }

    @Test
    void aTakenHandleLeavesTheTransactionUsableAndAFailureRollsItBack() {
        insert("Jug");

        assertThatThrownBy(() -> write(() -> {
                    assertThat(ports().subjects().insert(subject("Jug"))).isFalse();
                    assertThat(ports().subjects().insert(subject("Vase"))).isTrue();
                    throw Reason.FORBIDDEN.with().refusal();
                }))
                .isInstanceOf(Refusal.class);
        assertThat(ports().subjects().find(SubjectKind.PRODUCT, new SubjectKey(SubjectKey.Type.HANDLE, "vase")))
                .isEmpty();
    }

    protected Subject insert(String title) {
        Subject subject = subject(title);
        write(() -> ports().subjects().insert(subject));
        return subject;
    }

    private void write(Runnable work) {
        ports().transactions().execute(work);
    }

    private static Subject subject(String title) {
        return Subject.create(new NewSubject(SubjectKind.PRODUCT, title, null, null), NOW);
    }

    private static Comment randomComment(Subject subject, Random random) {
        Double stars = random.nextInt(4) == 0 ? null : (2 + random.nextInt(9)) / 2.0;
        Comment plain = Comment.write(
                CommentThread.on(subject),
                new Author("a" + random.nextLong(), null, null),
                RemarkEdit.of(null, random.nextBoolean() ? "Crème 5%" : "Creme", stars),
                Scale.HALF_STARS,
                CommentStatus.PUBLISHED,
                NOW.plusMillis(random.nextInt(20)));
        Photo photo = Photo.create(
                new StoredPicture(MediaKey.random(), new Picture("image/png", new Size(2, 1), false, 7)),
                "Alt",
                CommentStatus.PUBLISHED,
                null,
                NOW);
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
                        random.nextBoolean(), false, null, 0, random.nextBoolean() ? List.of(photo) : List.of()));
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

    private static <T> List<T> walk(Order<T> order, Function<Window<T>, Page<T>> read) {
        Page<T> page = read.apply(new PageRequest(3, null).in(order));
        var seen = new ArrayList<>(page.items());
        while (page.hasNext()) {
            page = read.apply(new PageRequest(9, page.endCursor()).in(order));
            seen.addAll(page.items());
        }
        return seen;
    }
}
