package dev.vitrine.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;

/** One caller, using one API. */
public record Client(Via via, Http http) {

    /** The input is names and values in turn. */
    public Outcome run(Op op, Object... input) {
        ObjectNode fields = Http.JSON.createObjectNode();
        for (int i = 0; i < input.length; i += 2) {
            fields.set((String) input[i], Http.JSON.valueToTree(input[i + 1]));
        }
        return via.run(http, op, fields);
    }

    public Client with(String header, String value) {
        return new Client(via, http.with(header, value));
    }

    public Client otherApi() {
        return new Client(via == Via.REST ? Via.GRAPHQL : Via.REST, http);
    }

    public String newProduct() {
        return run(Op.PRODUCT_CREATE, "title", "Product " + UUID.randomUUID()).id();
    }

    public Outcome upload(String product, byte[] file) {
        return run(
                Op.PRODUCT_CREATE_IMAGE,
                "productId",
                product,
                "srcImage",
                Base64.getEncoder().encodeToString(file));
    }

    public String newImage(String product) {
        return upload(product, Pictures.SMALL).id();
    }

    public String newArticle() {
        return run(Op.ARTICLE_CREATE, "title", "Article " + UUID.randomUUID()).id();
    }

    public Outcome comment(String subject, Object... input) {
        return run(
                Op.COMMENT_CREATE,
                Stream.concat(Stream.of("subjectId", subject, "body", "Words"), Arrays.stream(input))
                        .toArray());
    }

    public Outcome moderate(String status, String... ids) {
        return run(Op.COMMENT_MODERATE, "ids", List.of(ids), "status", status);
    }

    /** Imports a file, and gives the report once it is done. */
    public Outcome importFile(String csv, Object... options) {
        String id = run(
                        Op.IMPORT_CREATE,
                        Stream.concat(Stream.of("file", csv.getBytes(UTF_8)), Arrays.stream(options))
                                .toArray())
                .id();
        Concurrently.await(
                "the import ends",
                () -> !run(Op.IMPORT, "id", id).text("/status").equals("RUNNING"));
        Outcome job = run(Op.IMPORT, "id", id);
        assertThat(job.text("/status")).isEqualTo("DONE");
        assertThat(job.text("/progress/done")).isEqualTo(job.text("/progress/total"));
        return Outcome.of(job.ok().get("report"));
    }

    public Outcome dryRun(byte[] csv, Object... options) {
        return run(
                Op.IMPORT_CREATE,
                Stream.concat(Stream.of("file", csv, "dryRun", true), Arrays.stream(options))
                        .toArray());
    }

    public String productWithHandle(String handle) {
        return http.get("/api/products?handle=" + URLEncoder.encode(handle, UTF_8))
                .at("/items/0/id");
    }

    /** One of an object's {@code can...} fields. */
    public JsonNode permission(String id, String name) {
        String kind = id.substring(0, id.indexOf('_'));
        String type = kind.equals("image")
                ? "ProductImage"
                : kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
        return via == Via.REST
                ? http.get("/api/" + kind + "s/" + id + "/permissions").json().path(name)
                : http.graphql("{node(id: \"%s\") {... on %s {%s {value message reasons {details fullMessages}}}}}"
                                .formatted(id, type, name))
                        .json()
                        .at("/data/node/" + name);
    }

    public List<String> imagesOf(String product, String field) {
        return run(Op.PRODUCT, "id", product).each("/images", field);
    }

    /** The ids on every page of a list. */
    public List<String> walk(Op list, Object... input) {
        var ids = new ArrayList<String>();
        Outcome page = run(list, input);
        ids.addAll(page.ids());
        while (!page.ok().get("nextCursor").isNull()) {
            page = run(
                    list,
                    Stream.concat(Arrays.stream(input), Stream.of("after", page.text("/nextCursor")))
                            .toArray());
            ids.addAll(page.ids());
        }
        return ids;
    }

    public Outcome addPhoto(String comment) {
        return run(Op.COMMENT_ADD_PHOTO, "commentId", comment, "srcImage", Pictures.SMALL);
    }

    /** Records a purchase of the product, with a reference of its own. */
    public Outcome purchase(String product, Object... input) {
        return run(
                Op.PURCHASE_CREATE,
                Stream.concat(
                                Stream.of("reference", UUID.randomUUID(), "productIds", List.of(product)),
                                Arrays.stream(input))
                        .toArray());
    }

    public Client holding(String token) {
        return new Client(via, http.as(token));
    }

    public String viewerId() {
        return http.get("/api/viewer").at("/id");
    }
}
