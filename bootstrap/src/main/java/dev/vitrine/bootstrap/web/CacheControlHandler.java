package dev.vitrine.bootstrap.web;

import static java.util.Objects.requireNonNullElse;

import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpStream;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Gives every answer its {@code Cache-Control}, whichever adapter wrote it. CloudFront and Cloudflare ignore
 * {@code Vary} by default, so an answer to a token must say that it is private. Fastly ignores {@code no-cache}, so
 * {@code max-age=0} stands beside it.
 */
final class CacheControlHandler extends Handler.Wrapper {
    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        boolean hasToken = request.getHeaders().contains(HttpHeader.AUTHORIZATION);
        request.addHttpStreamWrapper(stream -> new HttpStream.Wrapper(stream) {
            @Override
            public void prepareResponse(HttpFields.Mutable headers) {
                headers.put(
                        HttpHeader.CACHE_CONTROL,
                        hasToken ? "private, no-store" : forAnyone(headers.get(HttpHeader.CACHE_CONTROL)));
                super.prepareResponse(headers);
            }
        });
        return super.handle(request, response, callback);
    }

    private static String forAnyone(@Nullable String chosenByRoute) {
        String chosen = requireNonNullElse(chosenByRoute, "no-cache");
        return chosen.contains("no-cache") ? chosen + ", max-age=0" : chosen;
    }
}
