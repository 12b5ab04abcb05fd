package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;

/** CSV files in and out. */
record ImportResolvers(Imports imports) {
    void wire(Wiring wiring) {
        wiring.query(
                "import",
                call -> imports.get(call.caller(), new ImportId(call.args().id("id")), call.errors()));
        wiring.query("imports", call -> imports.list(call.caller(), call.args().page(), call.errors()));
        wiring.connection("Import");
        wiring.query("commentExportUrl", call -> imports.exportUrl());
        wiring.mutation("importCreate", this::create);
        wiring.type("Import", ImportJob.class)
                .property("id", job -> job.id().value())
                .components("status", "progress", "report");
        wiring.type("ImportProgress", ImportJob.Progress.class).components("done", "total");
        wiring.type("ImportReport", ImportReport.class)
                .components(
                        "format",
                        "products",
                        "images",
                        "comments",
                        "skipped",
                        "problemCount",
                        "problems",
                        "preview",
                        "pending",
                        "publishable",
                        "omissions",
                        "ignoredColumns",
                        "photos",
                        "updated",
                        "verifiable");
        wiring.type("ImportProblem", ImportReport.Problem.class).components("row", "code", "message");
        wiring.type("ImportOmission", ImportReport.Omitted.class).components("kind", "count", "rows", "message");
        wiring.type("ImportPreview", ImportReport.Preview.class)
                .components(
                        "handle",
                        "title",
                        "status",
                        "imageUrls",
                        "imageAlts",
                        "author",
                        "email",
                        "rating",
                        "body",
                        "createdAt",
                        "reply",
                        "repliedAt");
    }

    private Result<Map<String, ?>, Rejection> create(Call call) {
        Input input = call.input();
        var file = ImportFile.of(input.required("file", Content.class))
                .withDateOrder(input.optional("dateOrder", DateOrder.class))
                .withColumns(input.text("columns"))
                .withEncoding(input.text("encoding"))
                .withPublishPending(Boolean.TRUE.equals(input.optional("publishPending", Boolean.class)))
                .withVerifyRequested(Boolean.TRUE.equals(input.optional("verifyRequested", Boolean.class)));
        return input.required("dryRun", Boolean.class)
                ? imports.dryRun(call.caller(), file, call.errors()).map(report -> Map.of("report", report))
                : imports.start(call.caller(), file, call.errors()).map(job -> Map.of("import", job));
    }
}
