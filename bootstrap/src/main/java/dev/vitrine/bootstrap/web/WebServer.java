package dev.vitrine.bootstrap.web;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.rest.error.Problem;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.server.handler.MinimumDataRateHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * Javalin on Jetty, set up so that slow clients cannot take the threads that reads need. A small body is read before
 * the request gets a thread, at most 100 large bodies are read at once, and a response is sent without a thread.
 */
public final class WebServer implements AutoCloseable {
    private static final int MAX_HEADER_BYTES = 32 * 1024;
    private static final int SMALL_BODY_BYTES = 64 * 1024;
    private static final int LARGE_BODIES_AT_ONCE = 100;
    private static final int MIN_BYTES_PER_SECOND = 1000;

    /** More than large bodies, downloads, slow readers and the queues for memory can hold between them. */
    private static final int MAX_THREADS = 500;

    private static final Duration WAIT_ON_STOPPING = Duration.ofSeconds(25);

    private final GracefulHandler inFlight = new GracefulHandler();
    private final Javalin javalin;

    public WebServer(
            BoundPort listener,
            List<String> corsOrigins,
            Path tempFolder,
            ErrorMapper<Problem> errors,
            Consumer<JavalinConfig> routes) {
        javalin = Javalin.start(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.threadPool = new QueuedThreadPool(MAX_THREADS);
            config.jetty.addConnector((server, http) -> connector(server, http, listener));
            config.jetty.modifyServletContextHandler(context -> {
                context.setTempDirectory(tempFolder.toFile());
                context.setTempDirectoryPersistent(true);
            });
            config.jetty.modifyServer(server -> {
                server.setErrorHandler(new JettyErrorHandler(errors));
                Stream.of(
                                new RequestIdHandler(),
                                new CacheControlHandler(),
                                new MinimumDataRateHandler(MIN_BYTES_PER_SECOND, 0),
                                largeBodies(),
                                smallBodies(),
                                new AsyncWriteHandler(),
                                new BodyDrainHandler(),
                                Cors.allowing(corsOrigins),
                                inFlight)
                        .forEach(server::insertHandler);
            });
            routes.accept(config);
        });
    }

    /** Refuses new requests, and lets those in flight finish. */
    @Override
    public void close() {
        inFlight.shutdown()
                .completeOnTimeout(null, WAIT_ON_STOPPING.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        javalin.stop();
    }

    static boolean hasLargeBody(Request request) {
        return request.getLength() > SMALL_BODY_BYTES || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
    }

    private static Handler.Wrapper smallBodies() {
        var eager = new EagerContentHandler(
                new EagerContentHandler.RetainedContentLoaderFactory(2L * SMALL_BODY_BYTES, 0, false));
        eager.exclude(request -> request.getLength() > SMALL_BODY_BYTES);
        return eager;
    }

    private static Handler.Wrapper largeBodies() {
        var lane = new QoSHandler();
        lane.setMaxRequestCount(LARGE_BODIES_AT_ONCE);
        lane.setMaxSuspend(Duration.ofSeconds(20));
        // A chunked body that is small has already been read to its end.
        lane.include(request ->
                request.getLength() > SMALL_BODY_BYTES || Request.getContentBytesRead(request) > SMALL_BODY_BYTES);
        return lane;
    }

    private static ServerConnector connector(Server server, HttpConfiguration http, BoundPort listener) {
        // Otherwise Jetty takes a token for an earlier one on the connection that differs only in letter case.
        http.setHeaderCacheCaseSensitive(true);

        http.setRequestHeaderSize(MAX_HEADER_BYTES);
        http.setResponseHeaderSize(MAX_HEADER_BYTES);
        var connector = new ServerConnector(server, new HttpConnectionFactory(http));
        try {
            connector.open(listener.channel());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }
}
