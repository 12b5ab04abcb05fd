/** The routes of webhooks, and the bodies that they are sent. */
@NullMarked
package dev.vitrine.rest.webhook;

import org.jspecify.annotations.NullMarked;
