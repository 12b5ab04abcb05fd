package dev.vitrine.rest;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.rest.contract.ContractRoutes;
import dev.vitrine.rest.contract.Documents;
import dev.vitrine.rest.error.Problem;
import dev.vitrine.rest.http.Links;
import dev.vitrine.rest.http.RestTransport;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.json.CommentPresenter;
import dev.vitrine.rest.json.ImagePresenter;
import dev.vitrine.rest.json.SubjectPresenter;
import dev.vitrine.rest.route.AccessRoutes;
import dev.vitrine.rest.route.AuditRoutes;
import dev.vitrine.rest.route.CatalogRoutes;
import dev.vitrine.rest.route.CommentListRoutes;
import dev.vitrine.rest.route.CommentRoutes;
import dev.vitrine.rest.route.GalleryRoutes;
import dev.vitrine.rest.route.ImageRoutes;
import dev.vitrine.rest.route.ImportRoutes;
import dev.vitrine.rest.route.ListingRoutes;
import dev.vitrine.rest.route.MediaRoutes;
import dev.vitrine.rest.route.PeopleRoutes;
import dev.vitrine.rest.route.PhotoRoutes;
import dev.vitrine.rest.route.ShopRoutes;
import dev.vitrine.rest.route.StructuredDataRoutes;
import dev.vitrine.rest.route.WebhookRoutes;
import io.javalin.config.JavalinConfig;

/** The REST API and the media routes over a set of use cases. It also answers every route that nothing else does. */
public record RestApi(UseCases useCases, RestTransport transport, ErrorMapper<Problem> errors, String publicUrl) {

    public void mount(JavalinConfig server) {
        var documents = new Documents();
        var router = new Router(
                server, useCases.access(), useCases.intake(), transport, errors, new Links(publicUrl), documents);
        var images = new ImagePresenter(useCases.media(), useCases.access());
        var comments = new CommentPresenter(useCases.comments(), useCases.media());
        var subjects = new SubjectPresenter(useCases.images(), images, useCases.comments(), comments);
        new MediaRoutes(useCases.media()).mount(router);
        for (SubjectKind kind : SubjectKind.values()) {
            new CatalogRoutes(kind, useCases.catalog(), useCases.access(), subjects).mount(router);
        }
        new ListingRoutes(useCases.catalog(), subjects).mount(router);
        new ImportRoutes(useCases.imports()).mount(router);
        new CommentRoutes(useCases.comments(), useCases.access(), comments).mount(router);
        new CommentListRoutes(useCases.comments(), useCases.catalog(), comments).mount(router);
        new PhotoRoutes(useCases.photos(), comments).mount(router);
        new PeopleRoutes(useCases.purchases(), useCases.people()).mount(router);
        new ShopRoutes(useCases.shops()).mount(router);
        new ContractRoutes(documents).mount(router);
        new WebhookRoutes(useCases.webhooks()).mount(router);
        new StructuredDataRoutes(useCases.catalog(), useCases.structuredData()).mount(router);
        new AuditRoutes(useCases.auditLog()).mount(router);
        new ImageRoutes(useCases.images(), useCases.access(), images).mount(router);
        new GalleryRoutes(useCases.images(), subjects).mount(router);
        new AccessRoutes(useCases.access(), useCases.apiKeys()).mount(router);
    }
}
