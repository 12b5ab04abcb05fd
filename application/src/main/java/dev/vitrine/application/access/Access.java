package dev.vitrine.application.access;

import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.policy.Verdict;

/** Who a caller is, and what they may do. The verdicts are the very ones that the other use cases enforce. */
@CheckReturnValue
public interface Access {

    /** No token is the anonymous actor; a bad one is refused. */
    <E> Result<Caller, E> identify(Credentials credentials, Api api, ErrorMapper<E> errors);

    Verdict verdict(Caller caller, Ability ability);

    /** Does no I/O, so it may be asked for every row of a page. */
    Verdict verdict(Caller caller, Ability ability, Resource resource);
}
