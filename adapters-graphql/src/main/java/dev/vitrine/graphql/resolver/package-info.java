/** The resolvers, by feature. Each parses, calls a port and presents. */
@NullMarked
package dev.vitrine.graphql.resolver;

import org.jspecify.annotations.NullMarked;
