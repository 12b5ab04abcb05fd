package dev.vitrine.rest.route;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Parameters;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.ImportJson;
import io.javalin.http.ContentType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;

/** CSV files in and out. Reports go on the wire as they are, held in place by the OpenAPI contract. */
public record ImportRoutes(Imports imports) {
    /** Mount these before the comment routes, which would take "export" for an id. */
    public void mount(Router router) {
        router.get("/api/imports", AccessRule.requires(Ability.IMPORT), this::list);
        router.post("/api/imports", AccessRule.requires(Ability.IMPORT), call -> create(call, false));
        router.post("/api/imports/dry-run", AccessRule.requires(Ability.IMPORT), call -> create(call, true));
        router.get(
                "/api/imports/{id}",
                AccessRule.requires(Ability.IMPORT),
                call -> Reply.ok(
                        ImportJson.of(call.value(imports.get(call.caller(), new ImportId(call.id()), call.errors())))));
        router.get(Imports.EXPORT_PATH, AccessRule.requires(Ability.EXPORT_COMMENTS), this::export);
    }

    private Reply list(Call call) {
        return Reply.page(
                call, call.value(imports.list(call.caller(), call.query().page(), call.errors())), ImportJson::of);
    }

    private Reply create(Call call, boolean alwaysDry) {
        Parameters query =
                call.queryOfOnly("dryRun", "dateOrder", "columns", "encoding", "publishPending", "verifyRequested");
        boolean dryRun = query.flag("dryRun") || alwaysDry;
        Content content = call.hasType(ContentType.FORM_DATA)
                ? requireNonNullElse(call.form().file("file"), Content.of(new byte[0]))
                : call.rawBody();
        var file = ImportFile.of(content)
                .withDateOrder(query.optional("dateOrder", ValueType.oneOf(DateOrder.class)))
                .withColumns(query.text("columns"))
                .withEncoding(query.text("encoding"))
                .withPublishPending(query.flag("publishPending"))
                .withVerifyRequested(query.flag("verifyRequested"));
        if (dryRun) {
            return Reply.ok(call.value(imports.dryRun(call.caller(), file, call.errors())));
        }
        ImportJob job = call.value(imports.start(call.caller(), file, call.errors()));
        return Reply.at(
                HttpStatus.ACCEPTED, call.link("/api/imports/" + job.id().value()), ImportJson.of(job));
    }

    private Reply export(Call call) {
        Imports.Export export = call.value(imports.exportComments(call.caller(), call.errors()));
        return (http, transport) -> export.writeTo(http.contentType("text/csv;charset=utf-8")
                .header(Header.CACHE_CONTROL, "private, no-store")
                .header(Header.CONTENT_DISPOSITION, "attachment; filename=comments.csv")
                .res()
                .getOutputStream());
    }
}
