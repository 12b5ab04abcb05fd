/** Webhooks and their deliveries in SQL. */
@NullMarked
package dev.vitrine.persistence.webhook;

import org.jspecify.annotations.NullMarked;
