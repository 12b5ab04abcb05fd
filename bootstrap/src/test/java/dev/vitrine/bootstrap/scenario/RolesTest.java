package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.application.RoleTable;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Receiver;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each API guards its operations as the {@link RoleTable} says. {@code RoleMatrixTest} runs the table on the core. */
class RolesTest extends Scenario {

    @AutoClose
    private static final Receiver RECEIVER = new Receiver();

    @AfterEach
    void deleteWebhooks() {
        admin.run(Op.WEBHOOKS)
                .ids()
                .forEach(id -> admin.run(Op.WEBHOOK_DELETE, "id", id).ok());
    }

    /** Of each row, the first role that is allowed and the last that is refused. */
    static List<RoleTable.Cell> boundaryCells() {
        var picked = new LinkedHashMap<List<Object>, RoleTable.Cell>();
        for (RoleTable.Cell cell : RoleTable.cells()) {
            picked.merge(List.of(cell.row(), cell.allowed()), cell, (first, later) -> cell.allowed() ? first : later);
        }
        return List.copyOf(picked.values());
    }

    static Stream<RoleTable.Cell> otherCells() {
        return RoleTable.cells().stream().filter(not(boundaryCells()::contains));
    }

    @Test
    void theTableHasEveryOperation() {
        assertThat(RoleTable.cells())
                .map(RoleTable.Cell::operation)
                .containsAll(Arrays.stream(Op.values()).map(Op::label).toList());
    }

    @Test
    void theTableHasEveryMutationOfTheSchema() {
        assertThat(RoleTable.cells())
                .map(RoleTable.Cell::operation)
                .containsAll(visitor.http()
                        .graphql("{__schema {mutationType {fields {name}}}}")
                        .json()
                        .findValuesAsText("name"));
    }

    @ParameterizedTest
    @MethodSource("boundaryCells")
    void eachOperationIsGuardedAsTheTableSays(RoleTable.Cell cell) {
        assertAnswersAsTheTableSays(cell);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("otherCells")
    void everyOtherRoleIsAnsweredAsTheTableSays(RoleTable.Cell cell) {
        assertAnswersAsTheTableSays(cell);
    }

    /** Where the operation has a {@code can...} field, that must give the same answer beforehand. */
    private void assertAnswersAsTheTableSays(RoleTable.Cell cell) {
        Op op = Arrays.stream(Op.values())
                .filter(any -> any.label().equals(cell.operation()))
                .findFirst()
                .orElseThrow();
        Client caller = cell.role() == null ? visitor : server.someone(via, cell.role());
        Attempt attempt = attempt(op, cell.isOnOwnComment() ? caller : newCustomer());
        JsonNode promise = attempt.permission() == null
                ? null
                : caller.permission((String) attempt.input()[1], attempt.permission());

        Outcome outcome = caller.run(op, attempt.input());

        assertThat(outcome.code()).isEqualTo(cell.expectedCode());
        if (promise != null) {
            assertThat(promise.get("value").asBoolean()).isEqualTo(cell.allowed());
            assertThat(promise.get("message").asText("")).isEqualTo(outcome.message());
        }
    }

    private Attempt attempt(Op op, Client author) {
        return switch (op) {
            case PRODUCTS, ARTICLES, COMMENTABLES, COMMENTS, AUDIT_LOG, API_KEYS, IMPORTS, WEBHOOKS, VIEWER_COMMENTS ->
                new Attempt(null, "first", 1);
            case PRODUCT, PRODUCT_COMMENTS -> new Attempt(null, "id", product);
            case ARTICLE, ARTICLE_COMMENTS -> new Attempt(null, "id", editor.newArticle());
            case PRODUCT_CREATE, ARTICLE_CREATE -> new Attempt(null, "title", "New");
            case PRODUCT_UPDATE -> new Attempt("canEdit", "id", product, "title", "New");
            case PRODUCT_SET -> new Attempt(null, "externalId", UUID.randomUUID(), "title", "New");
            case PRODUCT_DELETE -> new Attempt("canDestroy", "id", editor.newProduct());
            case ARTICLE_UPDATE -> new Attempt("canEdit", "id", editor.newArticle(), "title", "New");
            case ARTICLE_DELETE -> new Attempt("canDestroy", "id", editor.newArticle());
            case IMAGE -> new Attempt(null, "id", editor.newImage(product));
            case PRODUCT_CREATE_IMAGE -> new Attempt("canAddImage", "productId", product, "srcImage", Pictures.SMALL);
            case PRODUCT_UPDATE_IMAGE -> new Attempt("canEdit", "id", editor.newImage(product), "alt", "New");
            case PRODUCT_REORDER_IMAGES, PRODUCT_DELETE_IMAGES -> {
                String other = editor.newProduct();
                yield new Attempt(
                        op == Op.PRODUCT_REORDER_IMAGES ? "canReorderImages" : null,
                        "productId",
                        other,
                        "imageIds",
                        List.of(editor.newImage(other)));
            }
            case COMMENT, REPLIES ->
                new Attempt(null, "id", author.comment(product).id());
            case COMMENT_CREATE -> new Attempt("canComment", "subjectId", product, "body", "New");
            case COMMENT_UPDATE ->
                new Attempt("canEdit", "id", author.comment(product).id(), "body", "New");
            case COMMENT_DELETE ->
                new Attempt("canDestroy", "id", author.comment(product).id());
            case COMMENT_VOTE ->
                new Attempt("canVote", "id", author.comment(product).id(), "value", 1);
            case COMMENT_REPORT ->
                new Attempt("canReport", "id", author.comment(product).id(), "reason", "SPAM");
            case COMMENT_ADD_PHOTO ->
                new Attempt("canAddPhoto", "commentId", author.comment(product).id(), "srcImage", Pictures.SMALL);
            case COMMENT_DELETE_PHOTO -> new Attempt(null, "id", approvedPhotoBy(author));
            case PHOTO_MODERATE -> new Attempt(null, "ids", List.of(approvedPhotoBy(author)), "status", "REJECTED");
            case PURCHASE_CREATE ->
                new Attempt(
                        null, "reference", UUID.randomUUID(), "email", "a@example.com", "productIds", List.of(product));
            case PURCHASE_DELETE ->
                new Attempt(
                        null,
                        "id",
                        editor.purchase(product, "email", "a@example.com").id());
            case PERSON_EXPORT, PERSON_ERASE -> new Attempt(null, "authorId", "nobody");
            case COMMENT_MODERATE ->
                new Attempt(null, "ids", List.of(author.comment(product).id()), "status", "REJECTED");
            default -> administrativeAttempt(op);
        };
    }

    private Attempt administrativeAttempt(Op op) {
        return switch (op) {
            case IMPORT_CREATE -> new Attempt(null, "file", "Handle,Title".getBytes(UTF_8), "dryRun", true);
            case IMPORT ->
                new Attempt(
                        null,
                        "id",
                        admin.run(Op.IMPORT_CREATE, "file", "Handle,Title".getBytes(UTF_8))
                                .id());
            case WEBHOOK_CREATE -> new Attempt(null, "url", RECEIVER.url(), "events", List.of("article.deleted"));
            case WEBHOOK, WEBHOOK_UPDATE, WEBHOOK_ROTATE_SECRET, WEBHOOK_DELETE, WEBHOOK_DELIVERIES ->
                new Attempt(null, "id", onlyWebhook());
            case WEBHOOK_REDELIVER -> {
                String webhook = onlyWebhook();
                editor.run(Op.ARTICLE_DELETE, "id", editor.newArticle()).ok();
                yield new Attempt(
                        null,
                        "id",
                        admin.run(Op.WEBHOOK_DELIVERIES, "id", webhook).ids().get(0));
            }
            case API_KEY_CREATE -> new Attempt(null, "name", "New", "roles", List.of("EDITOR"));
            case API_KEY_REVOKE ->
                new Attempt(
                        null,
                        "id",
                        admin.http()
                                .json("POST", "/api/api-keys", Map.of("name", "Old", "roles", List.of("EDITOR")))
                                .at("/id"));
            default -> throw new AssertionError(op);
        };
    }

    private String approvedPhotoBy(Client author) {
        String photo = author.addPhoto(author.comment(product).id()).id();
        moderator
                .run(Op.PHOTO_MODERATE, "ids", List.of(photo), "status", "PUBLISHED")
                .ok();
        return photo;
    }

    private String onlyWebhook() {
        deleteWebhooks();
        return admin.run(Op.WEBHOOK_CREATE, "url", RECEIVER.url(), "events", List.of("article.deleted"))
                .id();
    }

    /** The permission, if there is one, is a field of the object that the first input names. */
    private record Attempt(String permission, Object... input) {}
}
