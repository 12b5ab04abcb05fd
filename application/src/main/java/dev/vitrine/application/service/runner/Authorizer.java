package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.policy.Abilities;
import dev.vitrine.domain.policy.ReviewLinkPolicy;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.policy.Verdict;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Asks {@link Abilities} on behalf of the services, and adds the limits of review links. */
public final class Authorizer {
    private final Abilities abilities;
    private final Clock clock;

    public Authorizer(Abilities abilities, Clock clock) {
        this.clock = clock;
        this.abilities = abilities;
    }

    public Verdict verdict(Caller caller, Ability ability) {
        return caller.actor().equals(Actor.SYSTEM)
                ? Verdict.ALLOW
                : ReviewLinkPolicy.attempt(caller.actor(), ability)
                        .and(() -> explain(caller, abilities.attempt(caller.actor(), ability)));
    }

    public Verdict verdict(Caller caller, Ability ability, Resource resource) {
        return verdict(caller, ability)
                .and(() -> ReviewLinkPolicy.on(caller.actor(), ability, resource))
                .and(() -> explain(caller, abilities.on(caller.actor(), ability, resource, clock.instant())));
    }

    public boolean allows(Caller caller, Ability ability) {
        return verdict(caller, ability).allowed();
    }

    public Scope scope(Caller caller) {
        return ReviewLinkPolicy.scope(caller.actor(), abilities.scope(caller.actor()));
    }

    public boolean sees(Caller caller, Resource resource) {
        return verdict(caller, resource.toRead(), resource).allowed();
    }

    public <T extends Resource> List<T> visible(Caller caller, List<T> resources) {
        return resources.stream().filter(resource -> sees(caller, resource)).toList();
    }

    public <T extends Resource> Page<T> visible(Caller caller, Page<T> page) {
        return page.filter(resource -> sees(caller, resource));
    }

    /** Checks a loaded object. One that the caller may not read is refused exactly as one that is missing. */
    public <T extends Resource> T require(Caller caller, Ability ability, Optional<T> loaded, Failure missing) {
        T resource = loaded.filter(found -> sees(caller, found)).orElseThrow(missing::refusal);
        verdict(caller, ability, resource).enforce();
        return resource;
    }

    /** Like {@link #require}, but authors may delete what they can no longer read, such as their comment on a draft. */
    public <T extends Resource> T requireToDelete(
            Caller caller, Ability ability, Optional<T> loaded, Function<T, Comment> commentOf, Failure missing) {
        return loaded.filter(found -> commentOf.apply(found).isBy(caller.actor().id())
                        && verdict(caller, ability, found).allowed())
                .orElseGet(() -> require(caller, ability, loaded, missing));
    }

    /** An anonymous caller is told to sign in, whatever the policy's own reason was. */
    private static Verdict explain(Caller caller, Verdict verdict) {
        return verdict.allowed() || !caller.actor().isAnonymous()
                ? verdict
                : Verdict.deny(Reason.SIGN_IN_REQUIRED.with());
    }
}
