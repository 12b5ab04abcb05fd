package dev.vitrine.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.access.Credentials;
import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.memory.MemoryShop;
import dev.vitrine.application.message.Messages;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.value.Change;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** A shop in memory with one product, and callers in each role. */
abstract class ServiceTest {
    static final ErrorMapper<Refusal> ERRORS = ErrorMapper.REFUSAL;
    static final PageRequest PAGE = new PageRequest(100, null);

    final MemoryShop shop = new MemoryShop(false);
    final UseCases useCases = shop.services.useCases();
    final Caller admin = Caller.operator();
    final Caller visitor = callerFor(Actor.ANONYMOUS);
    final Caller editor = someone(Role.EDITOR);
    final Caller moderator = someone(Role.MODERATOR);
    final Caller customer = someone(Role.CUSTOMER);
    final ProductId product = newProduct("Jug");

    static Caller someone(Role role) {
        String id = UUID.randomUUID().toString();
        return callerFor(new Actor(id, "Name of " + id, id + "@example.com", Set.of(role)));
    }

    static Caller callerFor(Actor actor) {
        return new Caller(actor, Api.REST, Messages.ENGLISH, Changesets.CHANGELOG.latest());
    }

    static <T> T ok(Result<T, Refusal> result) {
        return result.orElseThrow(refusal -> new IllegalStateException(refusal.getMessage()));
    }

    /** The reasons of a refusal, or {@code OK}. */
    static String outcome(Result<?, Refusal> result) {
        return result.fold(
                value -> "OK",
                refusal -> refusal.failures().stream()
                        .map(failure -> failure.reason().name())
                        .collect(joining(" ")));
    }

    /** Asserts that the use case was refused for exactly these reasons. */
    static void assertRefused(Result<?, Refusal> result, Reason... reasons) {
        assertThat(reasonsOf(result)).containsExactly(reasons);
    }

    static void assertAccepted(Result<?, Refusal> result) {
        assertThat(reasonsOf(result)).isEmpty();
    }

    private static List<Reason> reasonsOf(Result<?, Refusal> result) {
        return result.fold(
                value -> List.of(),
                refusal -> refusal.failures().stream().map(Failure::reason).toList());
    }

    static Content picture(String size) {
        return Content.of(size.getBytes(UTF_8));
    }

    ProductId newProduct(String title) {
        return new ProductId(
                ok(useCases.catalog().create(admin, new NewSubject(SubjectKind.PRODUCT, title, null, null), ERRORS))
                        .id()
                        .value());
    }

    Subject current() {
        return ok(useCases.catalog().get(admin, product, ERRORS));
    }

    void hideProduct() {
        ok(useCases.catalog()
                .update(
                        admin,
                        new SubjectEdit(product, Change.keep(), Change.keep(), Change.to(PublicationStatus.DRAFT)),
                        ERRORS));
    }

    Result<Comment, Refusal> write(Caller author, Double stars) {
        return useCases.comments()
                .create(author, new NewComment(product, null, RemarkEdit.of(null, "Words", stars)), ERRORS);
    }

    Result<Comment, Refusal> reply(Caller author, Comment parent) {
        return useCases.comments()
                .create(author, new NewComment(product, parent.id(), RemarkEdit.of(null, "Reply", null)), ERRORS);
    }

    Comments.Moderated moderate(CommentStatus status, Comment... comments) {
        return ok(useCases.comments()
                .moderate(moderator, Stream.of(comments).map(Comment::id).toList(), status, ERRORS));
    }

    Comment stored(Comment comment) {
        return ok(useCases.comments().get(admin, comment.id(), ERRORS));
    }

    Result<Comment, Refusal> edit(Caller author, Comment comment, String body, Double stars) {
        return useCases.comments().update(author, comment.id(), RemarkEdit.of(null, body, stars), ERRORS);
    }

    Result<?, Refusal> delete(Caller caller, Comment comment) {
        return useCases.comments().delete(caller, comment.id(), ERRORS);
    }

    Result<Comment, Refusal> vote(Caller voter, Comment comment, int value) {
        return useCases.comments().vote(voter, comment.id(), value, ERRORS);
    }

    Result<Comment, Refusal> report(Caller reporter, Comment comment, String note) {
        return useCases.comments().report(reporter, comment.id(), RejectionReason.ABUSIVE, note, ERRORS);
    }

    /** A customer whose JWT has this id and this confirmed email. */
    static Caller account(String id, String email) {
        return callerFor(new Actor(id, "Name of " + id, email, Set.of(Role.CUSTOMER)));
    }

    Purchases.Issued order(String email, String customerId, ProductId bought, boolean incentivized) {
        var input = new NewPurchase(
                UUID.randomUUID().toString(), email, "Buyer", customerId, List.of(bought), incentivized);
        return ok(useCases.purchases().create(admin, input, ERRORS));
    }

    /** Whoever opens the review link of the purchase. */
    Caller linkOf(Purchases.Issued purchase) {
        return ok(identify("Bearer " + purchase.token().secret()));
    }

    Result<Comment, Refusal> review(Caller author, ProductId reviewed) {
        return useCases.comments()
                .create(author, new NewComment(reviewed, null, RemarkEdit.of(null, "Words", 4.0)), ERRORS);
    }

    Result<ProductImage, Refusal> addImage(Caller caller, String size) {
        return useCases.images()
                .add(caller, new NewImage(product, null, null, picture(size), new Placement(null, null)), ERRORS);
    }

    Result<CommentPhoto, Refusal> addPhoto(Caller caller, Comment comment) {
        return useCases.photos().add(caller, new NewPhoto(comment.id(), null, null, picture("40x20"), "Alt"), ERRORS);
    }

    Result<Caller, Refusal> identify(String authorization) {
        return useCases.access()
                .identify(new Credentials(authorization, "de", Changesets.CHANGELOG.latest()), Api.REST, ERRORS);
    }

    /** Oldest first. */
    List<String> audited() {
        var names = new ArrayList<>(ok(useCases.auditLog().list(admin, null, PAGE, ERRORS)).items().stream()
                .map(AuditEntry::mutationName)
                .toList());
        Collections.reverse(names);
        return names;
    }
}
