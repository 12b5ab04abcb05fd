package dev.vitrine.bootstrap;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.wiring.Services;
import dev.vitrine.bootstrap.demo.SampleShopper;
import dev.vitrine.bootstrap.monitoring.Health;
import dev.vitrine.bootstrap.monitoring.Metrics;
import dev.vitrine.bootstrap.monitoring.RequestLog;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.bootstrap.web.BoundPort;
import dev.vitrine.bootstrap.web.JettyTransport;
import dev.vitrine.bootstrap.web.WebServer;
import dev.vitrine.graphql.GraphqlApi;
import dev.vitrine.rest.RestApi;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.web.StaticPages;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running server. */
public final class Vitrine implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Vitrine.class);
    private static final Duration LOOK_FOR_JOBS_EVERY = Duration.ofMillis(250);

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final BoundPort listener;
    private final Stores stores;
    private final Core core;

    /**
     * Starts, and returns once it serves.
     *
     * @param beforeServing runs when the use cases work, and before the first request is answered
     */
    public Vitrine(Settings settings, Extensions extensions, Consumer<UseCases> beforeServing) {
        this(settings, extensions, beforeServing, null);
    }

    /** With a sample shopper, it also serves the sample storefront. */
    public Vitrine(
            Settings settings,
            Extensions extensions,
            Consumer<UseCases> beforeServing,
            @Nullable SampleShopper shopper) {
        try {
            listener = closeLater(BoundPort.bind(settings.web()));
            stores = closeLater(Stores.forServer(settings.storage()));
            stores.tempFolder().deleteAbandoned();
            String publicUrl = requireNonNullElse(settings.web().publicUrl(), listener.url());
            core = closeLater(new Core(settings, extensions, stores, publicUrl, shopper));
            beforeServing.accept(core.useCases());
            var metrics = new Metrics(stores.database(), core.ports());
            closeLater(new WebServer(
                    listener,
                    settings.web().corsOrigins(),
                    stores.tempFolder().path(),
                    extensions.restErrors(),
                    server -> {
                        new RestApi(core.useCases(), new JettyTransport(), extensions.restErrors(), publicUrl)
                                .mount(server);
                        new GraphqlApi(core.useCases(), new JettyTransport(), extensions.graphqlErrors()).mount(server);
                        var pages = new StaticPages(publicUrl);
                        pages.mount(server, new AccessRule.Public("It is a static file."));
                        if (shopper != null) {
                            pages.mountSampleStorefront(server);
                        }
                        new Health(stores::probe).mount(server);
                        metrics.mount(
                                server,
                                settings.watching().metricsToken(),
                                core.useCases().access());
                        server.requestLogger.http(
                                new RequestLog(metrics, settings.watching().logRequests()));
                    }));
            startBackgroundWork(core.services());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The server's own address, which is not its public one. */
    public String url() {
        return listener.url();
    }

    public Core core() {
        return core;
    }

    public Stores stores() {
        return stores;
    }

    /** Closes the parts in the reverse of the order in which they were opened. */
    @Override
    public synchronized void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                LOG.warn("Could not stop cleanly", e);
            }
        }
    }

    private void startBackgroundWork(Services services) {
        services.scheduleSweep();
        closeLater(new PeriodicTask("look for due jobs", LOOK_FOR_JOBS_EVERY, services.jobRunner()::poll));
        // Each server has its own temporary files, so this is not a shared job.
        closeLater(new PeriodicTask(
                "removal of abandoned temporary files", Duration.ofMinutes(5), stores.tempFolder()::deleteAbandoned));
    }

    private <T extends AutoCloseable> T closeLater(T part) {
        opened.push(part);
        return part;
    }
}
