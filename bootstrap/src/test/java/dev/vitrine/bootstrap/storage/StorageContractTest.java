package dev.vitrine.bootstrap.storage;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.spi.LockTimeout;
import dev.vitrine.application.comment.spi.CommentSelection;
import dev.vitrine.application.picture.spi.BlobStore;
import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.persistence.catalog.SqlSubjects;
import dev.vitrine.persistence.comment.SqlComments;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.image.SqlFileLedger;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What the outbound ports must do, whatever is behind them. */
@ParameterizedClass(name = "{0}")
@EnumSource(Backends.class)
class StorageContractTest {
    private static final Instant NOW = Instant.parse("2026-03-29T01:30:00.123Z");
    private static final Scope ALL = new StandardAbilities(Duration.ZERO).scope(Actor.OPERATOR);

    @Parameter
    Backends backends;

    @AutoClose
    private Stores stores;

    private Database database;
    private SqlSubjects subjects;

    @BeforeEach
    void open() {
        stores = backends.install().with(Setting.LOCK_TIMEOUT_MS, 200).open();
        database = stores.database();
        subjects = new SqlSubjects(database);
    }

    @Test
    void textAndTimesComeBackExactly() {
        Subject subject = insert(" Ünï 😀 'q' \\ \r\n ");
        Comment comment = Comment.write(
                CommentThread.on(subject),
                new Author("a ", "Zoë", null),
                RemarkEdit.of(" ", "x\t", 4.5),
                Scale.HALF_STARS,
                CommentStatus.PENDING,
                NOW);
        var comments = new SqlComments(database);
        database.execute(() -> comments.insert(comment, null));

        assertThat(comments.find(comment.id())).contains(comment);
        assertThat(Stream.of("a ", "a", "A ")
                        .map(author -> comments.reviewsBy(List.of(subject.id()), author, null)
                                        .size()
                                == 1))
                .containsExactly(true, false, false);
    }

    @Test
    void pagesComeInTheOrderThatJavaSortsTheirKeysIn() {
        Subject subject = insert("Jug");
        var comments = new SqlComments(database);
        var random = new Random(3);
        List<Comment> all = IntStream.range(0, 60)
                .mapToObj(i -> {
                    Comment plain = Comment.write(
                            CommentThread.on(subject),
                            new Author("a", null, null),
                            RemarkEdit.of(null, "x", null),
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
                            null);
                })
                .toList();
        database.execute(() -> all.forEach(comment -> comments.insert(comment, null)));

        for (CommentSort sort : CommentSort.values()) {
            var seen = new ArrayList<Comment>();
            for (String after = null; seen.size() < all.size(); ) {
                Page<Comment> page = comments.pagesOf(
                                List.of(CommentThread.on(subject)),
                                CommentSelection.of(ALL, CommentFilter.NONE),
                                sort,
                                new PageRequest(7, after).in(sort.order()))
                        .get(CommentThread.on(subject));
                seen.addAll(page.items());
                after = page.endCursor();
            }
            Comparator<Comment> byAge = comparing(Comment::createdAt)
                    .thenComparing(comment -> comment.id().value());
            assertThat(seen)
                    .containsExactlyInAnyOrderElementsOf(all)
                    .isSortedAccordingTo(
                            switch (sort) {
                                case OLDEST -> byAge;
                                case NEWEST, HIGHEST, LOWEST -> byAge.reversed();
                                case TOP ->
                                    comparing(Comment::score)
                                            .thenComparing(byAge)
                                            .reversed();
                            });
        }
    }

    @Test
    void aTakenHandleLeavesTheTransactionUsableAndAFailureRollsItBack() {
        insert("Jug");

        assertThatThrownBy(() -> database.execute(() -> {
                    assertThat(subjects.insert(subject("Jug"))).isFalse();
                    assertThat(subjects.insert(subject("Vase"))).isTrue();
                    throw Reason.FORBIDDEN.with().refusal();
                }))
                .isInstanceOf(Refusal.class);
        assertThat(subjects.find(SubjectKind.PRODUCT, new SubjectKey(SubjectKey.Type.HANDLE, "vase")))
                .isEmpty();
    }

    @Test
    void aLockedRowCanBeReadButASecondLockTimesOut() {
        Subject subject = insert("Jug");

        database.execute(() -> {
            subjects.lock(subject.id());
            Concurrently.run(1, other -> {
                assertThat(subjects.find(subject.id())).contains(subject);
                return assertThatThrownBy(() -> database.run(() -> subjects.lock(subject.id())))
                        .isInstanceOf(LockTimeout.class);
            });
        });
    }

    @Test
    void ofAnUploadAndASweepOnlyOneGetsTheFiles() {
        var ledger = new SqlFileLedger(database);
        for (int i = 0; i < 20; i++) {
            MediaKey key = MediaKey.random();
            database.execute(() -> ledger.reserve(key, NOW));

            assertThat(Concurrently.run(
                            2, side -> database.run(() -> side == 0 ? ledger.claim(key) : ledger.markForDeletion(key))))
                    .containsExactlyInAnyOrder(true, false);
        }
    }

    @Test
    void blobsAreReplacedWholeAndDeletedByPrefixPastAnyPageSize() throws IOException {
        BlobStore blobs = stores.blobs();
        MediaKey key = MediaKey.random();
        blobs.put(key, "original", Content.of(new byte[3_000_000]));
        blobs.put(key, "original", Content.of(new byte[] {1, 2}));
        assertThat(Stream.of("original", "never").map(name -> blobs.exists(key, name)))
                .containsExactly(true, false);
        Concurrently.run(
                5,
                thread -> IntStream.range(0, 201)
                        .peek(i -> blobs.put(key, "crop-" + thread + "-" + i, Content.of(new byte[1])))
                        .sum());

        blobs.delete(key, name -> name.startsWith("crop-"));

        assertThat(List.of("crop-0-0", "crop-4-99", "never"))
                .allSatisfy(name -> assertThat(blobs.open(key, name)).isEmpty());
        try (InputStream kept = blobs.open(key, "original").orElseThrow()) {
            assertThat(kept.readAllBytes()).containsExactly(1, 2);
        }
        blobs.deleteAll(key);
        blobs.deleteAll(key);
        assertThat(blobs.open(key, "original")).isEmpty();
    }

    private Subject insert(String title) {
        Subject subject = subject(title);
        database.run(() -> subjects.insert(subject));
        return subject;
    }

    private static Subject subject(String title) {
        return Subject.create(new NewSubject(SubjectKind.PRODUCT, title, null, null), NOW);
    }
}
