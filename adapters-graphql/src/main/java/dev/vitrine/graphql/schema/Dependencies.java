package dev.vitrine.graphql.schema;

import dev.vitrine.domain.catalog.SubjectId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What an operation's answer depends on: everything, unless each of its root fields names one product or article. */
public final class Dependencies {
    private final List<SubjectId> named = new ArrayList<>();
    private int rootFields;

    void countRootField() {
        rootFields++;
    }

    void name(SubjectId subject) {
        named.add(subject);
    }

    /** Empty for everything. */
    public Set<SubjectId> subjects() {
        return named.size() == rootFields ? Set.copyOf(named) : Set.of();
    }
}
