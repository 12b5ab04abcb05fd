package dev.vitrine.application.service.runner;

import dev.vitrine.domain.access.Ability;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a write is: its name, the ability that it needs, and its input.
 *
 * @param name part of the stored fingerprint of an idempotency key, so it never changes
 * @param input read only if the caller gave an idempotency key, since that may mean reading a file
 */
public record Command(String name, Ability ability, Supplier<List<@Nullable Object>> input) {
    /** The input is values and records of values. */
    public static Command of(String name, Ability ability, @Nullable Object... input) {
        return new Command(name, ability, () -> Arrays.asList(input));
    }
}
