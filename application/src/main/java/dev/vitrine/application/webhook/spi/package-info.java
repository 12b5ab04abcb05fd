/** Stores webhooks and deliveries, and sends one request. */
@NullMarked
package dev.vitrine.application.webhook.spi;

import org.jspecify.annotations.NullMarked;
