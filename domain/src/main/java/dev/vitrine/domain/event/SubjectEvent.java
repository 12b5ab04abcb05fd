package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.value.Id;
import java.util.List;

/** Something happened to a product or an article. */
public sealed interface SubjectEvent extends Event {
    @Override
    Subject subject();

    @Override
    default Id changedId() {
        return subject().id();
    }

    private static Params paramsOf(ShopIds.Edit ids) {
        return Params.NONE
                .with("externalId", ids.externalId())
                .withUrl("url", ids.url().value())
                .with("skus", ids.skus());
    }

    /** It is new. */
    record Created(Subject subject, NewSubject input, boolean byExternalId) implements SubjectEvent {
        @Override
        public String mutationName() {
            return byExternalId ? "productSet" : subject.kind().noun() + "Create";
        }

        @Override
        public Params params() {
            return paramsOf(input.shopIds())
                    .with("title", input.title())
                    .with("handle", input.handle())
                    .with("status", input.status());
        }
    }

    /** Its own fields changed. */
    record Updated(Subject subject, SubjectEdit edit, boolean byExternalId) implements SubjectEvent {
        @Override
        public String mutationName() {
            return byExternalId ? "productSet" : subject.kind().noun() + "Update";
        }

        @Override
        public Params params() {
            return paramsOf(edit.shopIds())
                    .with("id", edit.id())
                    .with("title", edit.title())
                    .with("handle", edit.handle())
                    .with("status", edit.status());
        }
    }

    /** A product's images are in a new order. */
    record Reordered(Subject subject, List<ImageId> order) implements SubjectEvent {
        @Override
        public String mutationName() {
            return "productReorderImages";
        }

        @Override
        public Params params() {
            return Params.NONE.with("productId", subject.id()).with("imageIds", order);
        }
    }

    /** It is gone, with all that belonged to it. */
    record Deleted(Subject subject) implements SubjectEvent {
        @Override
        public String mutationName() {
            return subject.kind().noun() + "Delete";
        }

        @Override
        public Params params() {
            return Params.NONE.with("id", subject.id());
        }
    }

    /** A product's published ratings are not what they were. The subject is as it was before. */
    record RatingChanged(Subject subject) implements SubjectEvent {
        @Override
        public String mutationName() {
            return "";
        }

        @Override
        public boolean isAudited() {
            return false;
        }

        @Override
        public Params params() {
            return Params.NONE;
        }
    }
}
