/** Verifying the shop's JSON Web Tokens. */
@NullMarked
package dev.vitrine.bootstrap.jwt;

import org.jspecify.annotations.NullMarked;
