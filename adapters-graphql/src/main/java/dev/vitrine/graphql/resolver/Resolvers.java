package dev.vitrine.graphql.resolver;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changeset;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.graphql.schema.Wiring;

/** Wires every feature. */
public final class Resolvers {
    private Resolvers() {}

    public static Wiring over(UseCases useCases) {
        var wiring = new Wiring();
        var loaders = new Loaders(useCases);
        new NodeResolvers(loaders).wire(wiring);
        new AccessResolvers(useCases.apiKeys()).wire(wiring);
        for (SubjectKind kind : SubjectKind.values()) {
            new CatalogResolvers(kind, useCases.catalog(), loaders).wire(wiring);
        }
        new ImageResolvers(useCases.images(), useCases.media(), loaders).wire(wiring);
        new CommentResolvers(useCases.comments(), loaders).wire(wiring);
        wiring.query("commentables", call -> CatalogResolvers.list(useCases.catalog(), null, call));
        wiring.connection("Commentable");
        wiring.query("apiVersions", call -> Changesets.CHANGELOG.versions());
        wiring.type("ApiVersion", ApiVersion.class).components("date").property("changesets", ApiVersion::news);
        wiring.type("Changeset", Changeset.class).components("name", "date", "description");
        new ImportResolvers(useCases.imports()).wire(wiring);
        new AuditResolvers(useCases.auditLog()).wire(wiring);
        new WebhookResolvers(useCases.webhooks()).wire(wiring);
        new ProductResolvers(useCases.catalog(), loaders).wire(wiring);
        new ReviewResolvers(useCases.comments(), useCases.catalog(), loaders).wire(wiring);
        new PhotoResolvers(useCases.photos(), useCases.comments(), useCases.media()).wire(wiring);
        new PeopleResolvers(useCases.purchases(), useCases.people()).wire(wiring);
        new PermissionResolvers(useCases.access()).wire(wiring);
        return wiring;
    }
}
