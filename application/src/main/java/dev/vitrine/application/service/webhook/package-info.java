/** Queues deliveries from events, and sends them. */
@NullMarked
package dev.vitrine.application.service.webhook;

import org.jspecify.annotations.NullMarked;
