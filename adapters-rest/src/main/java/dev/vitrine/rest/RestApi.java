package dev.vitrine.rest;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.call.BodyParser;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.rest.access.AccessRoutes;
import dev.vitrine.rest.audit.AuditRoutes;
import dev.vitrine.rest.catalog.CatalogRoutes;
import dev.vitrine.rest.catalog.GalleryRoutes;
import dev.vitrine.rest.catalog.ListingRoutes;
import dev.vitrine.rest.catalog.StructuredDataRoutes;
import dev.vitrine.rest.catalog.SubjectPresenter;
import dev.vitrine.rest.comment.CommentListRoutes;
import dev.vitrine.rest.comment.CommentPresenter;
import dev.vitrine.rest.comment.CommentRoutes;
import dev.vitrine.rest.comment.PhotoRoutes;
import dev.vitrine.rest.contract.ContractRoutes;
import dev.vitrine.rest.contract.Documents;
import dev.vitrine.rest.error.Problem;
import dev.vitrine.rest.http.Links;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.image.ImagePresenter;
import dev.vitrine.rest.image.ImageRoutes;
import dev.vitrine.rest.image.MediaRoutes;
import dev.vitrine.rest.imports.ImportRoutes;
import dev.vitrine.rest.person.PeopleRoutes;
import dev.vitrine.rest.webhook.WebhookRoutes;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;

/** The REST API and the media routes over a set of use cases. It also answers every route that nothing else does. */
public record RestApi(UseCases ports, BodyParser<Context> bodies, ErrorMapper<Problem> errors, String publicUrl) {

    public void mount(JavalinConfig server) {
        var documents = new Documents();
        var router =
                new Router(server, ports.access(), ports.intake(), bodies, errors, new Links(publicUrl), documents);
        var images = new ImagePresenter(ports.media(), ports.access());
        var comments = new CommentPresenter(ports.comments(), ports.media(), ports.access());
        var subjects = new SubjectPresenter(ports.images(), images, ports.comments(), comments);
        new MediaRoutes(ports.media()).mount(router);
        for (SubjectKind kind : SubjectKind.values()) {
            new CatalogRoutes(kind, ports.catalog(), ports.access(), subjects).mount(router);
        }
        new ListingRoutes(ports.catalog(), subjects).mount(router);
        new ImportRoutes(ports.imports()).mount(router);
        new CommentRoutes(ports.comments(), ports.access(), comments).mount(router);
        new CommentListRoutes(ports.comments(), ports.catalog(), comments).mount(router);
        new PhotoRoutes(ports.photos(), comments).mount(router);
        new PeopleRoutes(ports.purchases(), ports.people()).mount(router);
        new ContractRoutes(documents).mount(router);
        new WebhookRoutes(ports.webhooks()).mount(router);
        new StructuredDataRoutes(ports.catalog(), ports.structuredData()).mount(router);
        new AuditRoutes(ports.auditLog()).mount(router);
        new ImageRoutes(ports.images(), ports.access(), images).mount(router);
        new GalleryRoutes(ports.images(), subjects).mount(router);
        new AccessRoutes(ports.access(), ports.apiKeys()).mount(router);
    }
}
