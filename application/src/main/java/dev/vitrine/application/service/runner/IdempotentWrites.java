package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.IdempotencyKey;
import dev.vitrine.application.spi.IdempotencyRepository;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.value.Digest;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a write only once for each idempotency key. The outcome is saved in the same transaction as the change. */
public final class IdempotentWrites {
    private static final Duration KEPT_FOR = Duration.ofHours(24);

    /**
     * How long a key stays reserved after its server was killed during slow work. A write that takes longer still
     * happens only once.
     */
    private static final Duration CLAIM = Duration.ofSeconds(20);

    private final Set<Digest> running = ConcurrentHashMap.newKeySet();
    private final IdempotencyRepository entries;
    private final OutcomeRules outcomes;
    private final Transactions transactions;
    private final Clock clock;

    public IdempotentWrites(
            IdempotencyRepository entries, OutcomeRules outcomes, Transactions transactions, Clock clock) {
        this.entries = entries;
        this.outcomes = outcomes;
        this.transactions = transactions;
        this.clock = clock;
    }

    /**
     * Returns the outcome of the earlier write with this key, or else runs the write.
     *
     * @param file null unless the write has slow work before its transaction. Other servers must know of the key during that work
     * @param write runs its change through the given guard, inside its transaction
     */
    <T> T once(
            Caller caller,
            IdempotencyKey given,
            Command command,
            @Nullable Supplier<?> file,
            Function<Guard<T>, T> write) {
        Digest key = given.scopedTo(caller.actor());
        boolean slow = file != null;
        if (!running.add(key)) {
            return entries.find(key, clock.instant())
                    .flatMap(entry -> this.<T>outcomeIn(entry, new Use(key, caller, fingerprintOf(command, file))))
                    .orElseThrow(IdempotentWrites::inUse);
        }
        try {
            var use = new Use(key, caller, fingerprintOf(command, file));
            Optional<T> earlier = slow ? transactions.run(() -> claim(use)) : Optional.empty();
            return earlier.orElseGet(() -> runGuarded(use, slow, write));
        } finally {
            running.remove(key);
        }
    }

    private <T> Optional<T> claim(Use use) {
        Optional<T> earlier = lockAndFind(use, false);
        if (earlier.isEmpty()) {
            save(use, null, CLAIM);
        }
        return earlier;
    }

    private <T> T runGuarded(Use use, boolean claimed, Function<Guard<T>, T> write) {
        try {
            return write.apply(change -> this.<T>lockAndFind(use, claimed).orElseGet(() -> {
                T outcome = change.get();
                save(use, outcome, KEPT_FOR);
                entries.setOwners(use.key(), outcomes.ownersOf(outcome));
                return outcome;
            }));
        } catch (RuntimeException failure) {
            if (claimed) {
                release(use, failure);
            }
            throw failure;
        }
    }

    private <T> Optional<T> lockAndFind(Use use, boolean claimed) {
        boolean locked = transactions.tryLock(use.key().hex());
        Optional<IdempotencyRepository.Entry> entry = entries.find(use.key(), clock.instant());
        Optional<T> outcome = entry.flatMap(found -> outcomeIn(found, use));
        if (outcome.isEmpty() && (!locked || (entry.isPresent() && !claimed))) {
            throw inUse();
        }
        return outcome;
    }

    @SuppressWarnings("unchecked") // The fingerprint holds the command's name, and so fixes the type.
    private <T> Optional<T> outcomeIn(IdempotencyRepository.Entry entry, Use use) {
        if (!entry.fingerprint().equals(use.fingerprint())) {
            throw Reason.IDEMPOTENCY_KEY_REUSED.with().refusal();
        }
        return Optional.ofNullable(entry.outcome()).map(first -> (T) outcomes.forRepeat(use.caller(), first));
    }

    private Digest fingerprintOf(Command command, @Nullable Supplier<?> file) {
        return entries.fingerprintOf(command, file == null ? "" : file.get());
    }

    private void save(Use use, @Nullable Object outcome, Duration life) {
        entries.save(
                use.key(),
                use.caller().actor().id(),
                use.fingerprint(),
                outcome,
                clock.instant().plus(life));
    }

    /** Frees the key of a write that failed. If that fails too, the reservation expires by itself. */
    private void release(Use use, RuntimeException cause) {
        try {
            transactions.execute(() -> entries.release(use.key()));
        } catch (Refusal | LockTimeout unavailable) {
            cause.addSuppressed(unavailable);
        }
    }

    private static Refusal inUse() {
        return Reason.IDEMPOTENCY_KEY_IN_USE
                .with()
                .retryIn(Duration.ofSeconds(1))
                .refusal();
    }

    /** Runs a change and saves its outcome, unless one is saved already. */
    interface Guard<T> {
        T run(Supplier<T> change);
    }

    private record Use(Digest key, Caller caller, Digest fingerprint) {}
}
