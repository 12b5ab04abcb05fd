package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.IdempotencyKey;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.command.Command;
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
import org.jspecify.annotations.Nullable;

/** Runs use cases. A use case refuses by throwing, and the runner hands that refusal to the caller's error mapper. */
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

    /** Runs work that needs no ability up front, such as a look-up that leaves hidden objects out. */
    public static <T, E> Result<T, E> answer(Caller caller, ErrorMapper<E> errors, Supplier<T> work) {
        try {
            return new Result.Success<>(work.get());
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

    /**
     * Authorizes the command. Then, in one transaction, it checks the idempotency key, makes the change and handles its events.
     *
     * @param change locks, lets the model decide, saves, and records what happened
     */
    public <C extends Command, T, E> Result<T, E> write(
            Caller caller, C command, ErrorMapper<E> errors, BiFunction<C, UnitOfWork, T> change) {
        return answer(caller, errors, () -> writeOrThrow(caller, command, work -> change.apply(command, work)));
    }

    /** The same for a write that the core starts itself, where there is no API to map a refusal. */
    public <T> T writeOrThrow(Caller caller, Command command, Function<UnitOfWork, T> change) {
        return run(caller, command, null, guard -> commit(caller, command, guard, change));
    }

    /**
     * The same with slow work, such as downloading and decoding, which is done before the transaction and holds no lock.
     *
     * @param file gives what identifies the command's file, if it has one. It is called only if there is an idempotency key
     */
    public <P extends Preparation, T> T prepareAndWrite(
            Caller caller,
            Command command,
            Supplier<?> file,
            Supplier<P> prepare,
            BiFunction<P, UnitOfWork, T> change) {
        return run(caller, command, file, guard -> {
            try (P prepared = prepare.get()) {
                return commit(caller, command, guard, work -> change.apply(prepared, work));
            }
        });
    }

    public Instant now() {
        return Timestamps.now(clock);
    }

    private <T> T run(
            Caller caller, Command command, @Nullable Supplier<?> file, Function<IdempotentWrites.Guard<T>, T> write) {
        authorizer.verdict(caller, command.ability()).enforce();
        IdempotencyKey key = caller.idempotencyKey();
        try {
            return key == null ? write.apply(Supplier::get) : idempotent.once(caller, key, command, file, write);
        } catch (LockTimeout timeout) {
            Reason busy = IMAGE_CHANGES.contains(command.ability()) ? Reason.MEDIA_CANNOT_BE_MODIFIED : Reason.BUSY;
            throw busy.with().retryIn(RETRY_WHEN_BUSY).refusal();
        }
    }

    private <T> T commit(
            Caller caller, Command command, IdempotentWrites.Guard<T> guard, Function<UnitOfWork, T> change) {
        var work = new UnitOfWork(caller, command, clock);
        T outcome = transactions.run(() -> guard.run(() -> {
            T changed = change.apply(work);
            if (!work.recorded().isEmpty()) {
                handlers.forEach(handler -> handler.handle(work));
            }
            return changed;
        }));
        work.committed();
        return outcome;
    }
}
