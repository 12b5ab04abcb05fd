package dev.vitrine.bootstrap.web;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.rest.error.Problem;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Javalin on Jetty, set up for both APIs. */
public final class WebServer implements AutoCloseable {
    private static final int MAX_HEADER_BYTES = 32 * 1024;

    private final Javalin javalin;

    public WebServer(Listener listener, Path scratch, ErrorMapper<Problem> errors, Consumer<JavalinConfig> routes) {
        javalin = Javalin.start(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.addConnector((server, http) -> connector(server, http, listener));
            config.jetty.modifyServletContextHandler(context -> {
                context.setTempDirectory(scratch.toFile());
                context.setTempDirectoryPersistent(true);
            });
            config.jetty.modifyServer(server -> {
                server.setErrorHandler(new EarlyProblems(errors));
                server.setHandler(new RequestIds());
            });
            routes.accept(config);
        });
    }

    @Override
    public void close() {
        javalin.stop();
    }

    private static ServerConnector connector(Server server, HttpConfiguration http, Listener listener) {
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
