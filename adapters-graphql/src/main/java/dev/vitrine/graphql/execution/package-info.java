/** Running one request against a schema. */
@NullMarked
package dev.vitrine.graphql.execution;

import org.jspecify.annotations.NullMarked;
