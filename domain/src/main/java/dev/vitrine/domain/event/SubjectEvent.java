package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.webhook.EventType;
import java.util.Optional;

/** Something has happened to a product or an article. */
public sealed interface SubjectEvent extends Event {
    @Override
    Subject subject();

    @Override
    default Id changedId() {
        return subject().id();
    }

    private static Optional<EventType> forKindOf(Subject subject, EventType ofProduct, EventType ofArticle) {
        return Optional.of(subject.kind() == SubjectKind.PRODUCT ? ofProduct : ofArticle);
    }

    record SubjectCreated(Subject subject) implements SubjectEvent {
        @Override
        public Optional<EventType> webhook() {
            return forKindOf(subject, EventType.PRODUCT_CREATED, EventType.ARTICLE_CREATED);
        }
    }

    record SubjectEdited(Subject subject) implements SubjectEvent {
        @Override
        public Optional<EventType> webhook() {
            return forKindOf(subject, EventType.PRODUCT_UPDATED, EventType.ARTICLE_UPDATED);
        }

        @Override
        public Params details() {
            return Params.NONE.with("id", subject.id());
        }
    }

    /** Its images and comments went with it, and have no events of their own. */
    record SubjectDeleted(Subject subject) implements SubjectEvent {
        @Override
        public Optional<EventType> webhook() {
            return forKindOf(subject, EventType.PRODUCT_DELETED, EventType.ARTICLE_DELETED);
        }
    }

    record ImagesReordered(Subject subject) implements SubjectEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.PRODUCT_UPDATED);
        }
    }

    /** The product's published ratings have changed. The subject has the totals from before the change. */
    record RatingChanged(Subject subject) implements SubjectEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.RATING_CHANGED);
        }
    }
}
