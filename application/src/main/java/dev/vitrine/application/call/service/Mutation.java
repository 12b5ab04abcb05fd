package dev.vitrine.application.call.service;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;

/**
 * A write, as authorization and the audit log know it.
 *
 * @param name its name in GraphQL
 */
public record Mutation(String name, Ability ability, Params params) {}
