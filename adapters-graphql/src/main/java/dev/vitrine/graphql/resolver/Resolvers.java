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

    public static Wiring over(UseCases ports) {
        var wiring = new Wiring();
        var loaders = new Loaders(ports);
        new NodeResolvers(loaders).wire(wiring);
        new AccessResolvers(ports.apiKeys()).wire(wiring);
        for (SubjectKind kind : SubjectKind.values()) {
            new CatalogResolvers(kind, ports.catalog(), loaders).wire(wiring);
        }
        new ImageResolvers(ports.images(), ports.media(), loaders).wire(wiring);
        new CommentResolvers(ports.comments(), loaders).wire(wiring);
        wiring.query("commentables", call -> CatalogResolvers.list(ports.catalog(), null, call));
        wiring.connection("Commentable");
        wiring.query("apiVersions", call -> Changesets.CHANGELOG.versions());
        wiring.type("ApiVersion", ApiVersion.class).components("date").property("changesets", ApiVersion::news);
        wiring.type("Changeset", Changeset.class).components("name", "date", "description");
        new ImportResolvers(ports.imports()).wire(wiring);
        new AuditResolvers(ports.auditLog()).wire(wiring);
        new WebhookResolvers(ports.webhooks()).wire(wiring);
        new ProductResolvers(ports.catalog()).wire(wiring);
        new ReviewResolvers(ports.comments(), ports.catalog(), loaders).wire(wiring);
        new PhotoResolvers(ports.photos(), ports.comments(), ports.media()).wire(wiring);
        new PeopleResolvers(ports.purchases(), ports.people()).wire(wiring);
        new PermissionResolvers(ports.access()).wire(wiring);
        return wiring;
    }
}
