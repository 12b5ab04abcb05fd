package dev.vitrine.domain.policy;

import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import java.util.Set;

/** The rows that an actor's lists may hold. Repositories turn it into SQL, so pages are full. */
public record Scope(Set<PublicationStatus> products, Set<PublicationStatus> articles) {
    public static final Scope NOTHING = new Scope(Set.of(), Set.of());

    public Set<PublicationStatus> statusesOf(SubjectKind kind) {
        return kind == SubjectKind.PRODUCT ? products : articles;
    }

    public boolean covers(Subject subject) {
        return statusesOf(subject.kind()).contains(subject.status());
    }
}
