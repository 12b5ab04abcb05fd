package dev.vitrine.graphql.resolver;

import static java.util.Comparator.comparing;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.ReviewLink;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Wiring;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The type {@code Viewer}: what callers can learn about themselves. */
record ViewerResolvers(Access access, Comments comments, Catalog catalog) {
    void wire(Wiring wiring) {
        wiring.query(
                "viewer",
                call -> call.caller().actor().isAnonymous()
                        ? null
                        : call.caller().actor());
        Wiring.Fields<Actor> viewer = wiring.type("Viewer", Actor.class)
                .components("id", "name")
                .property("suggestedName", actor -> Author.of(actor).suggestedName())
                .property("roles", actor -> new TreeSet<>(actor.roles()))
                .field(
                        "comments",
                        (actor, call) -> comments.list(
                                call.caller(), CommentQuery.own(call.args().page()), call.errors()))
                .field("purchasedProducts", this::purchasedProducts);
        PermissionFields.VIEWER.forEach((name, ability) ->
                viewer.field(name, (actor, call) -> call.explain(access.verdict(call.caller(), ability))));
    }

    private @Nullable Result<List<Subject>, Rejection> purchasedProducts(Actor viewer, Call call) {
        ReviewLink link = viewer.link();
        if (link == null) {
            return null;
        }
        List<SubjectId> ids = link.productIds().stream().map(SubjectId::of).toList();
        return catalog.findAll(call.caller(), Set.copyOf(ids), call.errors())
                .map(found -> found.stream()
                        .sorted(comparing(product -> ids.indexOf(product.id())))
                        .toList());
    }
}
