package dev.vitrine.graphql.execution;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed GraphQL request.
 *
 * @param readOnly true for GET, which must not change anything
 */
public record Request(String query, @Nullable String operationName, Map<String, Object> variables, boolean readOnly) {}
