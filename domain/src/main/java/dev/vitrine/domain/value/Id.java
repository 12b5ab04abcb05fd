package dev.vitrine.domain.value;

/** An opaque identifier with a type prefix. Ids of one type sort in the order of their creation. */
public interface Id {
    String value();
}
