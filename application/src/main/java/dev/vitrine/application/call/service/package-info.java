/** The frame that every use case runs in: authorize, transact, audit, map the refusal. */
@NullMarked
package dev.vitrine.application.call.service;

import org.jspecify.annotations.NullMarked;
