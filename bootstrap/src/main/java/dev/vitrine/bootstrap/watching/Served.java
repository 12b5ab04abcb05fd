package dev.vitrine.bootstrap.watching;

import io.javalin.http.Context;
import io.javalin.router.Endpoint;

/** A request, known only by the route that took it: its own path and query may hold secrets, and are unbounded. */
record Served(String method, String route, int status) {
    static Served of(Context http) {
        Endpoint endpoint = http.endpoints().lastHttpEndpoint();
        return endpoint == null
                ? new Served("other", "other", http.statusCode())
                : new Served(endpoint.method.name(), endpoint.path, http.statusCode());
    }
}
