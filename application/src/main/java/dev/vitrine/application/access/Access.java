package dev.vitrine.application.access;

import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.policy.Verdict;

/** Identifies callers, and says what they may do. The other use cases enforce these same verdicts. */
@CheckReturnValue
public interface Access {

    /** A request without a token gets the anonymous actor. A bad token is refused. */
    <E> Result<Caller, E> identify(Credentials credentials, Api api, ErrorMapper<E> errors);

    Verdict verdict(Caller caller, Ability ability);

    /** This does no I/O, so it can be called for every row of a page. */
    Verdict verdict(Caller caller, Ability ability, Resource resource);
}
