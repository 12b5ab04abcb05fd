package dev.vitrine.graphql.schema;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.policy.Verdict;
import graphql.language.BooleanValue;
import graphql.language.Directive;
import graphql.language.FieldDefinition;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import org.jspecify.annotations.Nullable;

/** {@code @authorize}: asks the core before the field resolves at all. */
record Authorized(Access access, Ability ability, boolean quiet, DataFetcher<?> resolver)
        implements DataFetcher<Object> {

    /**
     * Wraps the resolver as the field's directives say.
     *
     * @throws IllegalStateException if a root field neither names its ability nor opts out
     */
    static DataFetcher<?> guard(FieldDefinition field, boolean root, Access access, DataFetcher<?> resolver) {
        if (!field.hasDirective("authorize")) {
            if (root && !field.hasDirective("unguarded")) {
                throw new IllegalStateException(
                        "The root field " + field.getName() + " needs @authorize or @unguarded");
            }
            return resolver;
        }
        Directive directive = field.getDirectives("authorize").get(0);
        boolean quiet = directive.getArgument("quiet") != null
                && Directives.argument(directive, "quiet", BooleanValue.class).isValue();
        return new Authorized(access, Ability.valueOf(Directives.text(directive, "ability")), quiet, resolver);
    }

    @Override
    public @Nullable Object get(DataFetchingEnvironment environment) throws Exception {
        Caller caller = Session.of(environment).caller();
        Verdict verdict = environment.getSource() instanceof Resource parent
                ? access.verdict(caller, ability, parent)
                : access.verdict(caller, ability);
        if (quiet && !verdict.allowed()) {
            return null;
        }
        verdict.enforce();
        return resolver.get(environment);
    }
}
