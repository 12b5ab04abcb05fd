package dev.vitrine.graphql.schema;

import dev.vitrine.domain.value.ListRule;
import graphql.language.AstTransformer;
import graphql.language.Description;
import graphql.language.Document;
import graphql.language.InputValueDefinition;
import graphql.language.Node;
import graphql.language.NodeVisitorStub;
import graphql.schema.idl.TypeUtil;
import graphql.util.TraversalControl;
import graphql.util.TraverserContext;
import graphql.util.TreeTransformerUtil;

/** Every list input has a limit: that of its {@code @length}, or else the default. */
public final class ListLengths extends NodeVisitorStub {
    private ListLengths() {}

    public static ListRule of(InputValueDefinition input) {
        return input.getDirectives("length").stream()
                .findFirst()
                .map(length -> new ListRule(
                        Directives.number(length, "min", 0), Directives.number(length, "max", ListRule.DEFAULT.max())))
                .orElse(ListRule.DEFAULT);
    }

    /** Ends the description of each list input with its limit. */
    static Document describeIn(Document sdl) {
        return (Document) new AstTransformer().transform(sdl, new ListLengths());
    }

    @Override
    @SuppressWarnings("rawtypes") // As the library declares it.
    public TraversalControl visitInputValueDefinition(InputValueDefinition input, TraverserContext<Node> context) {
        if (!TypeUtil.isList(
                TypeUtil.isNonNull(input.getType()) ? TypeUtil.unwrapOne(input.getType()) : input.getType())) {
            return TraversalControl.CONTINUE;
        }
        ListRule rule = of(input);
        String own =
                input.getDescription() == null ? "" : input.getDescription().getContent() + " ";
        String limit = (rule.min() == 0 ? "At most " : "From " + rule.min() + " to ") + rule.max() + " items.";
        return TreeTransformerUtil.changeNode(
                context,
                input.transform(described -> described.description(new Description(own + limit, null, false))));
    }
}
