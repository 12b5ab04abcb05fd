package dev.vitrine.bootstrap.monitoring;

import io.javalin.http.Context;
import io.javalin.router.Endpoint;

/** A request, known only by the route that took it: its own path and query may hold secrets, and are unbounded. */
record RouteLabels(String method, String route, int status) {
    static RouteLabels of(Context http) {
        Endpoint endpoint = http.endpoints().lastHttpEndpoint();
        return endpoint == null
                ? new RouteLabels("other", "other", http.statusCode())
                : new RouteLabels(endpoint.method.name(), endpoint.path, http.statusCode());
    }
}
