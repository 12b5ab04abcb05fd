package dev.vitrine.graphql.resolver;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Any object by its id. */
record NodeResolvers(Loaders loaders) {

    void wire(Wiring wiring) {
        wiring.query("node", call -> load(call, call.args().id("id")));
        wiring.query("nodes", this::loadAll);
    }

    private CompletableFuture<List<?>> loadAll(Call call) {
        List<CompletableFuture<?>> nodes = new ArrayList<>();
        call.args().list("ids", String.class).forEach(id -> nodes.add(load(call, id)));
        return CompletableFuture.allOf(nodes.toArray(CompletableFuture<?>[]::new))
                .thenApply(loaded -> nodes.stream().map(CompletableFuture::join).toList());
    }

    private CompletableFuture<?> load(Call call, String id) {
        if (id.startsWith(CommentId.PREFIX)) {
            return call.load(loaders.comments, new CommentId(id));
        }
        return id.startsWith(ImageId.PREFIX)
                ? call.load(loaders.images, new ImageId(id))
                : call.load(loaders.subjects, SubjectId.of(id));
    }
}
