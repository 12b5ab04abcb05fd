package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.IdempotencyKey;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.value.Timestamps;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs use cases. Inside one, a refusal is thrown; here it becomes the caller's own kind of error. */
public final class UseCaseRunner {
    private static final Duration RETRY_WHEN_BUSY = Duration.ofSeconds(1);
    private static final Set<Ability> IMAGE_CHANGES =
            EnumSet.of(Ability.ADD_IMAGE, Ability.UPDATE_IMAGE, Ability.REORDER_IMAGES, Ability.DELETE_IMAGE);

    private final Authorizer authorizer;
    private final Transactions transactions;
    private final IdempotentWrites idempotent;
    private final List<EventHandler> handlers;
    private final Clock clock;

    public UseCaseRunner(
            Authorizer authorizer,
            Transactions transactions,
            IdempotentWrites idempotent,
            List<EventHandler> handlers,
            Clock clock) {
        this.authorizer = authorizer;
        this.transactions = transactions;
        this.idempotent = idempotent;
        this.handlers = handlers;
        this.clock = clock;
    }

    /** For a read that needs no ability up front, such as a look-up that leaves hidden objects out. */
    public static <T, E> Result<T, E> answer(Caller caller, ErrorMapper<E> errors, Supplier<T> query) {
        try {
            return new Result.Success<>(query.get());
        } catch (Refusal refusal) {
            return new Result.Refused<>(errors.map(refusal.failures(), caller.messages()));
        }
    }

    /** Checks the ability before anything is loaded. */
    public <T, E> Result<T, E> read(Caller caller, Ability ability, ErrorMapper<E> errors, Supplier<T> query) {
        return answer(caller, errors, () -> {
            authorizer.verdict(caller, ability).enforce();
            return query.get();
        });
    }

    /** A write with nothing to prepare. */
    public <T, E> Result<T, E> write(
            Caller caller, Command command, ErrorMapper<E> errors, Function<UnitOfWork, T> change) {
        return answer(caller, errors, () -> writeOrThrow(caller, command, change));
    }

    /**
     * The one way to write: authorize, prepare, and then in one transaction check the idempotency key, make the change and
     * handle its events.
     *
     * @param prepare the slow work, such as downloading and decoding, which holds no lock
     * @param change locks, lets the model decide, saves, and records what happened
     */
    public <P extends Preparation, T, E> Result<T, E> write(
            Caller caller,
            Command command,
            ErrorMapper<E> errors,
            Supplier<P> prepare,
            BiFunction<P, UnitOfWork, T> change) {
        return answer(caller, errors, () -> run(caller, command, true, prepare, change));
    }

    /** For a write that the core starts itself, where no API is there to map a refusal. */
    public <T> T writeOrThrow(Caller caller, Command command, Function<UnitOfWork, T> change) {
        return run(caller, command, false, () -> Preparation.NONE, (none, work) -> change.apply(work));
    }

    public <P extends Preparation, T> T writeOrThrow(
            Caller caller, Command command, Supplier<P> prepare, BiFunction<P, UnitOfWork, T> change) {
        return run(caller, command, true, prepare, change);
    }

    public Instant now() {
        return Timestamps.now(clock);
    }

    private <P extends Preparation, T> T run(
            Caller caller, Command command, boolean slow, Supplier<P> prepare, BiFunction<P, UnitOfWork, T> change) {
        authorizer.verdict(caller, command.ability()).enforce();
        IdempotencyKey key = caller.idempotencyKey();
        try {
            return key == null
                    ? commit(caller, prepare, change, Supplier::get)
                    : idempotent.once(caller, key, command, slow, guard -> commit(caller, prepare, change, guard));
        } catch (LockTimeout timeout) {
            Reason busy = IMAGE_CHANGES.contains(command.ability()) ? Reason.MEDIA_CANNOT_BE_MODIFIED : Reason.BUSY;
            throw busy.with().retryIn(RETRY_WHEN_BUSY).refusal();
        }
    }

    private <P extends Preparation, T> T commit(
            Caller caller, Supplier<P> prepare, BiFunction<P, UnitOfWork, T> change, IdempotentWrites.Guard<T> guard) {
        var work = new UnitOfWork(caller, clock);
        try (P prepared = prepare.get()) {
            T outcome = transactions.run(() -> guard.run(() -> {
                T changed = change.apply(prepared, work);
                if (!work.events().isEmpty()) {
                    handlers.forEach(handler -> handler.handle(work));
                }
                return changed;
            }));
            work.committed();
            return outcome;
        }
    }
}
