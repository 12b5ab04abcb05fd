/** The GraphQL API. */
@NullMarked
package dev.vitrine.graphql;

import org.jspecify.annotations.NullMarked;
