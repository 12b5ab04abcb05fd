/** Outgoing HTTP, to allowed addresses only. */
@NullMarked
package dev.vitrine.integration.http;

import org.jspecify.annotations.NullMarked;
