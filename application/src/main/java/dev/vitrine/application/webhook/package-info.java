/** Managing webhooks, and the form of what they are sent. */
@NullMarked
package dev.vitrine.application.webhook;

import org.jspecify.annotations.NullMarked;
