package dev.vitrine.domain.catalog;

import dev.vitrine.domain.value.TextRule;

/** A name by which a shop looks a subject up. Several products may share a SKU, and then the oldest is meant. */
public record SubjectKey(Type type, String value) {
    /** Text that no subject could have becomes an empty value, which names nothing. */
    public SubjectKey {
        value = type == Type.HANDLE
                ? Handle.parse(value).map(Handle::value).orElse("")
                : TextRule.isStorable(value) ? value : "";
    }

    public boolean names(Subject subject) {
        return switch (type) {
            case HANDLE -> value.equals(subject.handle().value());
            case EXTERNAL_ID -> value.equals(subject.shopIds().externalId());
            case SKU -> subject.shopIds().skus().contains(value);
        };
    }

    /** The kinds of name. */
    public enum Type {
        HANDLE,
        EXTERNAL_ID,
        SKU
    }
}
