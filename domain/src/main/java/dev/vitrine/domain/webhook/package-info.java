/** Webhooks, and the deliveries that are made to them. */
@NullMarked
package dev.vitrine.domain.webhook;

import org.jspecify.annotations.NullMarked;
