package dev.vitrine.graphql.schema;

import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changelog;
import dev.vitrine.application.version.Changeset;
import graphql.language.Directive;
import graphql.language.DirectivesContainer;
import graphql.language.Node;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The changesets that a member of the SDL names in {@code @addedIn} and {@code @removedIn}. */
record VersionMarks(@Nullable Changeset addedIn, @Nullable Changeset removedIn) {
    static final VersionMarks NONE = new VersionMarks(null, null);
    private static final String ADDED_IN = "addedIn";
    private static final String REMOVED_IN = "removedIn";

    static boolean isMark(Node<?> node) {
        return node instanceof Directive directive
                && Set.of(ADDED_IN, REMOVED_IN).contains(directive.getName());
    }

    /** The node's own marks, and where it has none, these. */
    VersionMarks overriddenBy(Node<?> node, Changelog changelog) {
        return new VersionMarks(
                read(node, ADDED_IN, changelog).orElse(addedIn),
                read(node, REMOVED_IN, changelog).orElse(removedIn));
    }

    LocalDate since() {
        return addedIn == null ? LocalDate.MIN : addedIn.date();
    }

    boolean isAddedBy(ApiVersion version) {
        return addedIn == null || version.has(addedIn);
    }

    boolean isRemovedBy(ApiVersion version) {
        return removedIn != null && version.has(removedIn);
    }

    private static Optional<Changeset> read(Node<?> node, String mark, Changelog changelog) {
        return node instanceof DirectivesContainer<?> marked
                ? marked.getDirectives(mark).stream()
                        .findFirst()
                        .map(directive -> changelog.named(Directives.text(directive, "changeset")))
                : Optional.empty();
    }
}
