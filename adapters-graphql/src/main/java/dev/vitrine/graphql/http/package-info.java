/** GraphQL over HTTP. */
@NullMarked
package dev.vitrine.graphql.http;

import org.jspecify.annotations.NullMarked;
