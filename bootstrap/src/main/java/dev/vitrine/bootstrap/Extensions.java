package dev.vitrine.bootstrap;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.policy.Abilities;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.error.UserErrorMapper;
import dev.vitrine.rest.error.Problem;
import dev.vitrine.rest.error.ProblemMapper;
import java.time.Clock;

/** The parts that a program which embeds Vitrine can replace. */
public record Extensions(
        Abilities abilities, ErrorMapper<Rejection> graphqlErrors, ErrorMapper<Problem> restErrors, Clock clock) {

    public static Extensions standard(Settings settings) {
        return new Extensions(
                new StandardAbilities(settings.comments().editWindow()),
                new UserErrorMapper(),
                new ProblemMapper(),
                Clock.systemUTC());
    }

    public Extensions withAbilities(Abilities other) {
        return new Extensions(other, graphqlErrors, restErrors, clock);
    }

    public Extensions withGraphqlErrors(ErrorMapper<Rejection> other) {
        return new Extensions(abilities, other, restErrors, clock);
    }

    public Extensions withRestErrors(ErrorMapper<Problem> other) {
        return new Extensions(abilities, graphqlErrors, other, clock);
    }

    public Extensions withClock(Clock other) {
        return new Extensions(abilities, graphqlErrors, restErrors, other);
    }
}
