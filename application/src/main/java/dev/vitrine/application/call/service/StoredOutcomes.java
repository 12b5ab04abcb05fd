package dev.vitrine.application.call.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.person.Owner;
import java.util.Set;

/** Knows what the outcomes of writes hold, so that repeating a request reveals nothing that a read would not. */
public interface StoredOutcomes {
    /**
     * Returns the outcome as this caller may have it now.
     *
     * @throws Refusal if it holds something that the caller can no longer read
     */
    Object forRepeat(Caller caller, Object outcome);

    /** Whose personal data the outcome holds, so that an erasure finds it. */
    Set<Owner> ownersOf(Object outcome);
}
