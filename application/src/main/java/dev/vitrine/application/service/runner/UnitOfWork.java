package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.event.Event;
import dev.vitrine.domain.value.Timestamps;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** One transaction of a write: who makes it, when, and what it has done so far. */
public final class UnitOfWork {
    private final Caller caller;
    private final Clock clock;
    private final List<Event> events = new ArrayList<>();
    private final List<Runnable> afterCommit = new ArrayList<>();

    UnitOfWork(Caller caller, Clock clock) {
        this.caller = caller;
        this.clock = clock;
    }

    public Caller caller() {
        return caller;
    }

    public Instant now() {
        return Timestamps.now(clock);
    }

    /** A write that records nothing has changed nothing that anyone can see. */
    public void record(Event event) {
        events.add(event);
    }

    public List<Event> events() {
        return events;
    }

    /** For what cannot be rolled back, such as deleting files. The action must not throw. */
    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    void committed() {
        afterCommit.forEach(Runnable::run);
    }
}
