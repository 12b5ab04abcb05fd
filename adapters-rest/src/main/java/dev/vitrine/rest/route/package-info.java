/** The routes. Each one parses a request, calls a use-case port and presents the result. */
@NullMarked
package dev.vitrine.rest.route;

import org.jspecify.annotations.NullMarked;
