/** How refusals and faults appear in GraphQL. */
@NullMarked
package dev.vitrine.graphql.error;

import org.jspecify.annotations.NullMarked;
