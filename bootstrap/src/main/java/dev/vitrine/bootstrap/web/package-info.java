/** The HTTP server that both APIs are mounted on. */
@NullMarked
package dev.vitrine.bootstrap.web;

import org.jspecify.annotations.NullMarked;
