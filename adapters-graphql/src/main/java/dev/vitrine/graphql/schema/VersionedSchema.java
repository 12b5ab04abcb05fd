package dev.vitrine.graphql.schema;

import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changelog;
import graphql.language.Definition;
import graphql.language.DirectiveDefinition;
import graphql.language.DirectivesContainer;
import graphql.language.Document;
import graphql.language.NamedNode;
import graphql.language.Node;
import graphql.language.NodeChildrenContainer;
import graphql.language.SDLExtensionDefinition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the SDL of one API version. The same rule applies to types, fields, arguments, enum values, union members and
 * interfaces: of the members with one name, the version has the one that was added last, unless that has been removed.
 */
public record VersionedSchema(Changelog changelog, ApiVersion version) {
    public Document of(Document source) {
        List<Member> definitions = source.getChildren().stream()
                .filter(node -> !(node instanceof SDLExtensionDefinition))
                .map(node -> member(node, VersionMarks.NONE))
                .toList();
        List<Member> extensions = source.getChildren().stream()
                .filter(SDLExtensionDefinition.class::isInstance)
                .map(node -> member(node, VersionMarks.NONE))
                .toList();
        for (Member extension : extensions) {
            if (definitions.stream().noneMatch(extension::belongsTo)) {
                throw new IllegalStateException(extension.name() + " is extended, but not defined");
            }
        }
        Stream.concat(definitions.stream(), extensions.stream())
                .forEach(member -> requireKnownChangesets(member.node()));
        Document.Builder versioned = Document.newDocument();
        for (Member definition : presentInVersion(definitions)) {
            versioned.definition((Definition<?>) resolve(
                    definition.node(),
                    extensions.stream()
                            .filter(extension -> extension.belongsTo(definition))
                            .toList()));
        }
        return InterfaceFields.applyTo(versioned.build());
    }

    /**
     * Merges the extensions into their definition, and keeps the members that this version has. An extension's marks
     * apply to its members.
     */
    private Node<?> resolve(Node<?> node, List<Member> extensions) {
        NodeChildrenContainer.Builder resolved = NodeChildrenContainer.newNodeChildrenContainer();
        NodeChildrenContainer own = node.getNamedChildren();
        for (String role : own.getChildren().keySet()) {
            var members = new ArrayList<Member>();
            own.<Node<?>>getChildren(role).forEach(child -> members.add(member(child, VersionMarks.NONE)));
            extensions.forEach(extension -> extension
                    .node()
                    .getNamedChildren()
                    .<Node<?>>getChildren(role)
                    .forEach(child -> members.add(member(child, extension.marks()))));
            members.removeIf(member -> VersionMarks.isMark(member.node()));
            resolved.children(
                    role,
                    presentInVersion(members).stream()
                            .<Node<?>>map(member -> member.node() instanceof DirectivesContainer
                                    ? resolve(member.node(), List.of())
                                    : member.node())
                            .toList());
        }
        return node.withNewChildren(resolved.build());
    }

    private List<Member> presentInVersion(List<Member> members) {
        var lastAdded = new LinkedHashMap<String, Member>();
        for (Member member : members) {
            if (member.marks().isAddedBy(version)) {
                lastAdded.merge(member.name(), member, Member::orLater);
            }
        }
        return lastAdded.values().stream()
                .filter(member -> !member.marks().isRemovedBy(version))
                .toList();
    }

    /** Also checks the members that no released version has yet. */
    private void requireKnownChangesets(Node<?> node) {
        for (Node<?> child : node.getChildren()) {
            requireKnownChangesets(member(child, VersionMarks.NONE).node());
        }
    }

    private Member member(Node<?> node, VersionMarks lent) {
        return new Member(node, lent.overriddenBy(node, changelog));
    }

    private record Member(Node<?> node, VersionMarks marks) {
        String name() {
            String name = node instanceof NamedNode<?> named ? String.valueOf(named.getName()) : "";
            return node instanceof DirectiveDefinition ? "@" + name : name;
        }

        /** The syntax tree makes each kind of extension a subclass of the definition that it extends. */
        boolean belongsTo(Member definition) {
            return name().equals(definition.name())
                    && definition.node.getClass().isInstance(node);
        }

        Member orLater(Member next) {
            if (marks.equals(next.marks)) {
                throw new IllegalStateException(name() + " is defined twice for the same versions");
            }
            return next.marks.since().isBefore(marks.since()) ? this : next;
        }
    }
}
