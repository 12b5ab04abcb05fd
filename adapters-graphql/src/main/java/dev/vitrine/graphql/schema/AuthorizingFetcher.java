package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.policy.Verdict;
import graphql.language.BooleanValue;
import graphql.language.DirectivesContainer;
import graphql.language.FieldDefinition;
import graphql.language.InputObjectTypeDefinition;
import graphql.language.InputValueDefinition;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.TypeDefinitionRegistry;
import graphql.schema.idl.TypeUtil;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code @authorize}: asks the core before a field resolves. On a field, or on its object type, it is asked about the
 * parent. On an argument or an input field it is asked if the caller gives that input.
 */
record AuthorizingFetcher(Access access, List<Check> checks, DataFetcher<?> resolver) implements DataFetcher<Object> {
    /**
     * Wraps the resolver as the directives say.
     *
     * @throws IllegalStateException if a root field neither names its ability nor opts out
     */
    static DataFetcher<?> around(FieldWiringEnvironment wired, boolean root, Access access, DataFetcher<?> resolver) {
        FieldDefinition field = wired.getFieldDefinition();
        if (root && !field.hasDirective("authorize") && !field.hasDirective("unguarded")) {
            throw new IllegalStateException("The root field " + field.getName() + " needs @authorize or @unguarded");
        }
        List<Check> checks = Stream.of(
                        Check.on(wired.getParentType(), List.of()),
                        Check.on(field, List.of()),
                        checksOn(field.getInputValueDefinitions(), List.of(), Set.of(), wired.getRegistry()))
                .flatMap(some -> some)
                .toList();
        return checks.isEmpty() ? resolver : new AuthorizingFetcher(access, checks, resolver);
    }

    @Override
    public @Nullable Object get(DataFetchingEnvironment environment) throws Exception {
        Caller caller = RequestContext.of(environment).caller();
        for (Check check : checks) {
            Verdict verdict = !check.input().isEmpty() && !isGiven(environment.getArguments(), check.input())
                    ? Verdict.ALLOW
                    : check.input().isEmpty() && environment.getSource() instanceof Resource parent
                            ? access.verdict(caller, check.ability(), parent)
                            : access.verdict(caller, check.ability());
            if (check.quiet() && !verdict.allowed()) {
                return null;
            }
            verdict.enforce();
        }
        return resolver.get(environment);
    }

    private static Stream<Check> checksOn(
            List<InputValueDefinition> inputs,
            List<String> above,
            Set<String> typesAbove,
            TypeDefinitionRegistry types) {
        return inputs.stream().flatMap(input -> {
            List<String> path =
                    Stream.concat(above.stream(), Stream.of(input.getName())).toList();
            String typeName = requireNonNull(TypeUtil.unwrapAll(input.getType()).getName());
            if (typesAbove.contains(typeName)) {
                throw new IllegalStateException(
                        "The input " + typeName + " holds itself, so its fields cannot be authorized");
            }
            var nested = new HashSet<>(typesAbove);
            nested.add(typeName);
            return Stream.concat(
                    Check.on(input, path),
                    types.types().get(typeName) instanceof InputObjectTypeDefinition object
                            ? checksOn(object.getInputValueDefinitions(), path, nested, types)
                            : Stream.empty());
        });
    }

    /** A null counts as given in an input object, where it clears a field, and not as an argument, where it is no filter. */
    private static boolean isGiven(Map<String, Object> arguments, List<String> path) {
        return arguments.get(path.get(0)) != null && holds(arguments, path);
    }

    private static boolean holds(@Nullable Object value, List<String> path) {
        if (value instanceof List<?> items && !path.isEmpty()) {
            return items.stream().anyMatch(item -> holds(item, path));
        }
        return path.isEmpty()
                || (value instanceof Map<?, ?> fields
                        && fields.containsKey(path.get(0))
                        && holds(fields.get(path.get(0)), path.subList(1, path.size())));
    }

    /** One directive, with the path of the input that it stands on, if any. */
    record Check(Ability ability, boolean quiet, List<String> input) {
        static Stream<Check> on(DirectivesContainer<?> node, List<String> input) {
            return node.getDirectives("authorize").stream()
                    .map(directive -> new Check(
                            Ability.valueOf(Directives.text(directive, "ability")),
                            directive.getArgument("quiet") != null
                                    && Directives.argument(directive, "quiet", BooleanValue.class)
                                            .isValue(),
                            input));
        }
    }
}
