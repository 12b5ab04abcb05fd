package dev.vitrine.bootstrap.web;

import java.time.Duration;
import java.time.Instant;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * After an early refusal, reads and discards the rest of the body for up to 20 seconds, without holding a thread. Many
 * clients send the whole request before they read, and would otherwise see a broken connection instead of the answer.
 */
final class BodyDrainHandler extends Handler.Wrapper {
    private static final Duration AT_MOST = Duration.ofSeconds(20);

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        if (!WebServer.hasLargeBody(request)) {
            return super.handle(request, response, callback);
        }
        Request kept = new Request.Wrapper(request) {
            @Override
            public boolean consumeAvailable() {
                return true;
            }
        };
        return super.handle(
                kept,
                response,
                Callback.from(
                        () -> {
                            boolean neverInvited = request.getHeaders().contains(HttpHeader.EXPECT)
                                    && Request.getContentBytesRead(request) <= 0;
                            discard(request, Instant.now().plus(neverInvited ? Duration.ZERO : AT_MOST), callback);
                        },
                        callback::failed));
    }

    private static void discard(Request request, Instant deadline, Callback callback) {
        while (Instant.now().isBefore(deadline)) {
            Content.Chunk chunk = request.read();
            if (chunk == null) {
                request.demand(() -> discard(request, deadline, callback));
                return;
            }
            chunk.release();
            if (chunk.isLast() || Content.Chunk.isFailure(chunk)) {
                break;
            }
        }
        callback.succeeded();
    }
}
