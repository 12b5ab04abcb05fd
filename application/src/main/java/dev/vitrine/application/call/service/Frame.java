package dev.vitrine.application.call.service;

import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.spi.LockTimeout;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.Timestamps;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** The one path of a use case. Inside it a refusal is thrown; here it becomes the caller's own kind of error. */
public final class Frame {
    private static final Duration RETRY_WHEN_BUSY = Duration.ofSeconds(1);

    private final Guard guard;
    private final Transactions transactions;
    private final AuditRepository audit;
    private final Clock clock;

    public Frame(Guard guard, Transactions transactions, AuditRepository audit, Clock clock) {
        this.guard = guard;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
    }

    /** For work that needs no ability up front, such as a look-up that just leaves hidden objects out. */
    public static <T, E> Result<T, E> answer(Caller caller, ErrorMapper<E> errors, Supplier<T> work) {
        try {
            return new Result.Success<>(work.get());
        } catch (Refusal refusal) {
            return new Result.Refused<>(errors.map(refusal.failures(), caller.messages()));
        } catch (LockTimeout timeout) {
            return new Result.Refused<>(
                    errors.map(List.of(Reason.BUSY.with().retryIn(RETRY_WHEN_BUSY)), caller.messages()));
        }
    }

    /** Checks the ability before anything is loaded, then does the work. */
    public <T, E> Result<T, E> run(Caller caller, Ability ability, ErrorMapper<E> errors, Supplier<T> work) {
        return answer(caller, errors, () -> {
            guard.verdict(caller, ability).enforce();
            return work.get();
        });
    }

    /** A whole mutation, for one that has nothing to do before or after its transaction. */
    public <T, E> Result<T, E> write(
            Caller caller, Mutation mutation, ErrorMapper<E> errors, Supplier<Changed<T>> work) {
        return run(caller, mutation.ability(), errors, () -> commit(caller, mutation, work));
    }

    /** Saves a change and its audit entries together, or neither. It does not authorize: call it inside {@link #run}. */
    public <T> T commit(Caller caller, Mutation mutation, Supplier<Changed<T>> work) {
        return transactions.run(() -> audited(caller, mutation, work));
    }

    /** The same within a transaction that is already open, for a batch of mutations. */
    public <T> T audited(Caller caller, Mutation mutation, Supplier<Changed<T>> work) {
        Changed<T> changed = work.get();
        Instant now = now();
        String mutationId = Ids.next("mutation_", now);
        audit.append(changed.targets().stream()
                .map(target -> new AuditEntry(
                        Ids.next(AuditEntry.ID_PREFIX, now),
                        mutationId,
                        mutation.name(),
                        target.object().value(),
                        target.changed().value(),
                        caller.actor().id(),
                        caller.api().name(),
                        mutation.params(),
                        now))
                .toList());
        return changed.value();
    }

    public Instant now() {
        return Timestamps.now(clock);
    }
}
