package dev.vitrine.application.call.service;

import dev.vitrine.application.call.Caller;

/** Knows what the outcomes of writes hold, so that repeating a request reveals nothing that a read would not. */
public interface StoredOutcomes {
    /**
     * Returns the outcome as this caller may have it now.
     *
     * @throws Refusal if it holds something that the caller can no longer read
     */
    Object forRepeat(Caller caller, Object outcome);
}
