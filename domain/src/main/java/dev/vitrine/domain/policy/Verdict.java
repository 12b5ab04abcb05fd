package dev.vitrine.domain.policy;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.util.List;
import java.util.function.Supplier;

/** A policy's answer. It allows the action if it has no objections. */
public record Verdict(List<Failure> objections) {
    public static final Verdict ALLOW = new Verdict(List.of());
    public static final Verdict DENY = deny(Reason.FORBIDDEN.with());

    public static Verdict deny(Failure objection) {
        return new Verdict(List.of(objection));
    }

    public static Verdict allowIf(boolean condition, Reason otherwise, Object... arguments) {
        return condition ? ALLOW : deny(otherwise.with(arguments));
    }

    static Verdict forRole(Actor actor, Role role) {
        return allowIf(actor.actsAs(role), Reason.ROLE_REQUIRED, role);
    }

    public boolean allowed() {
        return objections.isEmpty();
    }

    /** Asks the next rule only if this one has no objection. */
    public Verdict and(Supplier<Verdict> next) {
        return allowed() ? next.get() : this;
    }

    public void enforce() {
        if (!allowed()) {
            throw new Refusal(objections);
        }
    }
}
