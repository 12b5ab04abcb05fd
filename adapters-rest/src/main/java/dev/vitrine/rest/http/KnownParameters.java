package dev.vitrine.rest.http;

import dev.vitrine.application.version.ApiVersion;
import java.util.List;

/** The query parameters that a route takes, and those of them that are lists. */
public record KnownParameters(List<String> names, List<String> repeatable) {
    /** Looks them up for a route, by its method and its path's template. */
    public interface Lookup {
        KnownParameters of(ApiVersion version, String method, String path);
    }
}
