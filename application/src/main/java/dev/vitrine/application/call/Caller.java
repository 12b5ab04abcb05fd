package dev.vitrine.application.call;

import dev.vitrine.application.message.Messages;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.rating.Scale;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking, and how they want to be answered.
 *
 * @param importing whether their writes are the steps of an import
 */
public record Caller(
        Actor actor,
        Api api,
        Messages messages,
        ApiVersion version,
        @Nullable IdempotencyKey idempotencyKey,
        boolean importing) {
    public Caller(Actor actor, Api api, Messages messages, ApiVersion version) {
        this(actor, api, messages, version, null, false);
    }

    /** Returns this caller with the value of the request's {@code Idempotency-Key} header, if it has one. */
    public Caller withIdempotencyKey(@Nullable String header) {
        return new Caller(
                actor, api, messages, version, header == null ? null : new IdempotencyKey(header, 0), importing);
    }

    /**
     * Returns the caller for one of a request's mutations. They share the request's idempotency key, so each gets a
     * number.
     */
    public Caller forMutation(int ordinal) {
        return idempotencyKey == null
                ? this
                : new Caller(
                        actor, api, messages, version, new IdempotencyKey(idempotencyKey.header(), ordinal), importing);
    }

    public Caller forImport() {
        return new Caller(actor, api, messages, version, null, true);
    }

    /** The ratings that this caller's version gives and reads. */
    public Scale scale() {
        return version.scale();
    }

    public static Caller system() {
        return new Caller(Actor.SYSTEM, Api.CLI, Messages.ENGLISH, Changesets.CHANGELOG.latest());
    }

    /** Someone running a command on the server itself. */
    public static Caller operator() {
        return new Caller(Actor.OPERATOR, Api.CLI, Messages.ENGLISH, Changesets.CHANGELOG.latest());
    }
}
