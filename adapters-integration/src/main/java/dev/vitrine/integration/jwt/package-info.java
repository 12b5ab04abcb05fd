/** Verifies the tokens that a shop or its identity provider signs. */
@NullMarked
package dev.vitrine.integration.jwt;

import org.jspecify.annotations.NullMarked;
