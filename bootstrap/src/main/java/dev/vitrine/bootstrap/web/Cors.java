package dev.vitrine.bootstrap.web;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.IdempotencyKey;
import dev.vitrine.application.version.ApiVersion;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.handler.CrossOriginHandler;

/** Lets pages of other origins call the APIs. Tokens go in a header, so cookies are never allowed. */
final class Cors {
    private Cors() {}

    static Handler.Wrapper allowing(List<String> origins) {
        if (origins.isEmpty()) {
            return new Handler.Wrapper();
        }
        var cors = new CrossOriginHandler();
        cors.setAllowedOriginPatterns(origins.stream()
                .map(origin -> origin.equals("*") ? origin : Pattern.quote(origin))
                .collect(toSet()));
        cors.setAllowCredentials(false);
        cors.setAllowedMethods(Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"));
        cors.setAllowedHeaders(Set.of(
                "Authorization",
                "Content-Type",
                "Accept",
                "Accept-Language",
                ApiVersion.HEADER,
                RequestIdHandler.HEADER,
                IdempotencyKey.HEADER,
                "If-None-Match",
                "Apollo-Require-Preflight",
                "X-Apollo-Operation-Name",
                "X-Apollo-Operation-Id",
                "ApolloGraphQL-Client-Name",
                "ApolloGraphQL-Client-Version",
                "GraphQL-Preflight",
                "GraphQL-Require-Preflight"));
        cors.setExposedHeaders(
                Set.of(ApiVersion.HEADER, RequestIdHandler.HEADER, "Location", "Link", "Retry-After", "ETag"));
        cors.setPreflightMaxAge(Duration.ofHours(1));
        return cors;
    }
}
