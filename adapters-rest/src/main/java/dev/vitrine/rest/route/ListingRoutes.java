package dev.vitrine.rest.route;

import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.catalog.ProductFilter;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.catalog.SubjectSort;
import dev.vitrine.domain.page.Page;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Parameters;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.SubjectPresenter;
import org.jspecify.annotations.Nullable;

/** Lists of products, of articles, or of both. */
public record ListingRoutes(Catalog catalog, SubjectPresenter presenter) {
    public void mount(Router router) {
        router.get(
                "/api/commentables",
                new AccessRule.Unguarded("The caller's scope decides each kind."),
                call -> list(call, null));
        for (SubjectKind kind : SubjectKind.values()) {
            router.get("/api/" + kind.noun() + "s", AccessRule.requires(kind.toRead()), call -> list(call, kind));
        }
    }

    private Reply list(Call call, @Nullable SubjectKind kind) {
        Parameters query = call.query();
        var filter = new SubjectQuery(
                kind,
                query.text("handle"),
                query.optional("status", CatalogRoutes.STATUS),
                query.text("search"),
                query.page(),
                kind == SubjectKind.PRODUCT ? productFilter(query) : ProductFilter.NONE,
                kind == SubjectKind.PRODUCT ? query.optional("sort", ValueType.oneOf(SubjectSort.class)) : null);
        Page<Subject> found = call.value(catalog.list(call.caller(), filter, call.errors()));
        ProductImages.PageWithGalleries fitted =
                call.value(presenter.images().withGalleries(call.caller(), found, call.errors()));
        return Reply.page(
                call, fitted.page(), presenter.present(call, fitted.page().items(), fitted.galleries()));
    }

    private static ProductFilter productFilter(Parameters query) {
        return new ProductFilter(
                query.all("handles"),
                query.all(query.text("externalId") != null ? "externalId" : "externalIds"),
                query.all(query.text("sku") != null ? "sku" : "skus"),
                query.optionalFlag("hasImages"));
    }
}
