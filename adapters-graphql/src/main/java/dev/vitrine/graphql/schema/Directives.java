package dev.vitrine.graphql.schema;

import static java.util.Objects.requireNonNull;

import graphql.language.Directive;
import graphql.language.IntValue;
import graphql.language.StringValue;

/** Reads the arguments of directives in the SDL. */
public final class Directives {
    private Directives() {}

    static <V> V argument(Directive directive, String name, Class<V> type) {
        return type.cast(requireNonNull(directive.getArgument(name), () -> "@" + directive.getName() + " needs " + name)
                .getValue());
    }

    public static String text(Directive directive, String name) {
        return requireNonNull(argument(directive, name, StringValue.class).getValue());
    }

    static int number(Directive directive, String name, int otherwise) {
        return directive.getArgument(name) == null
                ? otherwise
                : argument(directive, name, IntValue.class).getValue().intValueExact();
    }
}
