/** Runs every use case: authorizes, opens the transaction, handles events and maps refusals. */
@NullMarked
package dev.vitrine.application.call.service;

import org.jspecify.annotations.NullMarked;
