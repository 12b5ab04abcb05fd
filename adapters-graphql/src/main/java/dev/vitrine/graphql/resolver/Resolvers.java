package dev.vitrine.graphql.resolver;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changeset;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.shop.Shop;
import dev.vitrine.graphql.schema.Wiring;

/** Wires every feature. */
public final class Resolvers {
    private Resolvers() {}

    public static Wiring over(UseCases useCases) {
        var wiring = new Wiring();
        var loaders = new Loaders(useCases);
        var permissions = new PermissionResolvers(useCases.access());
        permissions.wire(wiring);
        new NodeResolvers(loaders).wire(wiring);
        new ViewerResolvers(useCases.access(), useCases.comments(), useCases.catalog()).wire(wiring);
        new AccessResolvers(useCases.apiKeys()).wire(wiring);
        new SubjectTypes(loaders, permissions).wire(wiring);
        for (SubjectKind kind : SubjectKind.values()) {
            new CatalogResolvers(kind, useCases.catalog(), loaders).wire(wiring);
        }
        wiring.query("commentables", call -> CatalogResolvers.list(useCases.catalog(), null, call));
        new ImageResolvers(useCases.images(), useCases.media(), permissions).wire(wiring);
        new CommentTypes(useCases.comments(), useCases.media(), loaders, permissions).wire(wiring);
        new CommentResolvers(useCases.comments()).wire(wiring);
        new PhotoResolvers(useCases.photos()).wire(wiring);
        new PeopleResolvers(useCases.purchases(), useCases.people()).wire(wiring);
        new ImportResolvers(useCases.imports()).wire(wiring);
        new AuditResolvers(useCases.auditLog()).wire(wiring);
        new WebhookResolvers(useCases.webhooks()).wire(wiring);
        wiring.query("shop", call -> useCases.shops().get());
        wiring.type("Shop", Shop.class).components("name");
        wiring.query("apiVersions", call -> Changesets.CHANGELOG.versions());
        wiring.type("ApiVersion", ApiVersion.class).components("date").property("changesets", ApiVersion::news);
        wiring.type("Changeset", Changeset.class).components("name", "date", "description");
        return wiring;
    }
}
