package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.EmailAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rules of one outbound port, which its fake and its real adapter must both keep. Each test starts with empty storage. */
public abstract class PortContract {
    protected static final Instant NOW = Instant.parse("2026-03-29T01:30:00.123Z");
    protected static final Instant LATER = NOW.plusSeconds(60);
    static final Scope ALL = new StandardAbilities(Duration.ZERO).scope(Actor.OPERATOR);
    static final PageRequest PAGE = new PageRequest(100, null);
    static final EmailAddress ADA_EMAIL = new EmailAddress("ada@example.com");
    static final Person ADA = new Person(Set.of("ada"), ADA_EMAIL);

    /** Set by the suite before each test. */
    protected OutboundPorts ports;

    protected void write(Runnable work) {
        ports.transactions().execute(work);
    }

    protected <T> T inTransaction(Supplier<T> work) {
        return ports.transactions().run(work);
    }

    static Subject newProduct(String title) {
        return Subject.create(new NewSubject(SubjectKind.PRODUCT, title, null, null), NOW);
    }

    static Comment newComment(CommentThread thread, String authorId, String email, Double stars) {
        return Comment.write(
                thread,
                new Author(authorId, "Name", email),
                RemarkEdit.of(null, "Words", stars),
                Scale.HALF_STARS,
                CommentStatus.PUBLISHED,
                NOW);
    }

    static StoredPicture newPicture() {
        return new StoredPicture(MediaKey.random(), new Picture("image/png", new Size(2, 1), false, 7));
    }

    static Photo newPhoto(CommentStatus status) {
        return Photo.create(newPicture(), "Alt", status, null, NOW);
    }

    Subject insert(Subject subject) {
        assertThat(inTransaction(() -> ports.subjects().insert(subject))).isTrue();
        return subject;
    }

    Comment insert(Comment comment) {
        write(() -> ports.comments().insert(comment, null));
        return comment;
    }

    protected Subject insertProduct(String title) {
        return insert(newProduct(title));
    }

    /** A comment on a product of its own. */
    Comment insertComment() {
        return insertComment(insertProduct(UUID.randomUUID().toString()), "author", null);
    }

    Comment insertComment(Subject subject, String authorId, String email) {
        return insert(newComment(CommentThread.on(subject), authorId, email, null));
    }

    Comment update(Comment before, Comment after) {
        write(() -> ports.comments().update(before, after));
        return after;
    }

    Comment addPhoto(Comment comment, Photo photo) {
        return update(comment, comment.with(comment.details().addPhoto(photo, 5)));
    }

    Gallery addImages(Subject product, int count) {
        var before = new Gallery(product, List.of());
        var after = new Gallery(
                product.touch(LATER),
                Stream.generate(PortContract::newPicture)
                        .limit(count)
                        .map(stored ->
                                Image.create(stored.key(), stored.picture(), "Alt", "http://shop.example/a.png", NOW))
                        .toList());
        write(() -> ports.images().save(before, after));
        return after;
    }

    /** Reads a whole list in small pages, so that its cursors are used. */
    static <T> List<T> allPages(Order<T> order, Function<Window<T>, Page<T>> read) {
        Page<T> page = read.apply(new PageRequest(1, null).in(order));
        var seen = new ArrayList<>(page.items());
        while (page.hasNext()) {
            page = read.apply(new PageRequest(9, page.endCursor()).in(order));
            seen.addAll(page.items());
        }
        return seen;
    }
}
