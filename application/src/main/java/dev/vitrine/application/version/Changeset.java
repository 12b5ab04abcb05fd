package dev.vitrine.application.version;

import java.time.LocalDate;

/**
 * A breaking change to the APIs. Clients get it by asking for its date or a later one.
 *
 * @param name by which the SDL and the OpenAPI source refer to it
 * @param description what it changes, for the authors of clients
 */
public record Changeset(String name, LocalDate date, String description) {}
