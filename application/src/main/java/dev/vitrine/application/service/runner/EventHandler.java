package dev.vitrine.application.service.runner;

/** Does what follows from a write's events, in its transaction, so that both are saved or neither. */
@FunctionalInterface
public interface EventHandler {
    /** Called only if there are events. */
    void handle(UnitOfWork work);
}
