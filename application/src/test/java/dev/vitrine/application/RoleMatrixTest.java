package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.message.Messages;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.webhook.Webhooks;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every cell of the {@link RoleTable} on the use cases. */
class RoleMatrixTest extends ImportTest {
    private static final WebhookEdit WEBHOOK =
            new WebhookEdit(Change.to("https://shop.example/hook"), Change.to(List.of("article.deleted")), null);
    private static final People.PersonQuery NOBODY = new People.PersonQuery("nobody", null);
    private static final RemarkEdit WORDS = RemarkEdit.of(null, "New", null);

    private Caller caller;
    private Caller author;
    private Verdict toldBeforehand;

    @ParameterizedTest
    @MethodSource("dev.vitrine.application.RoleTable#cells")
    void aRoleMayDoWhatTheTableSays(RoleTable.Cell cell) {
        caller = cell.role() == null ? visitor : someone(cell.role());
        author = cell.isOnOwnComment() ? caller : customer;

        List<Failure> failures = onCatalog(cell.operation()).fold(value -> List.of(), Refusal::failures);

        assertThat(failures.isEmpty() ? "OK" : failures.get(0).code().name()).isEqualTo(cell.expectedCode());
        if (toldBeforehand != null) {
            assertThat(toldBeforehand.objections().stream().map(Messages.ENGLISH::of))
                    .as("what the caller was told beforehand")
                    .isEqualTo(failures.stream().map(Messages.ENGLISH::of).toList());
        }
    }

    private Result<?, Refusal> onCatalog(String operation) {
        Catalog catalog = useCases.catalog();
        return switch (operation) {
            case "product" -> catalog.get(caller, product, ERRORS);
            case "article" -> catalog.get(caller, article().id(), ERRORS);
            case "products" -> catalog.list(caller, all(SubjectKind.PRODUCT), ERRORS);
            case "articles" -> catalog.list(caller, all(SubjectKind.ARTICLE), ERRORS);
            case "commentables" -> catalog.list(caller, all(null), ERRORS);
            case "productCreate" -> catalog.create(caller, titled(SubjectKind.PRODUCT), ERRORS);
            case "articleCreate" -> catalog.create(caller, titled(SubjectKind.ARTICLE), ERRORS);
            case "productUpdate" -> catalog.update(caller, retitle(ask(Ability.UPDATE_PRODUCT, current())), ERRORS);
            case "articleUpdate" -> catalog.update(caller, retitle(ask(Ability.UPDATE_ARTICLE, article())), ERRORS);
            case "productDelete" ->
                catalog.delete(caller, ask(Ability.DELETE_PRODUCT, current()).id(), ERRORS);
            case "articleDelete" ->
                catalog.delete(caller, ask(Ability.DELETE_ARTICLE, article()).id(), ERRORS);
            case "productSet" ->
                catalog.set(
                        caller,
                        new ProductSet(
                                Change.to("New"), Change.keep(), Change.keep(), ShopIds.Edit.NONE.withExternalId("7")),
                        ERRORS);
            default -> onImages(operation);
        };
    }

    private Result<?, Refusal> onImages(String operation) {
        ProductImages images = useCases.images();
        return switch (operation) {
            case "image" -> images.get(caller, image().id(), ERRORS);
            case "productCreateImage" -> {
                ask(Ability.ADD_IMAGE, current());
                yield addImage(caller, "40x20");
            }
            case "productUpdateImage" ->
                images.update(
                        caller,
                        new ImageEdit(ask(Ability.UPDATE_IMAGE, image()).id(), Change.to("New"), Change.keep()),
                        ERRORS);
            case "productReorderImages" -> {
                ask(Ability.REORDER_IMAGES, current());
                yield images.reorder(caller, product, List.of(image().id()), ERRORS);
            }
            case "productDeleteImages" -> images.delete(caller, product, List.of(image().id()), ERRORS);
            default -> onComments(operation);
        };
    }

    private Result<?, Refusal> onComments(String operation) {
        Comments comments = useCases.comments();
        return switch (operation) {
            case "comment" -> comments.get(caller, comment().id(), ERRORS);
            case "comments" -> comments.list(caller, new CommentQuery(null, null, PAGE), ERRORS);
            case "viewerComments" -> comments.list(caller, CommentQuery.own(PAGE), ERRORS);
            case "productComments" -> read(CommentThread.on(current()));
            case "articleComments" -> read(CommentThread.on(article()));
            case "replies" -> read(comment().replies());
            case "commentCreate" -> {
                ask(Ability.CREATE_COMMENT, current());
                yield write(caller, null);
            }
            case "commentUpdate" ->
                comments.update(caller, ask(Ability.UPDATE_COMMENT, comment()).id(), WORDS, ERRORS);
            case "commentDelete" ->
                comments.delete(caller, ask(Ability.DELETE_COMMENT, comment()).id(), ERRORS);
            case "commentVote" -> vote(caller, ask(Ability.VOTE_ON_COMMENT, comment()), 1);
            case "commentReport" -> report(caller, ask(Ability.REPORT_COMMENT, comment()), null);
            case "commentModerate" ->
                comments.moderate(caller, List.of(comment().id()), CommentStatus.REJECTED, ERRORS);
            case "commentAddPhoto" -> addPhoto(caller, ask(Ability.ADD_PHOTO, comment()));
            case "commentDeletePhoto" -> useCases.photos().delete(caller, approvedPhoto(), ERRORS);
            case "photoModerate" ->
                useCases.photos().moderate(caller, List.of(approvedPhoto()), CommentStatus.REJECTED, ERRORS);
            default -> onWebhooks(operation);
        };
    }

    private Result<?, Refusal> onWebhooks(String operation) {
        Webhooks webhooks = useCases.webhooks();
        return switch (operation) {
            case "webhooks" -> webhooks.list(caller, PAGE, ERRORS);
            case "webhook" -> webhooks.get(caller, webhook(), ERRORS);
            case "webhookDeliveries" -> webhooks.deliveries(caller, webhook(), PAGE, ERRORS);
            case "webhookCreate" -> webhooks.create(caller, WEBHOOK, ERRORS);
            case "webhookUpdate" -> webhooks.update(caller, webhook(), WEBHOOK, ERRORS);
            case "webhookRotateSecret" -> webhooks.rotateSecret(caller, webhook(), ERRORS);
            case "webhookDelete" -> webhooks.delete(caller, webhook(), ERRORS);
            case "webhookRedeliver" -> {
                WebhookId id = webhook();
                ok(useCases.catalog().delete(admin, article().id(), ERRORS));
                yield webhooks.redeliver(
                        caller,
                        ok(webhooks.deliveries(admin, id, PAGE, ERRORS))
                                .items()
                                .get(0)
                                .id(),
                        ERRORS);
            }
            default -> onAdministration(operation);
        };
    }

    private Result<?, Refusal> onAdministration(String operation) {
        Purchases purchases = useCases.purchases();
        ApiKeys keys = useCases.apiKeys();
        return switch (operation) {
            case "purchase" -> purchases.findByReference(caller, purchase().reference(), ERRORS);
            case "purchaseCreate" ->
                purchases.create(
                        caller, new NewPurchase("1", "a@example.com", null, null, List.of(product), false), ERRORS);
            case "purchaseDelete" -> purchases.delete(caller, purchase().id(), ERRORS);
            case "personExport" -> useCases.people().export(caller, NOBODY, ERRORS);
            case "personErase" -> useCases.people().erase(caller, NOBODY, ERRORS);
            case "auditLog" -> useCases.auditLog().list(caller, null, PAGE, ERRORS);
            case "import" -> useCases.imports().get(caller, finish(emptyFile()).id(), ERRORS);
            case "imports" -> useCases.imports().list(caller, PAGE, ERRORS);
            case "importCreate" -> useCases.imports().dryRun(caller, emptyFile(), ERRORS);
            case "apiKeys" -> keys.list(caller, PAGE, ERRORS);
            case "apiKeyCreate" -> keys.create(caller, "New", List.of(Role.EDITOR), ERRORS);
            case "apiKeyRevoke" ->
                keys.revoke(
                        caller,
                        ok(keys.create(admin, "Old", List.of(Role.EDITOR), ERRORS))
                                .key()
                                .id(),
                        ERRORS);
            default -> throw new AssertionError("The table has an unknown operation: " + operation);
        };
    }

    /** Asks what a {@code can...} field would say, and returns the resource. */
    private <R extends Resource> R ask(Ability ability, R resource) {
        toldBeforehand = useCases.access().verdict(caller, ability, resource);
        return resource;
    }

    private Result<?, Refusal> read(CommentThread thread) {
        return useCases.comments().threads(caller, Set.of(thread), CommentSort.NEWEST, PAGE, ERRORS);
    }

    private Subject article() {
        return ok(useCases.catalog().create(admin, titled(SubjectKind.ARTICLE), ERRORS));
    }

    private ProductImage image() {
        return ok(addImage(admin, "40x20"));
    }

    private Comment comment() {
        return ok(write(author, null));
    }

    private PhotoId approvedPhoto() {
        PhotoId id = ok(addPhoto(author, comment())).id();
        ok(useCases.photos().moderate(admin, List.of(id), CommentStatus.PUBLISHED, ERRORS));
        return id;
    }

    private WebhookId webhook() {
        return ok(useCases.webhooks().create(admin, WEBHOOK, ERRORS)).webhook().id();
    }

    private Purchase purchase() {
        return order("a@example.com", null, product, false).purchase();
    }

    private ImportFile emptyFile() {
        return fileOf(List.of(), List.of(), false);
    }

    private static SubjectQuery all(SubjectKind kind) {
        return new SubjectQuery(kind, null, null, null, PAGE);
    }

    private static NewSubject titled(SubjectKind kind) {
        return new NewSubject(kind, "New", null, null);
    }

    private static SubjectEdit retitle(Subject subject) {
        return new SubjectEdit(subject.id(), Change.to("New"), Change.keep(), Change.keep());
    }
}
