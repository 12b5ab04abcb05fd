/** From the SDL files and the resolvers to an executable schema. */
@NullMarked
package dev.vitrine.graphql.schema;

import org.jspecify.annotations.NullMarked;
