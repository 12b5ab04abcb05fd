package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.event.Event;
import dev.vitrine.domain.value.Timestamps;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One transaction of a write: who makes it, when, and what has happened in it so far. */
public final class UnitOfWork {
    private final Caller caller;
    private final Command command;
    private final Clock clock;
    private final List<Recorded> recorded = new ArrayList<>();
    private final List<Runnable> afterCommit = new ArrayList<>();

    UnitOfWork(Caller caller, Command command, Clock clock) {
        this.caller = caller;
        this.command = command;
        this.clock = clock;
    }

    public Caller caller() {
        return caller;
    }

    public Instant now() {
        return Timestamps.now(clock);
    }

    /** Records what the command has changed. The event gets an audit entry with the command's name and input. */
    public void record(Event event) {
        record(event, command);
    }

    /** Records a change that the audit log shows as another command, such as one row of an import. */
    public void record(Event event, Command auditedAs) {
        recorded.add(new Recorded(event, auditedAs));
    }

    /** Records something that only follows from a change, such as a new average rating. It gets no audit entry. */
    public void recordEffect(Event event) {
        recorded.add(new Recorded(event, null));
    }

    public List<Recorded> recorded() {
        return recorded;
    }

    /** For what cannot be rolled back, such as deleting files. The action must not throw. */
    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    void committed() {
        afterCommit.forEach(Runnable::run);
    }

    /** An event, with the command that its audit entry names. An effect has none. */
    public record Recorded(Event event, @Nullable Command auditedAs) {}
}
