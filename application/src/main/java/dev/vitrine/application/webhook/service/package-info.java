/** Queues deliveries from events, and sends them. */
@NullMarked
package dev.vitrine.application.webhook.service;

import org.jspecify.annotations.NullMarked;
