/** Runs every use case in the same way: authorization, the transaction, idempotency keys, events and the error mapper. */
@NullMarked
package dev.vitrine.application.service.runner;

import org.jspecify.annotations.NullMarked;
